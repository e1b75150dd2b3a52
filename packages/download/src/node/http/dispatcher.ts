import { DownloadError } from '../../errors.ts';
import { invalidArgument } from '../arguments.ts';
import { badResponse, codeOf, connectionError, cutShort, reasonOf } from '../failures.ts';
import { tlsFailure } from '../net/tls-failure.ts';
import type { HttpDispatcher } from '../options.ts';
import type { Scope } from '../scope.ts';
import { Wakeup } from '../wakeup.ts';
import type { HttpGet, ResponseHeaders } from './response.ts';

/** The dispatcher is paused while this much waits for the consumer. */
const MAX_WAITING_BYTES = 1024 * 1024;

/** undici's `DispatchController`. */
interface Flow {
  readonly paused: boolean;
  pause(): void;
  resume(): void;
  abort(reason: Error): void;
}

/** A response's bytes on their way from the dispatcher, which pushes them, to a consumer that pulls. */
class Body implements AsyncIterable<Buffer> {
  readonly #url: URL;
  readonly #scope: Scope;
  readonly #waiting: Buffer[] = [];
  readonly #arrival = new Wakeup();
  #waitingBytes = 0;
  #flow: Flow | undefined;
  #end: { error: Error | undefined } | undefined;

  constructor(url: URL, scope: Scope) {
    this.#url = url;
    this.#scope = scope;
  }

  /** Takes control of the request, once the dispatcher has started it. */
  attach(flow: Flow): void {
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

function requestError(cause: Error, url: URL): DownloadError {
  if (cause.name === 'HTTPParserError' || codeOf(cause) === 'UND_ERR_HEADERS_OVERFLOW') {
    return badResponse(url, `did not answer in valid HTTP (${reasonOf(cause)})`, cause);
  }
  if (/^UND_ERR_(INVALID_ARG|NOT_SUPPORTED)$/.test(codeOf(cause)) && !cause.message.includes('407')) {
    return invalidArgument(`The request cannot be sent: ${reasonOf(cause)}.`);
  }
  // undici reports a proxy's refusal only in the words of its message.
  const status = Number(/^Proxy .*\((\d{3})\)/.exec(cause.message)?.[1]);
  if (!status) return tlsFailure(cause, url.host) ?? connectionError(cause, url.host);
  const message = `The proxy answered ${status} for ${url.host}. Check its address and credentials.`;
  return new DownloadError('HTTP_STATUS', message, { cause, status });
}

/** Sends requests through a caller's undici dispatcher. */
export function getThrough(dispatcher: HttpDispatcher): HttpGet {
  return (url, headers, scope) =>
    new Promise((resolve, reject) => {
      const body = new Body(url, scope);
      scope.throwIfAborted();
      scope.onAbort(() => {
        reject(scope.reason);
        body.discard();
      });
      const request = { origin: url.origin, path: url.pathname + url.search, method: 'GET', headers };
      const handler = {
        onRequestStart: (flow: Flow) => body.attach(flow),
        onResponseStart(_: Flow, status: number, received: ResponseHeaders) {
          if (status >= 200)
            resolve({ url, status, headers: received, body, discard: async () => body.discard() });
        },
        onResponseData: (_: Flow, chunk: Buffer) => body.push(chunk),
        onResponseEnd: () => body.end(),
        onResponseError(_: Flow, error: Error) {
          body.end(error);
          reject(requestError(error, url));
        },
      };
      dispatcher.dispatch(request as never, handler as never);
    });
}
