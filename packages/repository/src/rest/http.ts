import { messageOf, RepositoryError } from '../errors.ts';
import { readText } from './body.ts';

/** How requests are made. */
export interface HttpOptions {
  /** Sent with every request. A function is called each time, so it can hand out a fresh token. */
  headers?: Record<string, string> | (() => Record<string, string> | Promise<Record<string, string>>);
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** The largest reply accepted. Default 64 MiB. */
  maxBytes?: number;
}

/** One request. */
export interface HttpRequest {
  method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  url: string;
  headers?: Record<string, string>;
  body?: string;
  signal: AbortSignal;
}

/** A reply that has been read to its end. */
export interface HttpReply {
  /** Names the request in messages, without the query, which may hold a secret. */
  label: string;
  /** Where the reply came from, after any redirect. */
  url: string;
  status: number;
  ok: boolean;
  headers: Headers;
  text: string;
}

/** Sends a request and reads its reply, whatever the status. */
export async function exchange(options: HttpOptions, { url, ...request }: HttpRequest): Promise<HttpReply> {
  const { fetch: send = fetch, maxBytes = 64 * 2 ** 20 } = options;
  const label = `${request.method} ${url.replace(/[?#].*/, '')}`;
  const own = typeof options.headers === 'function' ? await options.headers() : options.headers;
  const headers = new Headers({ accept: 'application/json' });
  for (const [name, value] of Object.entries({ ...request.headers, ...own })) headers.set(name, value);
  // A redirect could carry an API key to another host, or turn a write into a GET that then "succeeds".
  const redirect = request.method === 'GET' && !own ? 'follow' : 'manual';
  try {
    const response = await send(url, { ...request, headers, redirect, cache: 'no-cache' });
    const { status, ok } = response;
    const text = await readText(response, maxBytes);
    return { label, url: response.url || url, status, ok, headers: response.headers, text };
  } catch (cause) {
    if (cause instanceof RepositoryError) throw cause;
    // Node's fetch says only "fetch failed"; the reason is one level down.
    const reason = messageOf((cause as Error | undefined)?.cause ?? cause) || messageOf(cause);
    throw new RepositoryError('REMOTE_FAILED', `${label} failed: ${reason}`, { cause });
  }
}

/** The reply's status and the start of its body, on one line and safe to print. */
export function describeReply({ label, status, text }: HttpReply): string {
  const excerpt = text
    .slice(0, 200)
    .replace(/[^!-~\u00a1-\uffff]+/g, ' ')
    .trim();
  return `${label} was answered with ${status}${excerpt && `: ${excerpt}`}`;
}

function retryAfterMs(headers: Headers): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  // Measured against the server's own clock, as the device's may be far off.
  const ms = Date.parse(value) - (Date.parse(headers.get('date') ?? '') || Date.now());
  return ms > 0 ? ms : undefined;
}

/** The error for a reply that may be different next time. */
export function failure(reply: HttpReply): RepositoryError {
  const { status, headers } = reply;
  const advice =
    status < 400 && headers.has('location') ? ' (a redirect; use the final address as `url`)' : '';
  return new RepositoryError('REMOTE_FAILED', describeReply(reply) + advice, {
    status,
    retryAfterMs: retryAfterMs(headers),
  });
}

/** The JSON of a successful reply. */
export function jsonOf(reply: HttpReply): unknown {
  if (!reply.ok) throw failure(reply);
  try {
    return JSON.parse(reply.text);
  } catch (cause) {
    const message = `Expected complete JSON, but ${describeReply(reply)}`;
    throw new RepositoryError('BAD_RESPONSE', message, { cause, status: reply.status });
  }
}
