import { changedFields, type Fields, isFields, pick } from '../item-json.ts';
import { asKey } from '../key.ts';
import type { PushResult, Write } from '../remote.ts';
import type { Client } from './client.ts';
import { createdItem, differsOnlyInTag, echoedItem, keyFieldOf } from './echo.ts';
import {
  describeReply,
  failure,
  type HttpReply,
  type HttpRequest,
  isGone,
  isRefusal,
  jsonOf,
  showsWrite,
} from './http.ts';
import type { RestRemoteOptions } from './options.ts';
import { isFeedPage, readPage } from './pull.ts';

/** One write on its way. `wire`, `base` and `previous` are items as the server spells them. */
interface Sending {
  options: RestRemoteOptions<unknown>;
  client: Client;
  write: Write<unknown>;
  wire: unknown;
  base: unknown;
  previous: unknown;
  signal: AbortSignal;
}

type Verdict = PushResult<unknown>;

const refused = (reply: HttpReply): Verdict => ({ status: 'refused', reason: describeReply(reply) });

function precondition({ write, options: { etagOf } }: Sending): Record<string, string> {
  if (!etagOf) return {};
  if (write.base === undefined) return write.op === 'put' ? { 'if-none-match': '*' } : {};
  const tag = String(etagOf(write.base));
  return { 'if-match': /^(W\/)?".*"$/.test(tag) ? tag : `"${tag}"` };
}

function bodyFor(method: HttpRequest['method'], { options, write, wire, base, previous }: Sending): unknown {
  if (!isFields(wire)) return wire;
  if (method === 'POST' && options.serverKeys)
    return { ...wire, [keyFieldOf(wire, write.key) ?? '']: undefined };
  const isEdit = method === 'PATCH' && base !== undefined && isFields(previous);
  return isEdit ? pick(wire, changedFields(previous, wire)) : wire;
}

/** `suffix` tells the requests of one write apart, for a server that remembers its answer to each. */
async function sendAs(
  sending: Sending,
  method: HttpRequest['method'],
  url: string,
  suffix = '',
): Promise<HttpReply> {
  const body = JSON.stringify(bodyFor(method, sending));
  const headers = {
    ...(body && { 'content-type': 'application/json' }),
    'idempotency-key': sending.write.id + suffix,
    ...(method !== 'POST' && precondition(sending)),
  };
  const request = { method, url, headers, body, signal: sending.signal };
  const reply = await sending.client.send(request);
  // React Native follows a redirect whatever it is told, and turns the write into a GET.
  if (reply.redirectedTo && !showsWrite(reply, request)) throw failure(reply);
  if (!reply.ok && !isRefusal(reply)) throw failure(reply);
  return reply;
}

/**
 * Fetches the item that an accepting reply left out. Without its new tag, the next write would conflict with
 * our own. What someone else has changed since is not taken, as that conflict is a real one.
 */
async function readBack(
  { options, client, write, wire, signal }: Sending,
  accepted: HttpReply,
): Promise<unknown> {
  if (!options.etagOf || write.op !== 'put') return undefined;
  try {
    const current = await client.send({
      method: 'GET',
      url: await client.itemUrl(write.key, signal),
      signal,
    });
    const item = jsonOf(current);
    const tag = accepted.headers.get('etag');
    const isOurs =
      (tag !== null && tag === current.headers.get('etag')) ||
      differsOnlyInTag(item, wire, String(options.etagOf(item)), false);
    return isOurs ? item : undefined;
  } catch {
    // The write is in, and must not be sent again because of this.
    return undefined;
  }
}

/** The server's item; `null` if its address is a 404, and `undefined` if the server will not say. */
async function lookUp({ client, signal }: Sending, url: string): Promise<unknown> {
  const current = await client.send({ method: 'GET', url, signal });
  if (isGone(current)) return null;
  return isRefusal(current) ? undefined : jsonOf(current);
}

/** A 404 also comes from a missing route, or a proxy with nothing behind it. Rejects unless the collection answers. */
async function isListed({ options, client, write, base, signal }: Sending): Promise<boolean> {
  const reply = await client.send({ method: 'GET', url: client.collectionUrl(), signal }, true);
  const { page } = readPage(reply, options.select);
  const field = keyFieldOf(base, write.key) ?? 'id';
  return (
    !isFeedPage(page) &&
    page.items.some((item) => asKey((item as Fields | null)?.[field]) === asKey(write.key))
  );
}

async function judge(sending: Sending, reply: HttpReply, url: string, created = false): Promise<Verdict> {
  const { options, write, wire, base } = sending;
  if (reply.ok) {
    const item = echoedItem(reply, wire) ?? (created ? createdItem(reply, wire, write.key) : undefined);
    return { status: 'accepted', item: item ?? (await readBack(sending, reply)) };
  }
  // Servers refuse a POST of a key that exists in all sorts of ways.
  const mayConflict = created ? !options.serverKeys : reply.status === 409 || reply.status === 412;
  const item = mayConflict ? await lookUp(sending, url) : undefined;
  if (item === null && base !== undefined && !(await isListed(sending))) return { status: 'conflict', item };
  // A 409 over an item that nobody changed is about something else, such as a name already taken.
  if (!item || JSON.stringify(item) === JSON.stringify(base)) return refused(reply);
  const isOurs =
    options.etagOf && differsOnlyInTag(item, wire, String(options.etagOf(item)), base === undefined);
  return isOurs ? { status: 'accepted', item } : { status: 'conflict', item };
}

async function create(sending: Sending, itemUrl = ''): Promise<Verdict> {
  return judge(
    sending,
    await sendAs(sending, 'POST', sending.client.collectionUrl(), '-create'),
    itemUrl,
    true,
  );
}

async function send(sending: Sending): Promise<Verdict> {
  const { options, client, write, signal } = sending;
  const isNew = write.op === 'put' && write.base === undefined;
  if (isNew && options.serverKeys) return create(sending);
  const url = await client.itemUrl(write.key, signal);
  const method = write.op === 'put' ? (options.method ?? 'PUT') : 'DELETE';
  let reply = await sendAs(sending, method, url);

  // Trying the item's address first means that a repeat finds it there, and does not create it twice.
  if (isNew && (isGone(reply) || reply.status === 405)) return create(sending, url);
  if (
    reply.status === 410 ||
    (isGone(reply) && !(await lookUp(sending, url)) && !(await isListed(sending)))
  ) {
    return write.op === 'delete' ? { status: 'accepted' } : { status: 'conflict', item: null };
  }
  if (method === 'PUT' && !options.method && (isGone(reply) || reply.status === 405)) {
    reply = await sendAs(sending, 'PATCH', url, '-patch');
  }
  return judge(sending, reply, url);
}

/** Sends one write, and reads the server's verdict from its status. */
export async function pushWrite<Item, Wire>(
  options: RestRemoteOptions<Item, Wire>,
  client: Client,
  write: Write<Item>,
  { signal, previous = write.base }: { signal: AbortSignal; previous?: Item },
): Promise<PushResult<Wire>> {
  // However they are escaped, these would address the collection or its parent.
  if (write.key === '.' || write.key === '..') {
    return { status: 'refused', reason: `The key "${write.key}" cannot be part of a URL.` };
  }
  const spell = (item: Item | undefined): unknown =>
    item !== undefined && options.toWire ? JSON.parse(JSON.stringify(options.toWire(item))) : item;
  const items = { wire: spell(write.item), base: spell(write.base), previous: spell(previous) };
  return send({ options, client, write, signal, ...items } as Sending) as Promise<PushResult<Wire>>;
}
