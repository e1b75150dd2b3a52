import type { OnReadOpts, Socket } from 'node:net';
import { Wakeup } from '../wakeup.ts';
import type { ReadBuffers } from './read-buffers.ts';

/** The socket stops being read while this much waits for the reader. */
const MAX_WAITING_BYTES = 1024 * 1024;
const LINE_FEED = 10;

/**
 * A socket to pull bytes and lines from. What arrives fills successive slices of one large buffer, and the
 * reader is woken once for each turn of the event loop, so that it gets few, long chunks.
 */
export class Wire<Kind extends Socket = Socket> {
  readonly socket: Kind;
  /** How many bytes have arrived and not been read. */
  buffered = 0;
  readonly #buffers: ReadBuffers;
  readonly #waiting: Buffer[] = [];
  readonly #arrival = new Wakeup();
  /** The part of the current buffer that has not gone to `#waiting`, and how much of that is filled. */
  #room: Buffer | undefined;
  #filled = 0;
  #isWaking = false;
  #isPaused = false;
  #end: { error: unknown } | undefined;

  /** `open` may give `onread` to the socket, which saves a copy of every byte. */
  constructor(buffers: ReadBuffers, open: (onread: OnReadOpts) => Kind) {
    this.#buffers = buffers;
    this.socket = open({ buffer: () => this.#free(), callback: (length) => this.#arrived(length) });
    this.socket
      .on('data', this.#copyIn)
      .on('end', () => this.#finish(undefined))
      .on('error', (error) => this.#finish(error))
      .on('close', () => {
        this.#finish(new Error('the connection closed'));
        this.#collect();
        if (this.#room) buffers.recycle(this.#room);
        this.#room = undefined;
      });
  }

  get isOpen(): boolean {
    return this.#end === undefined;
  }

  /** Sends text that has one character to a byte. */
  write(data: string | Buffer): void {
    this.socket.write(typeof data === 'string' ? Buffer.from(data, 'latin1') : data);
  }

  /** The next bytes, at most `limit` of them, or undefined at the end. A failure follows the last bytes. */
  async read(limit = Number.POSITIVE_INFINITY): Promise<Buffer | undefined> {
    const chunk = await this.peek();
    return chunk && this.#take(chunk, limit);
  }

  /** Waits for some bytes, and leaves them to be read. */
  async peek(): Promise<Buffer | undefined> {
    for (;;) {
      if (this.#waiting.length === 0) this.#collect();
      if (this.#waiting[0]) return this.#waiting[0];
      if (this.#end?.error) throw this.#end.error;
      if (this.#end) return undefined;
      const arrival = this.#arrival.wait();
      if (this.#isPaused) {
        this.#isPaused = false;
        this.socket.resume();
      }
      await arrival;
    }
  }

  /** Exactly `length` bytes. */
  async exactly(length: number): Promise<Buffer> {
    const bytes = Buffer.alloc(length);
    for (let at = 0; at < length; ) {
      const part = this.#take(await this.#more(), length - at);
      at += part.copy(bytes, at);
      this.#buffers.recycle(part);
    }
    return bytes;
  }

  /** The next line without its LF or CRLF, one character to a byte. Undefined if it passes `limit`. */
  async line(limit: number): Promise<string | undefined> {
    for (let line = ''; line.length < limit; ) {
      const chunk = this.#waiting[0] ?? (await this.#more());
      const through = chunk.indexOf(LINE_FEED) + 1;
      const part = this.#take(chunk, Math.min(through || chunk.length, limit - line.length));
      line += part.toString('latin1');
      this.#buffers.recycle(part);
      if (part.length === through) return line.slice(0, line.endsWith('\r\n') ? -2 : -1);
    }
    return undefined;
  }

  /** Gives the socket up, for TLS to be started on it. */
  detach(): Kind {
    return this.socket.off('data', this.#copyIn);
  }

  /** Hangs up. Whoever is waiting to read gets `reason`. */
  close(reason: unknown = new Error('the connection was closed')): void {
    this.#finish(reason);
    this.socket.destroy();
  }

  async #more(): Promise<Buffer> {
    const chunk = await this.peek();
    if (!chunk) throw new Error('the other side closed the connection');
    return chunk;
  }

  #take(first: Buffer, limit: number): Buffer {
    this.buffered -= Math.min(limit, first.length);
    if (limit >= first.length) return this.#waiting.shift() as Buffer;
    this.#waiting[0] = first.subarray(limit);
    return first.subarray(0, limit);
  }

  #free(): Buffer {
    this.#room ??= this.#buffers.lend();
    return this.#room.subarray(this.#filled);
  }

  /** Returns whether the socket should go on being read. */
  #arrived(length: number): boolean {
    this.#filled += length;
    this.buffered += length;
    if (this.#filled === this.#room?.length) {
      this.#collect();
      this.#arrival.notify();
    } else if (!this.#isWaking) {
      this.#isWaking = true;
      setImmediate(this.#wake);
    }
    this.#isPaused ||= this.buffered > MAX_WAITING_BYTES;
    return !this.#isPaused;
  }

  #collect(): void {
    if (!this.#room || this.#filled === 0) return;
    this.#waiting.push(this.#room.subarray(0, this.#filled));
    this.#room = this.#filled < this.#room.length ? this.#room.subarray(this.#filled) : undefined;
    this.#filled = 0;
  }

  #finish(error: unknown): void {
    this.#end ??= { error };
    this.#arrival.notify();
  }

  readonly #wake = (): void => {
    this.#isWaking = false;
    this.#arrival.notify();
  };

  readonly #copyIn = (chunk: Buffer): void => {
    for (let at = 0; at < chunk.length; ) {
      const length = chunk.copy(this.#free(), 0, at);
      at += length;
      if (!this.#arrived(length)) this.socket.pause();
    }
  };
}
