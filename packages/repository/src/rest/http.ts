import { messageOf, RepositoryError } from '../errors.ts';
import { isFields, sameJson } from '../item-json.ts';
import { abortReason } from '../wait.ts';
import { readText } from './body.ts';
import { splitUrl } from './links.ts';

/** Client errors that pass: an expired token, a timeout, too early, too many requests. */
const PASSING_STATUSES = [401, 407, 408, 425, 429];

/** How requests are made. */
export interface HttpOptions {
  /** Sent with every request. A function is called each time, so it can hand out a fresh token. */
  headers?: Record<string, string> | (() => Record<string, string> | Promise<Record<string, string>>);
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** The largest reply accepted. Default 64 MiB. */
  maxBytes?: number;
  /** The status to take a reply for, where the server's own misleads. `body` is its JSON, if it has any. */
  // biome-ignore lint/suspicious/noExplicitAny: as with `response.json()`, the caller knows the shape.
  statusOf?: (reply: { method: string; status: number; headers: Headers; body: any }) => number | undefined;
}

/** One request. */
export interface HttpRequest {
  method: 'GET' | 'PUT' | 'PATCH' | 'POST' | 'DELETE';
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
  /** `url`, if `fetch` followed a redirect to it. */
  redirectedTo: string | undefined;
  /** Whether a browser let us see only the headers that the server exposes. */
  isCrossOrigin: boolean;
  /** The app's own headers, as they were sent. */
  sentHeaders: Record<string, string> | undefined;
}

/** Only a browser's or Node's own responses know of redirects. With a phone's, another address is the one sign. */
function wasRedirected(response: Response, url: string): boolean {
  if (response.redirected || response.type === 'basic' || response.type === 'cors')
    return response.redirected;
  const [asked, answered] = [url, response.url || url].map((address) => {
    const parts = splitUrl(address);
    return parts && unescape(parts.origin + (parts.path || '/'));
  });
  return answered !== undefined && asked !== answered;
}

/** The JSON of a reply, or `undefined` if it is none. */
export function jsonIfAny({ text }: Pick<HttpReply, 'text'>): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Sends a request and reads its reply, whatever the status. */
export async function exchange(options: HttpOptions, { url, ...request }: HttpRequest): Promise<HttpReply> {
  const { fetch: send = fetch, maxBytes = 64 * 2 ** 20 } = options;
  const label = `${request.method} ${url.replace(/[?#].*/, '')}`;
  const own = typeof options.headers === 'function' ? await options.headers() : options.headers;
  // Waiting for the headers may have outlasted a logout, and they may be the next user's.
  if (request.signal.aborted) throw abortReason(request.signal);
  const headers = new Headers({ accept: 'application/json' });
  for (const [name, value] of Object.entries({ ...request.headers, ...own })) headers.set(name, value);
  // A redirect could carry an API key to another host, or turn a write into a GET that then "succeeds".
  const redirect = request.method === 'GET' && !own ? 'follow' : 'manual';
  let response: Response;
  let text: string;
  try {
    response = await send(url, { ...request, headers, redirect, cache: 'no-cache' });
    text = await readText(response, maxBytes);
  } catch (cause) {
    if (cause instanceof RepositoryError) throw cause;
    // Node's fetch says only "fetch failed"; the reason is one level down.
    const reason = messageOf((cause as Error | undefined)?.cause ?? cause) || messageOf(cause);
    throw new RepositoryError('REMOTE_FAILED', `${label} failed: ${reason}`, { cause });
  }
  const seen = { method: request.method, status: response.status, headers: response.headers };
  const status = options.statusOf?.({ ...seen, body: jsonIfAny({ text }) }) ?? response.status;
  return {
    label,
    url: response.url || url,
    status,
    ok: status >= 200 && status < 300,
    headers: response.headers,
    text,
    redirectedTo: wasRedirected(response, url) ? response.url : undefined,
    isCrossOrigin: response.type === 'cors',
    sentHeaders: own,
  };
}

/** Whether the server has nothing at the address. */
export function isGone({ status }: HttpReply): boolean {
  return status === 404 || status === 410;
}

/** Whether asking again would bring the same no. */
export function isRefusal({ status, headers }: HttpReply): boolean {
  return status >= 400 && status < 500 && !PASSING_STATUSES.includes(status) && !headers.has('retry-after');
}

/** Whether a reply proves the write, even if it is one to a GET that a redirect made of it. */
export function showsWrite(reply: HttpReply, { method, body = '' }: HttpRequest): boolean {
  if (method === 'GET' || !reply.ok) return false;
  if (reply.status === 201 || reply.status === 204) return true;
  const [sent, item] = [jsonIfAny({ text: body }), jsonIfAny(reply)];
  if (!isFields(sent) || !isFields(item)) return false;
  return method === 'PATCH' ? sameJson({ ...item, ...sent }, item) : sameJson(sent, item);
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
export function failure(reply: HttpReply, { loginExpired = reply.status === 401 } = {}): RepositoryError {
  const { status, headers, redirectedTo } = reply;
  const isRedirect = status === 0 || redirectedTo || (status < 400 && headers.has('location'));
  const redirectAdvice = isRedirect ? ' (a redirect; use the final address as `url`)' : '';
  const message = loginExpired
    ? `The login has expired. ${describeReply(reply)}`
    : describeReply(reply) + redirectAdvice;
  return new RepositoryError('REMOTE_FAILED', message, {
    status,
    loginExpired,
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
