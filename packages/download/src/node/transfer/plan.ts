import type { Range } from './ranges.ts';

/** A range shorter than this is not worth a connection of its own. */
const MIN_RANGE_BYTES = 256 * 1024;

interface Stretch {
  start: number;
  end: number;
  /** Whether a connection is already working from its start. */
  busy: boolean;
  /** How many connections will share it. */
  shares: number;
}

function cutAtCursors([gapStart, gapEnd]: Range, cursors: number[]): Stretch[] {
  const inside = cursors.filter((cursor) => cursor > gapStart && cursor < gapEnd);
  const starts = [...new Set([gapStart, ...inside])].sort((a, b) => a - b);
  return starts.map((start, index) => {
    const busy = cursors.includes(start);
    return { start, end: starts[index + 1] ?? gapEnd, busy, shares: busy ? 1 : 0 };
  });
}

/**
 * Picks ranges for up to `count` more connections, given what is missing and where the running ones are.
 * Stretches that nobody is fetching come first; then the longest are divided evenly.
 */
export function planRanges(gaps: Range[], cursors: number[], count: number): Range[] {
  const stretches = gaps.flatMap((gap) => cutAtCursors(gap, cursors));
  const nextShare = ({ start, end, shares }: Stretch): number =>
    shares === 0 ? Number.POSITIVE_INFINITY : (end - start) / (shares + 1);

  for (let left = count; left > 0 && stretches.length > 0; left--) {
    const neediest = stretches.reduce((best, next) => (nextShare(next) > nextShare(best) ? next : best));
    if (nextShare(neediest) < MIN_RANGE_BYTES) break;
    neediest.shares++;
  }

  return stretches.flatMap(({ start, end, busy, shares }) => {
    const edge = (index: number): number => start + Math.round(((end - start) * index) / shares);
    return Array.from({ length: shares }, (_, index): Range => [edge(index), edge(index + 1)]).slice(
      busy ? 1 : 0,
    );
  });
}
