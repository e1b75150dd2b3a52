import { isFields } from '../item-json.ts';
import type { HttpReply } from './http.ts';
import { nextLink, queryValue, withQueryValue } from './links.ts';
import { PAGE_SIZES } from './window.ts';

// Where common frameworks put things. A guessed parameter that the server ignores brings the same page again,
// which ends the pull with an error.
const LISTS = ['items', 'results', 'data', 'records', 'content', 'docs', 'value', 'member', 'hydra:member'];
const ENVELOPES = [
  'data',
  'result',
  'meta',
  'pagination',
  'paging',
  'page',
  'pageInfo',
  'links',
  '_links',
  'view',
  'hydra:view',
];
const LINKS = ['next', 'next_page_url', '@odata.nextLink', 'nextLink', 'hydra:next'];
const TOTALS = [
  'totalItems',
  'totalElements',
  'totalDocs',
  'totalCount',
  'total_count',
  'hydra:totalItems',
  '@odata.count',
  'total',
  'count',
];
const PAGE_NUMBERS = ['page', 'current_page', 'currentPage'];
const PAGE_COUNTS = ['totalPages', 'total_pages', 'pages', 'pageCount', 'last_page'];
const MORE = [
  'cursor',
  'nextToken',
  'continuationToken',
  'more',
  'has_more',
  'hasMore',
  'has_next',
  'hasNext',
  'hasNextPage',
  'next',
  'next_page',
  'nextPage',
];
const TOKENS = {
  nextPageToken: 'pageToken',
  next_page_token: 'page_token',
  nextCursor: 'cursor',
  next_cursor: 'cursor',
};

/** What a reply says about the listing beyond its own items. */
export interface Paging {
  /** The next page, perhaps as a relative link. */
  next: string | undefined;
  total: number | undefined;
  /** Whether there may be more, though there is no `next`. */
  isCutShort: boolean;
}

/** The list in a body of a common shape. */
export function findList(body: unknown): unknown[] | undefined {
  if (!isFields(body)) return Array.isArray(body) ? body : undefined;
  const embedded = isFields(body._embedded) ? Object.values(body._embedded) : [];
  return [...LISTS.map((name) => body[name]), ...(embedded.length === 1 ? embedded : [])].find(Array.isArray);
}

/** The values of some fields, in the body or in an envelope up to two levels down. */
function valuesOf(body: unknown, names: readonly string[], depth = 2): unknown[] {
  if (!isFields(body)) return [];
  const nested = depth > 0 ? ENVELOPES.flatMap((name) => valuesOf(body[name], names, depth - 1)) : [];
  return [...names.map((name) => body[name]), ...nested].filter((value) => value !== undefined);
}

function numberIn(body: unknown, names: readonly string[]): number | undefined {
  return valuesOf(body, names).find(Number.isSafeInteger) as number | undefined;
}

function totalOf(body: unknown, { headers }: HttpReply): number | undefined {
  const header = headers.get('x-total-count') ?? headers.get('x-wp-total') ?? headers.get('content-range');
  const total = numberIn(body, TOTALS) ?? Number(/(?:^|\/)(\d+)$/.exec(header ?? '')?.[1]);
  return total >= 0 ? total : undefined;
}

function linkIn(body: unknown): string | undefined {
  const links = valuesOf(body, LINKS).map((link) => (isFields(link) ? link.href : link));
  return links.find((link): link is string => typeof link === 'string' && /[/?]/.test(link));
}

/** Feathers answers with `skip` but reads `$skip`, and takes a plain `skip` for a filter. */
function isFeathers(body: unknown, url: string): boolean {
  return (
    /[?&](\$|%24)(limit|skip|sort)/.test(url) || Object.keys(body ?? {}).join() === 'total,limit,skip,data'
  );
}

function nextByNumber(
  body: unknown,
  url: string,
  count: number,
  total: number | undefined,
): string | undefined {
  const [page, pages] = [numberIn(body, PAGE_NUMBERS), numberIn(body, PAGE_COUNTS)];
  const fromZero = numberIn(body, ['number']);
  // PocketBase with `skipTotal` counts -1 pages, so only a page that is not full is the last.
  const isOpenEnded = pages === -1 && count === numberIn(body, PAGE_SIZES);
  const pageName = queryValue(url, '_page') === undefined ? 'page' : '_page';
  const toPage = (number: number): string => withQueryValue(url, pageName, number);
  if (page !== undefined && pages !== undefined)
    return page < pages || isOpenEnded ? toPage(page + 1) : undefined;
  if (fromZero !== undefined && pages !== undefined)
    return fromZero + 1 < pages ? toPage(fromZero + 1) : undefined;
  const next = numberIn(body, ['next', 'next_page', 'nextPage']);
  if (next) return toPage(next);
  const name = ['offset', 'skip'].find((each) => numberIn(body, [each]) !== undefined);
  const seen = (numberIn(body, ['offset', 'skip']) ?? 0) + count;
  if (!name || count === 0 || seen >= (total ?? 0)) return undefined;
  return withQueryValue(url, name === 'skip' && isFeathers(body, url) ? '$skip' : name, seen);
}

function nextByToken(body: unknown, url: string): string | undefined {
  for (const [field, parameter] of Object.entries(TOKENS)) {
    const token = valuesOf(body, [field]).find(Boolean);
    if (token) return withQueryValue(url, parameter, String(token));
  }
  return undefined;
}

/** A browser hides a Link header that another origin does not expose, so a page that may be full proves nothing. */
function mayHideLink({ url, isCrossOrigin, headers }: HttpReply, count: number): boolean {
  if (!isCrossOrigin || headers.has('link') || count === 0) return false;
  const size = PAGE_SIZES.map((name) => queryValue(url, name)).find(Boolean);
  return size ? count >= Number(size) : ['page', '_page'].some((name) => queryValue(url, name));
}

/** Reads how a listing goes on, from a reply whose body lists `count` items. */
export function readPaging(reply: HttpReply, body: unknown, count: number): Paging {
  const total = totalOf(body, reply);
  const more = valuesOf(body, MORE);
  const saysLast = more.includes(false);
  const guessed = saysLast
    ? undefined
    : (nextByToken(body, reply.url) ?? nextByNumber(body, reply.url, count, total));
  const next = nextLink(reply.headers.get('link')) ?? linkIn(body) ?? guessed;
  const isSilent = total === undefined && more.length === 0 && numberIn(body, PAGE_COUNTS) === undefined;
  return {
    next,
    total,
    isCutShort: !next && !saysLast && (more.some(Boolean) || (isSilent && mayHideLink(reply, count))),
  };
}
