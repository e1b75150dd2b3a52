import { join } from 'node:path';
import { createGrants } from '@fileferry/grants';
import { openRedisStore } from '@fileferry/grants/redis';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { startScript } from '@fileferry/tooling/testing/process';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { createClient } from '@redis/client';
import { describe, expect, onTestFinished, test } from 'vitest';

const request = { uri: 'content://app/a', access: 'read' };

function startPeer(location) {
  const peer = startScript(new URL('scripts/peer.ts', import.meta.url), [location]);
  async function call(method, argument) {
    peer.child.stdin.write(`${JSON.stringify([method, argument])}\n`);
    return JSON.parse(await peer.nextLine());
  }
  return { call, kill: peer.kill };
}

async function redisForTest() {
  const server = await startRedis();
  onTestFinished(server.stop);
  return server;
}

function sharedByProcesses(newLocation) {
  test('processes count uses exactly, and only persisted grants outlive kill -9', async () => {
    const location = await newLocation();
    const peers = [startPeer(location), startPeer(location), startPeer(location)];
    await Promise.all(peers.map((peer) => peer.call('list', {})));
    const [owner, other] = peers;

    await owner.call('grant', { ...request, to: 'limited', maxUses: 50, persist: true });
    const uses = peers.flatMap((peer) =>
      Array.from({ length: 30 }, () => peer.call('use', { ...request, who: 'limited' })),
    );
    expect((await Promise.all(uses)).filter(Boolean)).toHaveLength(50);

    const { id } = await owner.call('grant', { ...request, to: 'kept', persist: true });
    await owner.call('grant', { ...request, to: 'brief' });
    await expect.poll(() => other.call('check', { ...request, who: 'brief' })).toBe(true);
    await owner.kill();
    await expect.poll(() => other.call('check', { ...request, who: 'brief' })).toBe(false);
    expect(await other.call('check', { ...request, who: 'kept' })).toBe(true);
    await peers[2].call('revoke', { id });
    expect(await other.call('check', { ...request, who: 'kept' })).toBe(false);
  });
}

describe('SQLite', () => sharedByProcesses(() => join(tempDir(), 'grants.db')));

describeWithTools(['redis-server'], 'Redis', () => {
  sharedByProcesses(async () => (await redisForTest()).url);

  test('a server that hangs denies access until it is back', async () => {
    const server = await redisForTest();
    const client = await createClient({ url: server.url }).connect();
    onTestFinished(() => client.destroy());
    const grants = createGrants({ store: await openRedisStore(client) });
    await grants.grant({ ...request, to: 'bob', persist: true });
    server.signal('SIGSTOP');
    expect(await grants.check({ ...request, who: 'bob' })).toBe(false);
    server.signal('SIGCONT');
    await expect.poll(() => grants.check({ ...request, who: 'bob' })).toBe(true);
  });
});
