import { RepositoryError, wrapError } from '../errors.ts';
import { isFields } from '../item-json.ts';
import type { PullRequest, PullResult } from '../remote.ts';
import type { Client } from './client.ts';
import { type HttpReply, jsonOf } from './http.ts';
import { nextLink, resolveUrl, splitUrl, withQueryValue } from './links.ts';
import type { RestPage, RestRemoteOptions } from './options.ts';
import { findList, readPaging } from './paging.ts';
import { readWindow } from './window.ts';

// Our cursors say what they hold: the server's own cursor, or the address of a listing's next page.
const FEED = 'feed:';
const LISTING = 'listing:';

function urlFor(collection: string, cursor: string | undefined, cursorParam = 'cursor'): string {
  if (cursor?.startsWith(LISTING)) return cursor.slice(LISTING.length);
  return cursor?.startsWith(FEED)
    ? withQueryValue(collection, cursorParam, cursor.slice(FEED.length))
    : collection;
}

/** Reads the page in a reply. `select` may leave items out, so the body comes along. */
export function readPage<Wire>(
  reply: HttpReply,
  select: RestRemoteOptions<unknown, Wire>['select'],
): { page: RestPage<Wire>; body: unknown } {
  try {
    const body = jsonOf(reply);
    const selected = select
      ? select(body)
      : isFields(body) && Array.isArray(body.items)
        ? body
        : findList(body);
    const page = (Array.isArray(selected) ? { items: selected } : selected) as RestPage<Wire> | undefined;
    if (!Array.isArray(page?.items))
      throw new Error('Expected a list or { items }; `select` can find them elsewhere.');
    if (page.cursor && typeof page.cursor === 'object')
      throw new Error('Its cursor must be text or a number.');
    return { page, body };
  } catch (cause) {
    throw wrapError(cause, 'BAD_RESPONSE', `The reply to ${reply.label} is unusable`);
  }
}

/** Whether a page is one of changes rather than part of a listing. */
export function isFeedPage({ cursor, deleted }: RestPage<unknown>): boolean {
  return (cursor ?? undefined) !== undefined || Boolean(deleted);
}

function followable(link: string, reply: HttpReply): string {
  const address = resolveUrl(link, reply.url);
  const [next, here] = [splitUrl(address), splitUrl(reply.url)];
  if (next?.origin === here?.origin) return LISTING + address;
  // Behind a proxy, a server writes its own idea of its host and scheme into links.
  if (next?.query && next.path === here?.path) return LISTING + here.origin + here.path + next.query;
  throw new RepositoryError(
    'BAD_RESPONSE',
    `The next page of ${reply.label} is on another origin, so it is not followed.`,
  );
}

function incomplete({ label, isCrossOrigin }: HttpReply): RepositoryError {
  const cors = isCrossOrigin ? 'Name Link in Access-Control-Expose-Headers on the server. Or have' : 'Have';
  const advice = `${cors} \`select\` return { items, next }, with a \`next\` of null to keep just this page.`;
  return new RepositoryError(
    'BAD_RESPONSE',
    `${label} gave part of the list, but no way to the rest. ${advice}`,
  );
}

/** How a listing goes on: as `select` says, or else as the reply does. */
function continuation(
  reply: HttpReply,
  { page, body }: ReturnType<typeof readPage>,
  isFirst: boolean,
): { next: string | null | undefined; total?: number } {
  if (page !== body && page.next !== undefined) return { next: page.next };
  const lists = isFields(body) ? Object.values(body).filter(Array.isArray) : [];
  const count = findList(body)?.length ?? Math.max(page.items.length, ...lists.map((list) => list.length));
  const paging = readPaging(reply, body, count);
  const next = paging.next ?? (typeof page.next === 'string' ? page.next : undefined);
  const { skipped, isFull } = isFirst ? readWindow(reply.url, count) : { skipped: 0, isFull: false };
  const total = paging.total === undefined ? undefined : paging.total - skipped;
  if (!next && !isFull && (paging.isCutShort || (isFirst && count < (total ?? 0)))) throw incomplete(reply);
  return { next, total: count === page.items.length && (next || !isFirst) ? total : undefined };
}

/** Fetches one page of the collection. */
export async function pullCollection<Item, Wire>(
  options: RestRemoteOptions<Item, Wire>,
  client: Client,
  { cursor, etag, signal }: PullRequest,
): Promise<PullResult<Wire>> {
  const inFeed = cursor?.startsWith(FEED) ?? false;
  const url = urlFor(client.collectionUrl(), cursor, options.cursorParam);
  const headers: Record<string, string> = etag ? { 'if-none-match': etag } : {};
  const reply = await client.send({ method: 'GET', url, headers, signal }, true);
  const link = nextLink(reply.headers.get('link'));

  // A first page can stay the same while a second appears.
  if (reply.status === 304 && etag && !link) return { unchanged: true };
  if ((reply.status === 304 && etag) || (reply.status === 410 && inFeed)) {
    const afresh = await pullCollection(options, client, { cursor: undefined, etag: undefined, signal });
    return { ...afresh, snapshot: true };
  }

  const read = readPage<Wire>(reply, options.select);
  const { items, deleted, more, cursor: position = null } = read.page;
  if (inFeed || isFeedPage(read.page)) {
    const { next = link } = read.page;
    const feedCursor = position === null ? undefined : FEED + position;
    return { items, deleted, cursor: feedCursor, more: more ?? Boolean(next), snapshot: false };
  }
  const { next, total } = continuation(reply, read, cursor === undefined);
  if (next) return { items, snapshot: true, total, cursor: followable(next, reply), more: true };
  // One page's tag says nothing about the others, so only a listing of one page has a tag.
  const tag = cursor === undefined ? reply.headers.get('etag') : null;
  return { items, snapshot: true, total, more, etag: tag ?? undefined };
}
