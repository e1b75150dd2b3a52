import { DownloadError } from '../../errors.ts';
import { Scope } from '../scope.ts';
import type { RangeRequest, Reply, Source } from './ports.ts';

/** One request and its body, which fail when the server stays silent for too long. */
export class Connection {
  /** The next byte of the file that is wanted from it. */
  position: number;
  /** Whether it is waiting for our own side. */
  isHeldUp = false;
  readonly scope: Scope;
  readonly #host: string;
  #timeoutMs = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(position: number, url: URL, timeoutMs: number, parent: Scope) {
    this.position = position;
    this.#host = url.host;
    this.scope = new Scope(parent);
    this.allowSilence(timeoutMs);
  }

  open(source: Source, range: RangeRequest | undefined): Promise<Reply> {
    return source.open(range, this.scope);
  }

  /** Restarts the clock on the server's silence. */
  allowSilence(timeoutMs: number): void {
    if (timeoutMs === this.#timeoutMs) return void this.#timer?.refresh();
    clearTimeout(this.#timer);
    this.#timeoutMs = timeoutMs;
    this.#timer = setTimeout(() => this.#timeOut(), timeoutMs);
  }

  /** Waits for something on our own side, such as the disk. That time is not the server's silence. */
  async holdUp(work: Promise<void>): Promise<void> {
    this.isHeldUp = true;
    await work;
    this.isHeldUp = false;
    this.#timer?.refresh();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.scope.close();
  }

  #timeOut(): void {
    if (this.isHeldUp) return;
    const message = `${this.#host} stopped answering. Try again, or allow it more time.`;
    this.scope.abort(new DownloadError('TIMEOUT', message));
  }
}
