import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Scope } from '../scope.ts';
import type { Settings } from '../settings.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import type { Chunks } from './chunks.ts';
import { type Content, readContent } from './content.ts';
import { removeFile } from './files.ts';
import type { PartFile } from './part-file.ts';

/** What reading the bytes as sent came to. */
export interface Reading {
  archive: Content['archive'];
  /** The size of the output file. Undefined when there is none, because the bytes are right as they are. */
  outputBytes: number | undefined;
}

/**
 * Decodes, hashes and gunzips a partial file while it is still being downloaded. Reading back from the
 * file costs little, and makes all of that work across resumes and parallel ranges.
 */
export class ContentReader {
  readonly result: Promise<Reading>;
  readonly #scope: Scope;
  readonly #output: string;

  constructor(part: PartFile, file: RemoteFile, settings: Settings, output: string, job: Scope) {
    this.#scope = new Scope(job);
    this.#output = output;
    this.result = this.#read(part.follow(this.#scope), file, settings);
    this.result.catch((error) => this.#scope.aborted || job.abort(error));
  }

  /** Stops reading and deletes the output. */
  async discard(): Promise<void> {
    this.#scope.close();
    await this.result.catch(() => {});
    await removeFile(this.#output);
  }

  async #read(sent: Chunks, file: RemoteFile, settings: Settings): Promise<Reading> {
    const { chunks, isTransformed, archive } = await readContent(sent, file, settings);
    if (!isTransformed) {
      while (!(await chunks.next()).done);
      return { archive, outputBytes: undefined };
    }
    const output = createWriteStream(this.#output, {
      flags: 'wx',
      flush: true,
      highWaterMark: 4 * 1024 * 1024,
    });
    const closed = new Promise<void>((resolve) => output.once('close', resolve));
    await pipeline(chunks, output).finally(() => closed);
    return { archive, outputBytes: output.bytesWritten };
  }
}
