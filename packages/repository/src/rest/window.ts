import { queryValue } from './links.ts';

/** Names for the size of a page, in a query or in a body. */
export const PAGE_SIZES = ['per_page', 'perPage', '_per_page', 'page_size', 'pageSize', 'limit', '_limit'];
const PAGES = ['page', '_page'];
const LIMITS = ['limit', '_limit', '$limit', '$top'];
const OFFSETS = ['offset', 'skip', '$skip', '_start'];

function numberAt(url: string, names: readonly string[]): number | undefined {
  const value = names.map((name) => queryValue(url, name)).find((each) => /^\d+$/.test(each ?? ''));
  return value === undefined ? undefined : Number(value);
}

/** The part of a collection that an address asks for. */
export interface ListWindow {
  /** How many items come before it. */
  skipped: number;
  /** Whether the reply has all the items that a limit allows. Beside a page number, a limit is only a page size. */
  isFull: boolean;
}

/** Reads the window of the app's own `url`, whose reply lists `count` items. */
export function readWindow(url: string, count: number): ListWindow {
  const page = numberAt(url, PAGES);
  if (page !== undefined) {
    return { skipped: Math.max(page - 1, 0) * (numberAt(url, PAGE_SIZES) ?? count), isFull: false };
  }
  const [skipped = 0, end] = [numberAt(url, OFFSETS), numberAt(url, ['_end'])];
  return { skipped, isFull: count === (end === undefined ? numberAt(url, LIMITS) : end - skipped) };
}
