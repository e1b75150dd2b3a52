import type { Context } from './context.ts';
import type { Payload } from './reply.ts';
import { respond } from './respond.ts';

/** Runs `listener` when `signal` aborts, or now if it has. */
function onAbort(signal: AbortSignal, listener: () => void): void {
  if (signal.aborted) listener();
  else signal.addEventListener('abort', listener, { once: true });
}

/** Failing a body is the only way to make a server drop its client. Servers log that, so it has no stack. */
function cutReason(): Error {
  const reason = new Error(
    'The gateway cut a transfer: its link ended, it stood still, or the gateway closed.',
  );
  reason.stack = String(reason);
  return reason;
}

async function* readBody(request: Request, cut: AbortSignal): AsyncGenerator<Uint8Array> {
  if (request.body === null) return;
  const reader = request.body.getReader();
  onAbort(cut, () => void reader.cancel().catch(() => {}));
  for (;;) {
    const { done, value } = await reader.read();
    // Cancelling looks like the end of the body.
    cut.throwIfAborted();
    if (done) return;
    yield value;
  }
}

function toStream(context: Context, payload: Payload, cut: AbortSignal): ReadableStream<Uint8Array> {
  const { transfer, direct } = payload;
  const chunks = payload.chunks();
  let sent = 0;
  let isOver = false;

  function stop(whole: boolean): void {
    isOver = true;
    transfer.end(whole);
    chunks.return(undefined).catch((error) => context.emit({ type: 'error', error }));
  }

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const next = await chunks.next();
    if (isOver) return;
    if (!next.done) {
      sent += next.value.length;
      transfer.moved(next.value.length);
      controller.enqueue(next.value);
    }
    if (next.done || sent === direct?.length) {
      stop(true);
      controller.close();
    }
  }

  return new ReadableStream(
    {
      start: (controller) =>
        onAbort(cut, () => {
          stop(false);
          // A server whose client hung up cancels the stream first, and then has no error to log.
          setImmediate(() => controller.error(cut.reason));
        }),
      pull: (controller) =>
        pull(controller).catch((error) => {
          if (!isOver) context.emit({ type: 'error', error });
          stop(false);
          throw error;
        }),
      cancel: () => stop(false),
    },
    // Nothing is read ahead of the server, so nothing is left to send after a cut.
    { highWaterMark: 0 },
  );
}

/** The handler for Hono and other servers that speak `Request` and `Response`. */
export function createFetchHandler(context: Context): (request: Request) => Promise<Response> {
  return async (request) => {
    const { pathname, search } = new URL(request.url);
    const cutting = new AbortController();
    const cut = (): void => cutting.abort(cutReason());
    onAbort(request.signal, cut);
    const { status, headers, body } = await respond(context, {
      method: request.method,
      path: pathname,
      query: search.slice(1),
      header: (name) => request.headers.get(name) ?? undefined,
      body: () => readBody(request, cutting.signal),
      cut,
    });
    const content = typeof body === 'object' ? toStream(context, body, cutting.signal) : body;
    return new Response(content, { status, headers });
  };
}
