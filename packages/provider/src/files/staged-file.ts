import { constants } from 'node:fs';
import { open } from 'node:fs/promises';

/** Content that is a flushed scratch file already. Any provider can read it, and the file provider moves it. */
export class StagedFile implements AsyncIterable<Uint8Array> {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const file = await open(this.path, constants.O_RDONLY | constants.O_NOFOLLOW);
    yield* file.createReadStream({ highWaterMark: 1024 * 1024 });
  }
}
