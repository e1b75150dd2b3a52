const BUFFER_BYTES = 1024 * 1024;
const MAX_SPARE_BUFFERS = 32;

/**
 * Large, reused buffers for sockets to read into. Node's default is a new buffer for each read, which over
 * TLS is each 16 KiB, and at gigabits a second that allocation costs more than the reading.
 */
export class ReadBuffers {
  readonly #spare: ArrayBufferLike[] = [];
  /** How many bytes of each buffer that is out have not come back. */
  readonly #owed = new WeakMap<ArrayBufferLike, number>();

  lend(): Buffer {
    const memory = this.#spare.pop() ?? Buffer.allocUnsafeSlow(BUFFER_BYTES).buffer;
    this.#owed.set(memory, BUFFER_BYTES);
    return Buffer.from(memory, 0, BUFFER_BYTES);
  }

  /** Takes back a part that is no longer needed. A buffer is reused only once every byte of it is back. */
  recycle({ buffer, length }: Buffer): void {
    const owed = this.#owed.get(buffer);
    if (owed === undefined) return;
    if (owed > length) return void this.#owed.set(buffer, owed - length);
    this.#owed.delete(buffer);
    if (this.#spare.length < MAX_SPARE_BUFFERS) this.#spare.push(buffer);
  }
}
