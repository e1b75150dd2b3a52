import { PassThrough, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DownloadError } from '../../error.ts';
import type { DownloadResult } from '../../task.ts';
import { onAbort, openScope } from '../abort.ts';
import { writeError } from '../failures.ts';
import type { Job } from '../job.ts';
import type { StreamDownloadOptions } from '../options.ts';
import type { Settings } from '../settings.ts';
import type { Store } from '../transfer/ports.ts';
import { Ranges } from '../transfer/ranges.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { transfer } from '../transfer/transfer.ts';
import { type Chunks, peek } from './chunks.ts';
import { readContent } from './content.ts';

/** Hands bytes on in order, and keeps none. */
class StreamStore implements Store {
  readonly seekable = false;
  readonly held = new Ranges();
  readonly sent = new PassThrough({ highWaterMark: 1024 * 1024 }).on('error', () => {});
  file: RemoteFile | undefined;

  async begin(file: RemoteFile): Promise<void> {
    this.file = file;
  }

  write(position: number, chunk: Buffer): Promise<void> | undefined {
    this.held.add(position, position + chunk.length);
    if (this.sent.write(chunk)) return undefined;
    return new Promise((resolve) => this.sent.once('drain', resolve));
  }

  /** The file's content. It waits for the first byte, because until then the version can still change. */
  async *content(settings: Settings): Chunks {
    const { chunks: sent } = await peek(this.sent.iterator() as Chunks, 1);
    const { chunks, archive } = await readContent(sent, this.file as RemoteFile, settings);
    if (archive === 'zip') {
      throw new DownloadError(
        'UNPACK_FAILED',
        'A ZIP cannot be unpacked into a stream. Download it to a folder.',
      );
    }
    yield* chunks;
  }
}

/** Downloads into a stream, which ends only if every byte arrived and passed its checks. */
export async function downloadToStream(
  job: Job,
  to: StreamDownloadOptions['to'],
): Promise<Omit<DownloadResult, 'path'>> {
  const { settings, monitor, pauseSwitch } = job;
  const scope = openScope(job.signal);
  const store = new StreamStore();
  const sink = 'getWriter' in to ? Writable.fromWeb(to as Parameters<typeof Writable.fromWeb>[0]) : to;
  let bytes = 0;

  async function* counted(): Chunks {
    for await (const chunk of store.content(settings)) {
      bytes += chunk.length;
      yield chunk;
    }
  }

  onAbort(scope.signal, () => store.sent.destroy(scope.signal.reason));
  // The pipeline would notice a failed sink only with the next chunk, which may be a long time coming.
  const onSinkError = (error: unknown): void => scope.abort(error);
  sink.once('error', onSinkError);
  const written = pipeline(counted, sink, { signal: scope.signal });
  written.catch(onSinkError);
  try {
    const source = await job.network.sourceFor(settings);
    await transfer({ settings, source, store, monitor, pauseSwitch, trustChecksum: false }, scope.signal);
    monitor.update({ status: 'finishing', bytes: store.held.size, total: store.held.size });
    store.sent.end();
    await written;
    return { bytes, contentType: settings.unpack ? undefined : store.file?.contentType };
  } catch (error) {
    scope.abort(error);
    await written.catch(() => {});
    throw writeError(scope.signal.reason, 'the output stream');
  } finally {
    sink.off('error', onSinkError);
    scope.close();
  }
}
