import { join } from 'node:path';
import type { Bench } from '../../harness/bench.ts';
import { race, timed } from '../../harness/race.ts';
import { openFilled, watchedWriter } from './posts.ts';

const WRITES = 200;

async function writesAmong(bench: Bench, count: number): Promise<() => Promise<{ ms: number }>> {
  const posts = await openFilled(join(bench.diskDir, `watched-${count}.db`), count);
  bench.onEnd(posts.close);
  const write = watchedWriter(posts, count);
  return () =>
    timed(async () => {
      for (let done = 0; done < WRITES; done++) await write();
    });
}

/** What a write and the update of a watched page cost in a large table, against a small one. */
export async function watchedPut(bench: Bench): Promise<void> {
  const name = 'One put with a watched page, among 1,000,000 rows';
  if (!bench.wants(name)) return;
  const { few, many } = await race({
    few: await writesAmong(bench, bench.scaled(10_000)),
    many: await writesAmong(bench, bench.scaled(1_000_000)),
  });
  bench.record({
    name,
    value: many.ms / few.ms,
    unit: '× the time among 10,000',
    target: { atMost: 1.5 },
    figures: `${(many.ms / WRITES).toFixed(2)} ms; ${(few.ms / WRITES).toFixed(2)} ms among 10,000`,
  });
}
