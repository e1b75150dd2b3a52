import { expect, test } from 'vitest';
import { createAdaptiveRead } from '../src/files/reader.ts';

/** The numbers of the reads that blocked the event loop, on a disk where read `n` takes `msOf(n)`. */
async function blockingReads(count: number, msOf: (n: number) => number) {
  const blocked: number[] = [];
  let clock = 0;
  const spend = (n: number) => {
    clock += msOf(n);
    return n;
  };
  const read = createAdaptiveRead({
    blocking: (_buffer, n) => {
      blocked.push(n);
      return spend(n);
    },
    pooled: async (_buffer, n) => spend(n),
    now: () => clock,
  });
  for (let n = 0; n < count; n++) expect(await read(new Uint8Array(1), n)).toBe(n);
  return blocked;
}

test('a cached file is read on this thread after its first chunk', async () => {
  expect(await blockingReads(4, () => 0.1)).toEqual([1, 2, 3]);
});

test('a slow disk never blocks the event loop', async () => {
  expect(await blockingReads(100, () => 10)).toEqual([]);
});

test('a disk that is quick only after read-ahead blocks it ever more rarely', async () => {
  const isSlow = (n: number) => n % 4 === 3;
  const blocked = await blockingReads(4000, (n) => (isSlow(n) ? 10 : 0.1));
  expect(blocked.filter(isSlow).length).toBeLessThanOrEqual(8);
});

test('other work gets a turn between reads on this thread', async () => {
  let turns = 0;
  let next = setImmediate(function tick() {
    turns++;
    next = setImmediate(tick);
  });
  await blockingReads(11, () => 0);
  clearImmediate(next);
  expect(turns).toBeGreaterThanOrEqual(10);
});
