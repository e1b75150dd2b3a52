import type { Scope } from '../scope.ts';
import { type Range, Ranges } from '../transfer/ranges.ts';
import { Wakeup } from '../wakeup.ts';
import type { Descriptor } from './descriptor.ts';

/** Writers are asked to wait while this much has not reached the file. */
const MAX_PENDING_BYTES = 4 * 1024 * 1024;
const READ_BYTES = 1024 * 1024;

interface Batch {
  start: number;
  end: number;
  chunks: Buffer[];
}

/** What a write queue reports. */
export interface WriteEvents {
  /** The queue has no more use for this chunk. */
  recycle(chunk: Buffer): void;
  /** A write failed, and nothing more will be written. */
  fail(error: unknown): void;
}

/** Writes to a file in the background, joining neighbouring chunks into one system call. */
export class WriteQueue {
  /** The bytes that have reached the file. */
  readonly written: Ranges;
  readonly #handle: Descriptor;
  readonly #events: WriteEvents;
  readonly #batches: Batch[] = [];
  readonly #progress = new Wakeup();
  #pendingBytes = 0;
  #isWriting = false;
  #hasEnded = false;
  #failure: { error: unknown } | undefined;

  constructor(handle: Descriptor, written: readonly Range[], events: WriteEvents) {
    this.#handle = handle;
    this.written = new Ranges(written);
    this.#events = events;
  }

  /** Returns a promise when the caller should wait before writing more. */
  write(position: number, chunk: Buffer): Promise<void> | undefined {
    const batch = this.#batches.find(({ end }) => end === position);
    if (batch) {
      batch.chunks.push(chunk);
      batch.end += chunk.length;
    } else {
      this.#batches.push({ start: position, end: position + chunk.length, chunks: [chunk] });
    }
    this.#pendingBytes += chunk.length;
    if (!this.#isWriting && !this.#failure) void this.#writeAll();
    return this.#pendingBytes > MAX_PENDING_BYTES ? this.#untilRoom() : undefined;
  }

  /** Waits for the writes under way. Rejects if any write has failed. */
  async end(): Promise<void> {
    while (this.#isWriting) await this.#progress.wait();
    this.#hasEnded = true;
    this.#progress.notify();
    if (this.#failure) throw this.#failure.error;
  }

  /** Reads the file from its start as it fills in, until `end()`. */
  async *follow(scope: Scope): AsyncGenerator<Buffer> {
    for (let position = 0; ; ) {
      scope.throwIfAborted();
      const length = Math.min(READ_BYTES, this.written.prefix - position);
      if (length > 0) {
        const buffer = Buffer.allocUnsafe(length);
        const bytesRead = await this.#handle.read(buffer, position);
        if (bytesRead === 0) throw new Error('another program shortened the partial file');
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      } else if (this.#hasEnded) return;
      else await scope.race(this.#progress.wait());
    }
  }

  async #untilRoom(): Promise<void> {
    while (this.#pendingBytes > MAX_PENDING_BYTES && this.#isWriting) await this.#progress.wait();
  }

  async #writeAll(): Promise<void> {
    this.#isWriting = true;
    try {
      for (let batch = this.#batches.shift(); batch; batch = this.#batches.shift()) {
        await this.#writeBatch(batch);
        this.#pendingBytes -= batch.end - batch.start;
        for (const chunk of batch.chunks) this.#events.recycle(chunk);
        this.#progress.notify();
      }
    } catch (error) {
      this.#failure = { error };
      this.#events.fail(error);
    }
    this.#isWriting = false;
    this.#progress.notify();
  }

  async #writeBatch({ start, end, chunks }: Batch): Promise<void> {
    // A disk that fills up takes part of a write without complaint, and refuses only the next one.
    for (let position = start; position < end; ) {
      const rest = position === start ? chunks : [Buffer.concat(chunks).subarray(position - start)];
      const bytesWritten = await this.#handle.write(rest, position);
      this.written.add(position, position + bytesWritten);
      position += bytesWritten;
    }
  }
}
