/** Bytes from `start` up to, but not including, `end`. */
export type Range = readonly [start: number, end: number];

/** A set of byte positions, kept as sorted ranges that do not touch. */
export class Ranges {
  #ranges: Range[] = [];

  constructor(ranges: Iterable<Range> = []) {
    for (const [start, end] of ranges) this.add(start, end);
  }

  /** The ranges as they are now. Later additions do not change the list. */
  get list(): readonly Range[] {
    return this.#ranges;
  }

  /** How many bytes are in the set. */
  get size(): number {
    return this.#ranges.reduce((sum, [start, end]) => sum + end - start, 0);
  }

  /** How many bytes are there from position 0 on, without a gap. */
  get prefix(): number {
    const first = this.#ranges[0];
    return first?.[0] === 0 ? first[1] : 0;
  }

  add(start: number, end: number): void {
    if (end <= start) return;
    const before = this.#ranges.filter((range) => range[1] < start);
    const after = this.#ranges.filter((range) => range[0] > end);
    const touched = this.#ranges.slice(before.length, this.#ranges.length - after.length);
    const merged: Range = [
      Math.min(start, touched[0]?.[0] ?? start),
      Math.max(end, touched.at(-1)?.[1] ?? end),
    ];
    this.#ranges = [...before, merged, ...after];
  }

  /** How many bytes are missing from `position` on, up to the next one in the set. */
  roomAt(position: number): number {
    const next = this.#ranges.find((range) => range[1] > position);
    return next ? Math.max(0, next[0] - position) : Number.POSITIVE_INFINITY;
  }

  /** What is missing from a file of `size` bytes. */
  gaps(size: number): Range[] {
    const gaps: Range[] = [];
    let position = 0;
    for (const [start, end] of [...this.#ranges, [size, size] as const]) {
      if (Math.min(start, size) > position) gaps.push([position, Math.min(start, size)]);
      position = end;
    }
    return gaps;
  }
}
