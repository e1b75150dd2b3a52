import { closeSync, fdatasync, fstatSync, ftruncate, openSync, read, writev, writevSync } from 'node:fs';

const INSTANT_BYTES = 64 * 1024;

function call<T>(start: (done: (error: Error | null, value?: T) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    start((error, value) => (error ? reject(error) : resolve(value as T))),
  );
}

/**
 * An open file. Calls that can take long go to the thread pool. Opening, closing and one small first write
 * do not: the trip there costs more than the call, and with many small files that is most of the work.
 */
export class Descriptor {
  readonly #fd: number;

  constructor(path: string, flags: string) {
    this.#fd = openSync(path, flags);
  }

  size(): number {
    return fstatSync(this.#fd).size;
  }

  /** Resolves to how many bytes were read. */
  read(into: Buffer, position: number): Promise<number> {
    return call((done) => read(this.#fd, into, 0, into.length, position, done));
  }

  /** Resolves to how many bytes were written, which may be fewer than were given. */
  async write(chunks: Buffer[], position: number): Promise<number> {
    const isInstant = position === 0 && chunks.reduce((sum, chunk) => sum + chunk.length, 0) <= INSTANT_BYTES;
    if (isInstant) return writevSync(this.#fd, chunks, position);
    return call((done) => writev(this.#fd, chunks, position, done));
  }

  truncate(length: number): Promise<void> {
    return call((done) => ftruncate(this.#fd, length, done));
  }

  flush(): Promise<void> {
    return call((done) => fdatasync(this.#fd, done));
  }

  /** Call it once, after the last write has ended. */
  close(): void {
    closeSync(this.#fd);
  }
}
