import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Preferences } from '@fileferry/preferences';
import { openPreferences } from '@fileferry/preferences/node';
import { serializePreferences } from '@fileferry/preferences/xml';
import Conf from 'conf';
import type { Bench } from '../../harness/bench.ts';
import { race, timed } from '../../harness/race.ts';

const KEYS = 1000;

interface Stores {
  ours: Preferences;
  conf: Conf<Record<string, string>>;
}

const keysUpTo = (count: number): string[] => Array.from({ length: count }, (_, index) => `setting_${index}`);
const keys = keysUpTo(KEYS);
const keyAt = (index: number): string => keys[index % KEYS] as string;
const initialValue = (key: string): string => `the value of ${key}`;
const show = (value: number): string => String(Number(value.toPrecision(3)));

let writes = 0;

/** Never the stored value, so that no write can be skipped. */
const freshValue = (): string => `the value of write ${writes++}`;

/** The time of one of `count` operations. */
async function timeEach(count: number, work: (count: number) => unknown): Promise<{ ms: number }> {
  return { ms: (await timed(() => work(count))).ms / count };
}

function writeStore(bench: Bench, count: number): string {
  const file = join(bench.diskDir, `${count}.xml`);
  const entries = keysUpTo(count).map((key) => ({ key, type: 'string', value: initialValue(key) }) as const);
  writeFileSync(file, serializePreferences(entries));
  return file;
}

async function reads(bench: Bench, name: string, { ours, conf }: Stores): Promise<void> {
  const readWith = (get: (key: string) => unknown) => (count: number) => {
    for (let index = 0; index < count; index++) if (!get(keyAt(index))) throw new Error('A key is missing.');
  };
  const best = await race({
    ours: () =>
      timeEach(
        bench.scaled(1_000_000),
        readWith((key) => ours.get(key)),
      ),
    conf: () =>
      timeEach(
        bench.scaled(200),
        readWith((key) => conf.get(key)),
      ),
  });
  const figures = `${show(best.ours.ms * 1e6)} ns; conf ${show(best.conf.ms * 1e3)} µs`;
  bench.record({
    name,
    figures,
    value: best.conf.ms / best.ours.ms,
    unit: "× conf's speed",
    target: { atLeast: 1000 },
  });
}

async function commit(bench: Bench, name: string, { ours, conf }: Stores): Promise<void> {
  const commitWith = (set: (key: string, value: string) => unknown) => () =>
    timeEach(bench.scaled(200), async (count) => {
      for (let index = 0; index < count; index++) await set(keyAt(index), freshValue());
    });
  const best = await race({
    ours: commitWith((key, value) => ours.edit().putString(key, value).commit()),
    conf: commitWith((key, value) => conf.set(key, value)),
  });
  const figures = `${show(best.ours.ms)} ms; conf ${show(best.conf.ms)} ms`;
  bench.record({
    name,
    figures,
    value: best.ours.ms / best.conf.ms,
    unit: "× conf's time",
    target: { atMost: 0.9 },
  });
}

async function applies(bench: Bench, name: string, { ours, conf }: Stores): Promise<void> {
  const changed = keys.slice(0, bench.scaled(KEYS));
  const best = await race(
    {
      ours: () =>
        timed(() => {
          for (const key of changed) ours.edit().putString(key, freshValue()).apply();
          return ours.flush();
        }),
      conf: () =>
        timed(() => {
          for (const key of changed) conf.set(key, freshValue());
        }),
    },
    3,
  );
  const figures = `${show(best.ours.ms)} ms; conf ${show(best.conf.ms)} ms`;
  bench.record({
    name,
    figures,
    value: best.conf.ms / best.ours.ms,
    unit: "× conf's speed",
    target: { atLeast: 50 },
  });
}

async function opening(bench: Bench, name: string): Promise<void> {
  // Both sizes read the same number of keys in a round, so each pays its share of garbage collection.
  const openWith = (count: number) => {
    const file = writeStore(bench, count);
    return () =>
      timeEach((20 * KEYS) / count, async (times) => {
        for (let time = 0; time < times; time++) await (await openPreferences(file)).close();
      });
  };
  const best = await race({ small: openWith(KEYS), large: openWith(10 * KEYS) }, 9);
  const figures = `${show(best.large.ms)} ms; 1,000 keys ${show(best.small.ms)} ms`;
  bench.record({
    name,
    figures,
    value: best.large.ms / best.small.ms,
    unit: '× the time of 1,000',
    target: { atMost: 10 },
  });
}

/** Preferences beside conf, both on disk and holding the same 1,000 strings. */
export async function run(bench: Bench): Promise<void> {
  const ours = await openPreferences(writeStore(bench, KEYS));
  bench.onEnd(() => ours.close());
  const conf = new Conf<Record<string, string>>({ cwd: bench.diskDir });
  conf.store = Object.fromEntries(keys.map((key) => [key, initialValue(key)]));

  for (const [name, measure] of [
    ['one read', reads],
    ['one durable commit', commit],
    ['1,000 applies and a flush', applies],
  ] as const) {
    if (bench.wants(name)) await measure(bench, name, { ours, conf });
  }
  await ours.close();
  if (bench.wants('opening 10,000 keys')) await opening(bench, 'opening 10,000 keys');
}
