import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { DownloadWarning } from '../../task.ts';
import { Scope } from '../scope.ts';
import type { Settings } from '../settings.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import type { Chunks } from './chunks.ts';
import { type Content, readContent } from './content.ts';
import { companionsOf, type PartFile } from './part-file.ts';
import { sniff } from './sniff.ts';
import { UnpackError } from './unpack-error.ts';

/** What there is to publish. It has no `path` or `bytes` when the partial file is right as it is. */
export interface Product {
  path?: string;
  bytes?: number;
  unpackedTo?: 'file' | 'folder';
  warnings?: DownloadWarning[];
}

async function drain(chunks: Chunks): Promise<void> {
  while (!(await chunks.next()).done);
}

/**
 * Decodes, hashes and unpacks a partial file while it is still being downloaded. Reading back from the
 * file costs little, and makes all of that work across resumes and parallel ranges.
 */
export class ContentReader {
  readonly result: Promise<Product>;
  readonly #file: RemoteFile;
  readonly #settings: Settings;
  readonly #partPath: string;
  readonly #scope: Scope;

  constructor(part: PartFile, file: RemoteFile, settings: Settings, partPath: string, job: Scope) {
    this.#file = file;
    this.#settings = settings;
    this.#partPath = partPath;
    this.#scope = new Scope(job);
    const content = (): Content => readContent(part.follow(this.#scope), file, settings);
    this.result = this.#read(content).catch(async (error) => {
      // Only the checksum can tell whether the archive is at fault, or the way that it came.
      if (error instanceof UnpackError && settings.checksums.length > 0) await drain(content().chunks);
      throw error;
    });
    this.result.catch((error) => this.#scope.aborted || job.abort(error));
  }

  /** Stops reading and deletes the output. */
  async discard(): Promise<void> {
    this.#scope.close();
    await this.result.catch(() => {});
    const { output, folder } = companionsOf(this.#partPath);
    for (const path of [output, folder]) await rm(path, { recursive: true, force: true });
  }

  async #read(open: () => Content): Promise<Product> {
    const [file, settings, content] = [this.#file, this.#settings, open()];
    if (!settings.unpack && !settings.extract) return this.#save(content.chunks, content.isDecoded);
    const { chunks, form } = await sniff(content, file, settings);
    if (form === 'unpacked') return this.#save(chunks, true);
    const { gunzipped, extractInto } = await import('./unpack.ts');
    if (form === 'gzip')
      return { ...(await this.#save(gunzipped(chunks, file, settings), true)), unpackedTo: 'file' };

    const archive =
      form === 'tar' ? chunks : ((await this.#save(chunks, content.isDecoded)).path ?? this.#partPath);
    const { folder } = companionsOf(this.#partPath);
    const path = join(folder, 'files');
    await mkdir(folder);
    return {
      ...(await extractInto(path, archive, file, settings, this.#scope.signal)),
      path,
      unpackedTo: 'folder',
    };
  }

  /** Reads `chunks` to their end, into the output file if they differ from the partial one. */
  async #save(chunks: Chunks, isTransformed: boolean): Promise<Product> {
    if (!isTransformed) return drain(chunks).then(() => ({}));
    const path = companionsOf(this.#partPath).output;
    const output = createWriteStream(path, { flags: 'wx', flush: true, highWaterMark: 4 * 1024 * 1024 });
    const closed = new Promise<void>((resolve) => output.once('close', resolve));
    await pipeline(chunks, output).finally(() => closed);
    return { path, bytes: output.bytesWritten };
  }
}
