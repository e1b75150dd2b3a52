import { RepositoryError, wrapError } from '../errors.ts';
import type { PullRequest, PullResult } from '../remote.ts';
import { exchange, type HttpReply, jsonOf } from './http.ts';
import { nextLink, resolveUrl, splitUrl, type UrlParts } from './links.ts';
import type { RestPage, RestRemoteOptions } from './remote.ts';

// Our cursors say what they hold: the server's own cursor, or the address of a listing's next page.
const FEED = 'feed:';
const LISTING = 'listing:';

function urlFor(
  { origin, path, query }: UrlParts,
  cursor: string | undefined,
  cursorParam = 'cursor',
): string {
  if (cursor?.startsWith(LISTING)) return cursor.slice(LISTING.length);
  if (!cursor?.startsWith(FEED)) return origin + path + query;
  const parameter = [cursorParam, cursor.slice(FEED.length)].map(encodeURIComponent).join('=');
  return `${origin}${path}${query ? `${query}&` : '?'}${parameter}`;
}

function readPage<Wire>(
  reply: HttpReply,
  select: (body: unknown) => unknown = (body) => body,
): RestPage<Wire> {
  try {
    const selected = select(jsonOf(reply));
    const page = (Array.isArray(selected) ? { items: selected } : selected) as RestPage<Wire> | undefined;
    if (!Array.isArray(page?.items))
      throw new Error('Expected a list or { items }; `select` can find them elsewhere.');
    if (page.cursor && typeof page.cursor === 'object')
      throw new Error('Its cursor must be text or a number.');
    return page;
  } catch (cause) {
    throw wrapError(cause, 'BAD_RESPONSE', `The reply to ${reply.label} is unusable`);
  }
}

function followable(link: string, reply: HttpReply): string {
  const next = resolveUrl(link, reply.url);
  if (splitUrl(next)?.origin === splitUrl(reply.url)?.origin) return LISTING + next;
  throw new RepositoryError(
    'BAD_RESPONSE',
    `The next page of ${reply.label} is on another origin, so it is not followed.`,
  );
}

/** Fetches one page of the collection. */
export async function pullCollection<Item, Wire>(
  options: RestRemoteOptions<Item, Wire>,
  collection: UrlParts,
  { cursor, etag, signal }: PullRequest,
): Promise<PullResult<Wire>> {
  const inFeed = cursor?.startsWith(FEED) ?? false;
  const url = urlFor(collection, cursor, options.cursorParam);
  const reply = await exchange(options, {
    method: 'GET',
    url,
    headers: etag ? { 'if-none-match': etag } : {},
    signal,
  });
  const link = nextLink(reply.headers.get('link'));

  // A first page can stay the same while a second appears.
  if (reply.status === 304 && etag && !link) return { unchanged: true };
  if ((reply.status === 304 && etag) || (reply.status === 410 && inFeed)) {
    const afresh = await pullCollection(options, collection, { cursor: undefined, etag: undefined, signal });
    return { ...afresh, snapshot: true };
  }

  const { items, deleted, more, next = link, ...page } = readPage<Wire>(reply, options.select);
  const position = page.cursor ?? undefined;
  if (inFeed || position !== undefined || deleted) {
    const feedCursor = position === undefined ? undefined : FEED + position;
    return { items, deleted, cursor: feedCursor, more: more ?? Boolean(next), snapshot: false };
  }
  if (next) return { items, snapshot: true, cursor: followable(next, reply), more: true };
  // One page's tag says nothing about the others, so only a listing of one page has a tag.
  const tag = cursor === undefined ? reply.headers.get('etag') : null;
  return { items, snapshot: true, more, etag: tag ?? undefined };
}
