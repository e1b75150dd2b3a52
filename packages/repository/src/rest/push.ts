import { RepositoryError } from '../errors.ts';
import type { PushResult, Write } from '../remote.ts';
import { describeReply, exchange, failure, type HttpReply, type HttpRequest, jsonOf } from './http.ts';
import type { UrlParts } from './links.ts';
import type { RestRemoteOptions } from './remote.ts';

/** Client errors that pass: an expired token, a timeout, too early, too many requests. */
const PASSING_STATUSES = [401, 407, 408, 425, 429];

type Fields = Record<string, unknown>;

function isGone({ status }: HttpReply): boolean {
  return status === 404 || status === 410;
}

function isRefusal({ status, headers }: HttpReply): boolean {
  return status >= 400 && status < 500 && !PASSING_STATUSES.includes(status) && !headers.has('retry-after');
}

function precondition<Item>(
  write: Write<Item>,
  etagOf: RestRemoteOptions<Item>['etagOf'],
): Record<string, string> {
  if (!etagOf) return {};
  if (write.base === undefined) return write.op === 'put' ? { 'if-none-match': '*' } : {};
  const tag = String(etagOf(write.base));
  return { 'if-match': /^(W\/)?".*"$/.test(tag) ? tag : `"${tag}"` };
}

/** The item in an accepting reply. A bare receipt, such as `{ "id": 7 }`, must not replace what we sent. */
function echoedItem<Wire>(reply: HttpReply, sent: string | undefined): Wire | undefined {
  if (/^\s*<(!doctype|html)/i.test(reply.text)) {
    const message = `${reply.label} was answered with a web page, perhaps a network's sign-in page.`;
    throw new RepositoryError('BAD_RESPONSE', message, { status: reply.status });
  }
  if (sent === undefined) return undefined;
  try {
    const item = JSON.parse(reply.text);
    return Object.keys(JSON.parse(sent)).every((field) => field in item) ? item : undefined;
  } catch {
    return undefined;
  }
}

/** Whether `item` is what we sent, apart from the field that holds its new entity tag. */
function differsOnlyInTag(item: Fields, sent: Fields, tag: string): boolean {
  return Object.keys({ ...item, ...sent }).every(
    (field) => JSON.stringify(item[field]) === JSON.stringify(sent[field]) || String(item[field]) === tag,
  );
}

/**
 * Fetches the item that an accepting reply left out. Without its new tag, the next write would conflict with
 * our own. What someone else has changed since is not taken, as that conflict is a real one.
 */
async function readBack<Item, Wire>(
  options: RestRemoteOptions<Item, Wire>,
  { url, body, signal }: HttpRequest,
  accepted: HttpReply,
): Promise<Wire | undefined> {
  if (!options.etagOf || body === undefined) return undefined;
  try {
    const current = await exchange(options, { method: 'GET', url, signal });
    const item = jsonOf(current);
    const tag = accepted.headers.get('etag');
    const isOurs =
      (tag !== null && tag === current.headers.get('etag')) ||
      differsOnlyInTag(item as Fields, JSON.parse(body), String(options.etagOf(item as Item)));
    return isOurs ? (item as Wire) : undefined;
  } catch {
    // The write is in, and must not be sent again because of this.
    return undefined;
  }
}

/** Sends one write, and reads the server's verdict from its status. */
export async function pushWrite<Item, Wire>(
  options: RestRemoteOptions<Item, Wire>,
  { origin, path, query }: UrlParts,
  write: Write<Item>,
  signal: AbortSignal,
): Promise<PushResult<Wire>> {
  const { toWire = (item) => item } = options;
  // However they are escaped, these would address the collection or its parent.
  if (write.key === '.' || write.key === '..') {
    return { status: 'refused', reason: `The key "${write.key}" cannot be part of a URL.` };
  }
  const url = `${origin}${path.replace(/\/$/, '')}/${encodeURIComponent(write.key)}${query}`;
  const body = write.op === 'put' ? JSON.stringify(toWire(write.item)) : undefined;
  const type: Record<string, string> = body ? { 'content-type': 'application/json' } : {};
  const headers = { ...type, 'idempotency-key': write.id, ...precondition(write, options.etagOf) };
  const request: HttpRequest = { method: body ? 'PUT' : 'DELETE', url, headers, body, signal };
  let reply = await exchange(options, request);

  if (isGone(reply)) {
    if (write.op === 'delete') return { status: 'accepted' };
    if (write.base !== undefined) return { status: 'conflict', item: null };
    // This server does not create on PUT. A repeat finds the item there, so it is not created twice.
    const headers = { ...type, 'idempotency-key': `${write.id}-create` };
    reply = await exchange(options, { method: 'POST', url: origin + path + query, headers, body, signal });
  }
  if (reply.ok) {
    return { status: 'accepted', item: echoedItem(reply, body) ?? (await readBack(options, request, reply)) };
  }
  if (!isRefusal(reply)) throw failure(reply);

  if (reply.status === 409 || reply.status === 412) {
    const current = await exchange(options, { method: 'GET', url, signal });
    if (isGone(current) && write.base !== undefined) return { status: 'conflict', item: null };
    if (!isRefusal(current)) {
      const item = jsonOf(current) as Wire;
      // A 409 over an item that nobody changed is about something else, such as a name already taken.
      const isUnchanged =
        write.base !== undefined && JSON.stringify(item) === JSON.stringify(toWire(write.base));
      if (!isUnchanged) return { status: 'conflict', item };
    }
  }
  return { status: 'refused', reason: describeReply(reply) };
}
