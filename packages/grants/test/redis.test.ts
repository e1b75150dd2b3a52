import { openRedisStore } from '@fileferry/grants/redis';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { createClient, createClientPool } from '@redis/client';
import { expect, onTestFinished, test } from 'vitest';
import { openGrants } from './stores.ts';

const request = { uri: 'content://app/a', access: 'read' };
const grantIn = (grants) => grants.grant({ ...request, to: 'ann', persist: true });
const holdsIn = (grants) => grants.check({ ...request, who: 'ann' });

async function setUp(settings = []) {
  const { url, stop } = await startRedis(settings);
  onTestFinished(stop);
  return async (clientOptions, options = {}, create = createClient) => {
    const client = create({ url, ...clientOptions });
    await client.connect();
    onTestFinished(() => client.destroy());
    return openGrants({ store: await openRedisStore(client, { timeoutMs: 30_000, ...options }) });
  };
}

describeWithTools(['redis-server'], "a Redis client's own keyPrefix", () => {
  test('keeps applications apart, through a client or a pool', async () => {
    const open = await setUp();
    await grantIn(await open({ keyPrefix: 'staging:' }));
    const others = [
      await open({ keyPrefix: 'production:' }),
      await open({}),
      await open({ keyPrefix: 'staging:' }, {}, createClientPool),
    ];
    expect(await Promise.all(others.map(holdsIn))).toEqual([false, false, true]);
  });

  test('does not hide grants that were stored without it', async () => {
    const open = await setUp();
    await grantIn(await open({}));
    const client = { keyPrefix: 'app:' };
    await expect(open(client)).rejects.toThrow('useClientPrefix');
    expect(await holdsIn(await open(client, { useClientPrefix: false }))).toBe(true);
    expect(await holdsIn(await open(client, { useClientPrefix: true }))).toBe(false);
    expect(await holdsIn(await open(client))).toBe(false);
  });

  test('works for a user who may touch no other keys', async () => {
    const open = await setUp(['--user', 'app', 'on', '>secret', '~app:*', '+@all']);
    const grants = await open({ keyPrefix: 'app:', username: 'app', password: 'secret' });
    await grantIn(grants);
    expect(await holdsIn(grants)).toBe(true);
  });
});

test('what is no client is refused with the way to wrap it', async () => {
  await expect(openRedisStore(Promise.resolve())).rejects.toThrow('Wrap ioredis');
});
