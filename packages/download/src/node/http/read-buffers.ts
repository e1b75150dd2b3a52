import type { OnReadOpts } from 'node:net';

const BUFFER_BYTES = 1024 * 1024;
/** A read this small is copied out, so that it does not pin a whole buffer. */
const COPY_BELOW_BYTES = 128 * 1024;
const MAX_SPARE_BUFFERS = 32;

/**
 * Large, reused buffers for sockets to read into. Node's default is a new 64 KiB buffer for each read,
 * and at gigabits a second that allocation costs more than the reading.
 */
export class ReadBuffers {
  readonly #spare: Buffer[] = [];
  /** How many bytes were read into each buffer that is out. */
  readonly #lent = new WeakMap<ArrayBufferLike, number>();

  /** The `onread` option for one socket. `deliver` returns false to stop reading for now. */
  onread(deliver: (chunk: Buffer) => boolean): OnReadOpts {
    let current: Buffer | undefined;
    return {
      buffer: () => {
        current ??= this.#spare.pop() ?? Buffer.allocUnsafeSlow(BUFFER_BYTES);
        return current;
      },
      callback: (length, buffer) => {
        const chunk = Buffer.from(buffer.buffer, 0, length);
        if (length < COPY_BELOW_BYTES) return deliver(Buffer.from(chunk));
        this.#lent.set(buffer.buffer, length);
        current = undefined;
        return deliver(chunk);
      },
    };
  }

  /** Takes back a chunk that is no longer needed. Only a whole read is reused: nobody else can hold part of it. */
  recycle(chunk: Buffer): void {
    if (this.#lent.get(chunk.buffer) !== chunk.length) return;
    this.#lent.delete(chunk.buffer);
    if (this.#spare.length < MAX_SPARE_BUFFERS) this.#spare.push(Buffer.from(chunk.buffer));
  }
}
