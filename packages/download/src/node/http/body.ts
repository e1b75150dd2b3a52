import type { Dispatcher } from 'undici';
import { cutShort } from '../failures.ts';
import type { Scope } from '../scope.ts';
import { Wakeup } from '../wakeup.ts';

/** The socket stops being read while this much waits for the consumer. */
const MAX_WAITING_BYTES = 1024 * 1024;

/** A response's bytes on their way from the dispatcher, which pushes them, to a consumer that pulls. */
export class Body implements AsyncIterable<Buffer> {
  readonly #url: URL;
  readonly #scope: Scope;
  readonly #waiting: Buffer[] = [];
  readonly #arrival = new Wakeup();
  #waitingBytes = 0;
  #flow: Dispatcher.DispatchController | undefined;
  #end: { error: Error | undefined } | undefined;

  constructor(url: URL, scope: Scope) {
    this.#url = url;
    this.#scope = scope;
  }

  /** Takes control of the request, once the dispatcher has started it. */
  attach(flow: Dispatcher.DispatchController): void {
    this.#flow = flow;
    if (this.#scope.aborted) this.discard();
  }

  push(chunk: Buffer): void {
    if (chunk.length === 0) return;
    this.#waiting.push(chunk);
    this.#waitingBytes += chunk.length;
    if (this.#waitingBytes > MAX_WAITING_BYTES) this.#flow?.pause();
    this.#arrival.notify();
  }

  /** No more will come. The bytes that are waiting are still handed over before `error` is thrown. */
  end(error?: Error): void {
    this.#end ??= { error };
    this.#arrival.notify();
  }

  /** Gives up on the rest. */
  discard(): void {
    if (!this.#end) this.#flow?.abort(new Error('The response is no longer needed.'));
    this.#arrival.notify();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    for (;;) {
      this.#scope.throwIfAborted();
      const chunk = this.#waiting.shift();
      if (chunk) {
        this.#waitingBytes -= chunk.length;
        yield chunk;
      } else if (this.#end?.error) throw cutShort(this.#url, this.#end.error);
      else if (this.#end) return;
      else if (this.#flow?.paused) this.#flow.resume();
      else await this.#arrival.wait();
    }
  }
}
