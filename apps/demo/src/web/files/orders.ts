import type { Entry } from '../../core/state.ts';

const { compare } = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** The ways to sort a folder, by their labels. */
export const ORDERS = {
  Name: (a, b) => compare(a.displayName, b.displayName),
  Newest: (a, b) => (b.modifiedAt ?? 0) - (a.modifiedAt ?? 0),
  Largest: (a, b) => b.size - a.size,
} satisfies Record<string, (a: Entry, b: Entry) => number>;

/** The label of a way to sort. */
export type Order = keyof typeof ORDERS;

/** A sorted copy, with folders first. */
export function sortEntries(entries: readonly Entry[], order: Order): Entry[] {
  const rank = ({ kind }: Entry): number => (kind === 'folder' ? 0 : 1);
  return entries.toSorted((a, b) => rank(a) - rank(b) || ORDERS[order](a, b));
}
