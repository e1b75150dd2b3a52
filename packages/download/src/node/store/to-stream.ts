import { finished, PassThrough, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DownloadError } from '../../errors.ts';
import type { DownloadResult } from '../../task.ts';
import { writeError } from '../failures.ts';
import { htmlWarnings } from '../html-warning.ts';
import type { Job } from '../job.ts';
import type { StreamDownloadOptions } from '../options.ts';
import { Scope } from '../scope.ts';
import type { Settings } from '../settings.ts';
import type { Store } from '../transfer/ports.ts';
import { Ranges } from '../transfer/ranges.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { transfer } from '../transfer/transfer.ts';
import { type Chunks, peek } from './chunks.ts';
import { readContent } from './content.ts';
import { sniff } from './sniff.ts';

/** Hands bytes on in order, and keeps none. */
class StreamStore implements Store {
  readonly seekable = false;
  readonly isForeign = false;
  readonly held = new Ranges();
  readonly sent = new PassThrough({ highWaterMark: 1024 * 1024 }).on('error', () => {});
  file: RemoteFile | undefined;

  async begin(file: RemoteFile): Promise<void> {
    this.file = file;
  }

  revise(file: RemoteFile): Promise<void> {
    return this.begin(file);
  }

  write(position: number, chunk: Buffer): Promise<void> | undefined {
    this.held.add(position, position + chunk.length);
    if (this.sent.write(chunk)) return undefined;
    return new Promise((resolve) => this.sent.once('drain', resolve));
  }

  /** The file's content. It waits for the first byte, because until then the version can still change. */
  async *content(settings: Settings): Chunks {
    const { chunks: sent } = await peek(this.sent.iterator() as Chunks, 1);
    const file = this.file as RemoteFile;
    const content = readContent(sent, file, settings);
    if (!settings.unpack) return yield* content.chunks;
    const { chunks, form } = await sniff(content, file, settings);
    if (form === 'zip') {
      throw new DownloadError(
        'UNPACK_FAILED',
        'A ZIP cannot be unpacked into a stream. Download it to a folder.',
      );
    }
    yield* form === 'gzip' ? (await import('./unpack.ts')).gunzipped(chunks, file, settings) : chunks;
  }
}

/** The stream to end or destroy. The process's own output outlives the download, so it gets a stand-in. */
function sinkFor(to: StreamDownloadOptions['to']): Writable {
  if ('getWriter' in to) return Writable.fromWeb(to as Parameters<typeof Writable.fromWeb>[0]);
  if (!('fd' in to) || (to.fd !== 1 && to.fd !== 2)) return to;
  return new Writable({ write: (chunk, _, done) => void to.write(chunk, done) });
}

/** Downloads into a stream, which ends only if every byte arrived and passed its checks. */
export async function downloadToStream(
  job: Job,
  to: StreamDownloadOptions['to'],
): Promise<Omit<DownloadResult, 'path'>> {
  const { settings, monitor, pauseSwitch } = job;
  const scope = new Scope(job.scope);
  const store = new StreamStore();
  const sink = sinkFor(to);
  let bytes = 0;

  async function* counted(): Chunks {
    for await (const chunk of store.content(settings)) {
      bytes += chunk.length;
      yield chunk;
    }
  }

  const written = pipeline(counted, sink);
  written.catch((error) => scope.abort(error));
  // The pipeline would notice a dead sink only with the next chunk, which may be a long time coming.
  const stopWatching = finished(sink, { readable: false }, (error) => error && scope.abort(error));
  const spareStreams = scope.onAbort(() => {
    for (const stream of [store.sent, sink]) stream.destroy(scope.reason as Error);
  });
  try {
    const source = await job.network.sourceFor(settings);
    const trustChecksum = settings.checksums.length > 0;
    await transfer({ settings, source, store, monitor, pauseSwitch, trustChecksum }, scope);
    monitor.update({ status: 'finishing', bytes: store.held.size, total: store.held.size });
    store.sent.end();
    await written;
    const file = store.file as RemoteFile;
    const warnings = htmlWarnings(settings.url, file);
    const contentType = settings.unpack ? undefined : file.contentType;
    return { bytes, contentType, ...(warnings.length > 0 ? { warnings } : {}) };
  } catch (error) {
    scope.abort(error);
    await written.catch(() => {});
    throw writeError(scope.reason, 'the output stream');
  } finally {
    stopWatching();
    spareStreams();
    scope.close();
  }
}
