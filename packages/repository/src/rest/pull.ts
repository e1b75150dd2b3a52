import { RepositoryError, wrapError } from '../errors.ts';
import type { PullRequest, PullResult } from '../remote.ts';
import { exchange, type HttpReply, jsonOf } from './http.ts';
import { nextLink, resolveUrl, splitUrl, type UrlParts } from './links.ts';
import type { RestPage, RestRemoteOptions } from './remote.ts';

/** The cursor within a listing. It is never stored, since a snapshot ends without one. */
interface ListingCursor {
  next: string;
}

function isListingCursor(cursor: unknown): cursor is ListingCursor {
  return typeof cursor === 'object' && cursor !== null;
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
    if (isListingCursor(page.cursor)) throw new Error('Its cursor must be text or a number.');
    return page;
  } catch (cause) {
    throw wrapError(cause, 'BAD_REPLY', `The reply to ${reply.label} is unusable`);
  }
}

function followable(link: string, reply: HttpReply): ListingCursor {
  const next = resolveUrl(link, reply.url);
  if (splitUrl(next)?.origin === splitUrl(reply.url)?.origin) return { next };
  throw new RepositoryError(
    'BAD_REPLY',
    `The next page of ${reply.label} is on another origin, so it is not followed.`,
  );
}

/** Fetches one page of the collection. */
export async function pullCollection<Item, Wire>(
  options: RestRemoteOptions<Item, Wire>,
  collection: UrlParts,
  { cursor, etag, signal }: PullRequest<unknown>,
): Promise<PullResult<Wire, unknown>> {
  const inFeed = cursor !== undefined && !isListingCursor(cursor);
  let url = isListingCursor(cursor) ? cursor.next : collection.origin + collection.path + collection.query;
  if (inFeed) {
    const parameter = [options.cursorParam ?? 'cursor', String(cursor)].map(encodeURIComponent).join('=');
    url += (collection.query ? '&' : '?') + parameter;
  }
  const reply = await exchange(options, {
    method: 'GET',
    url,
    headers: etag ? { 'if-none-match': etag } : {},
    signal,
  });
  const link = nextLink(reply.headers.get('link'));

  // A first page can stay the same while a second appears.
  if (reply.status === 304 && !(link && etag)) return { unchanged: true };
  if (reply.status === 304 || (reply.status === 410 && inFeed)) {
    const afresh = await pullCollection(options, collection, { cursor: undefined, etag: undefined, signal });
    return { ...afresh, snapshot: true };
  }

  const { items, deleted, cursor: feedCursor, more, next = link } = readPage<Wire>(reply, options.select);
  const isFeedPage = (feedCursor ?? deleted ?? undefined) !== undefined || inFeed;
  if (isFeedPage) return { items, deleted, cursor: feedCursor, more: more ?? Boolean(next), snapshot: false };
  if (next) return { items, snapshot: true, cursor: followable(next, reply), more: true };
  // One page's tag says nothing about the others, so only a listing of one page has a tag.
  const tag = cursor === undefined ? reply.headers.get('etag') : null;
  return { items, snapshot: true, more, etag: tag ?? undefined };
}
