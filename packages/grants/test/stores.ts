import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { createGrants, createMemoryStore } from '@fileferry/grants';
import { openRedisStore } from '@fileferry/grants/redis';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { createClient } from '@redis/client';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';

/** Runs a suite on every store. It gets a function that opens an empty one. */
export function describeEachStore(suite) {
  describe('in memory', () => suite(async () => createMemoryStore()));

  describe('in SQLite', () =>
    suite(async () => {
      const db = await openSqlite(join(tempDir(), 'grants.db'), { synchronous: 'normal' });
      onTestFinished(() => db.close());
      return openSqliteStore(db);
    }));

  describeWithTools(['redis-server'], 'in Redis', () => {
    let server: Awaited<ReturnType<typeof startRedis>>;
    let client: ReturnType<typeof createClient>;
    beforeAll(async () => {
      server = await startRedis();
      client = await createClient({ url: server.url }).connect();
    });
    afterAll(async () => {
      await client.close();
      await server.stop();
    });
    suite(() => openRedisStore(client, { keyPrefix: randomUUID(), timeoutMs: 30_000 }));
  });
}

/** Grants that are closed when the test ends. */
export function openGrants(options = {}) {
  const grants = createGrants(options);
  onTestFinished(() => grants.close());
  return grants;
}
