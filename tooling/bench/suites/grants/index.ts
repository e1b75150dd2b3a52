import { join } from 'node:path';
import {
  type AccessRequest,
  createGrants,
  createMemoryStore,
  type GrantRecord,
  type GrantStore,
} from '@fileferry/grants';
import { openRedisStore } from '@fileferry/grants/redis';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { createClient } from '@redis/client';
import type { Bench } from '../../harness/bench.ts';
import { race, timed } from '../../harness/race.ts';

const RECIPIENTS = 100;
const BATCH = 2000;
const CHECKS = 2000;
const ROUNDS = 50;
const REDIS_TIMEOUT_MS = 60_000;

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
    // The client's own limit of 5 s is too short for a bulk load on a busy machine.
    const client = createClient({ url: server.url, commandOptions: { timeout: REDIS_TIMEOUT_MS } });
    // A lost connection fails the command that is waiting. Unheard, it would also skip the clean-up.
    await client.on('error', () => {}).connect();
    bench.onEnd(() => client.destroy());
    return openRedisStore(client, { timeoutMs: REDIS_TIMEOUT_MS });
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
  return () => {
    // Made before the clock starts, and flat like requests from a network: V8 caches the text of few numbers.
    const requests: AccessRequest[] = structuredClone(
      Array.from({ length: CHECKS }, () => {
        number = (number + 104_729) % count;
        const { to: who, uri } = recordOf(number);
        return { who, uri: `${uri}/a.txt`, access: 'read' };
      }),
    );
    return timed(async () => {
      for (const request of requests) {
        if (!(await grants.check(request))) throw new Error(`The check of ${request.uri} failed.`);
      }
    });
  };
}

/** What a check costs in a large store, against a small one. */
export async function run(bench: Bench): Promise<void> {
  for (const [kind, open] of Object.entries(OPENERS)) {
    const name = `Check among 1,000,000 grants, ${kind}`;
    if (!bench.wants(name)) continue;
    const { few, many } = await race(
      {
        few: await checksOn(await open(bench, 'few'), 1000),
        many: await checksOn(await open(bench, 'many'), bench.scaled(1_000_000)),
      },
      ROUNDS,
    );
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
