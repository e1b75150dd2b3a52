import { join } from 'node:path';
import { createGrants, createMemoryStore, type GrantRecord, type GrantStore } from '@fileferry/grants';
import { openRedisStore } from '@fileferry/grants/redis';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { createClient } from '@redis/client';
import type { Bench } from '../../harness/bench.ts';
import { race, timed } from '../../harness/race.ts';

const RECIPIENTS = 100;
const BATCH = 10_000;
const CHECKS = 5000;

const OPENERS: Record<string, (bench: Bench, name: string) => Promise<GrantStore>> = {
  memory: async () => createMemoryStore(),
  async SQLite(bench, name) {
    const db = await openSqlite(join(bench.diskDir, `${name}.db`));
    bench.onEnd(() => db.close());
    return openSqliteStore(db);
  },
  async Redis(bench) {
    const server = await startRedis();
    bench.onEnd(server.stop);
    const client = await createClient({ url: server.url }).connect();
    bench.onEnd(() => client.close());
    return openRedisStore(client, { timeoutMs: 60_000 });
  },
};

/** The recipients stay few, so that each of them holds more as the store grows. */
function recordOf(number: number): GrantRecord {
  const [to, uri] = [`user-${number % RECIPIENTS}`, `content://bench/files/${number}`];
  const lifetime = { temporary: 0, persisted: 1, persistable: true, createdAt: 0 };
  return { id: String(number), revision: 1, to, uri, prefix: true, ...lifetime };
}

/** Fills a store in bulk, and gives a timed round of checks on grants from all over it. */
async function checksOn(store: GrantStore, count: number): Promise<() => Promise<{ ms: number }>> {
  for (let start = 0; start < count; start += BATCH) {
    const length = Math.min(BATCH, count - start);
    await store.commit(Array.from({ length }, (_, index) => ({ after: recordOf(start + index) })));
  }
  const grants = createGrants({ store });
  let number = 0;
  return () =>
    timed(async () => {
      for (let done = 0; done < CHECKS; done++) {
        number = (number + 104_729) % count;
        const { to: who, uri } = recordOf(number);
        const isAllowed = await grants.check({ who, uri: `${uri}/a.txt`, access: 'read' });
        if (!isAllowed) throw new Error(`The check of ${uri} failed.`);
      }
    });
}

/** What a check costs in a large store, against a small one. */
export async function run(bench: Bench): Promise<void> {
  for (const [kind, open] of Object.entries(OPENERS)) {
    const name = `Check among 1,000,000 grants, ${kind}`;
    if (!bench.wants(name)) continue;
    const { few, many } = await race({
      few: await checksOn(await open(bench, 'few'), 1000),
      many: await checksOn(await open(bench, 'many'), bench.scaled(1_000_000)),
    });
    const each = ({ ms }: { ms: number }): string => `${((ms * 1000) / CHECKS).toFixed(1)} µs`;
    bench.record({
      name,
      value: many.ms / few.ms,
      unit: '× the time among 1,000',
      target: { atMost: 2 },
      figures: `${each(many)} a check; ${each(few)} among 1,000`,
    });
  }
}
