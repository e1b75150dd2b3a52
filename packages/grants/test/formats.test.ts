import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openRedisStore } from '@fileferry/grants/redis';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { createClient } from '@redis/client';
import { expect, onTestFinished, test } from 'vitest';
import { openGrants } from './stores.ts';

const sample = (name) => join(repoRoot, 'tooling/formats/grants-v1', name);

/** Both samples hold the same three grants. */
async function expectSampleGrants(store) {
  const grants = openGrants({ store, now: () => 2000 });
  expect(await grants.list()).toMatchObject([
    { to: 'ann', uri: 'content://app/docs', access: 'read-write', prefix: true, notes: { reason: 'é' } },
    { to: 'bob', uri: 'content://app/docs/caf%C3%A9.txt', access: 'read', usesLeft: 2, expiresAt: 9000 },
    { to: 'cy', access: 'write', persisted: undefined },
  ]);
  expect(await grants.use({ who: 'bob', uri: 'content://app/docs/café.txt', access: 'read' })).toBe(true);
  await grants.revoke({ to: 'ann' });
  await grants.revoke({ uri: 'content://app/inbox' });
  expect(await store.find({ by: 'all' })).toEqual([]);
}

test('opens SQLite format 1, and refuses a newer one', async () => {
  const file = join(tempDir(), 'grants.db');
  copyFileSync(sample('grants.db'), file);
  const db = await openSqlite(file);
  onTestFinished(() => db.close());
  await expectSampleGrants(await openSqliteStore(db));
  await db.run('UPDATE fileferry_migrations SET version = 99');
  await expect(openSqliteStore(db)).rejects.toMatchObject({ name: 'GrantError', code: 'NEWER_FORMAT' });
});

describeWithTools(['redis-server'], 'Redis', () => {
  test('opens format 1, and refuses a newer one', async () => {
    const server = await startRedis();
    onTestFinished(server.stop);
    const client = await createClient({ url: server.url }).connect();
    onTestFinished(() => client.destroy());
    for (const command of JSON.parse(readFileSync(sample('redis-commands.json'), 'utf8'))) {
      await client.sendCommand(command);
    }
    await expectSampleGrants(await openRedisStore(client, { timeoutMs: 30_000 }));
    await client.set('{fileferry:grants}:format', '99');
    await expect(openRedisStore(client, { timeoutMs: 30_000 })).rejects.toMatchObject({
      code: 'NEWER_FORMAT',
    });
  });
});
