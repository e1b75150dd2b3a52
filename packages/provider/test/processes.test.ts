import { once } from 'node:events';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { startScript } from '@fileferry/tooling/testing/process';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ask, open, setUpGateway, statusOf } from './http.ts';
import { openSharedGrants } from './scripts/open-store.ts';

function twoGateways(newLocation) {
  test('a revoke on one gateway cuts the other, and a download that kill -9 cut is finished elsewhere', async () => {
    const big = seededBytes(24_000_000);
    const location = await newLocation();
    const { grants, close } = await openSharedGrants(location);
    onTestFinished(close);
    const { link, gateway, dir } = await setUpGateway({ grants, tree: { big } });
    const other = startScript(new URL('scripts/gateway.ts', import.meta.url), [location, dir]);
    const otherOrigin = await other.nextLine();

    const revoked = await link('big');
    const running = await open(`${otherOrigin}/${revoked.token}`);
    await gateway.links.revoke(revoked.id);
    expect(JSON.parse(await other.nextLine())).toMatchObject({ linkId: revoked.id, whole: false });
    await expect(buffer(running)).rejects.toThrow();

    const { url, token } = await link('big', { maxUses: 1 });
    const doomed = await open(`${otherOrigin}/${token}`);
    await once(doomed, 'readable');
    const head = doomed.read();
    expect(await statusOf(url)).toBe(404);
    await other.kill();
    const rest = await ask(url, { headers: { range: `bytes=${head.length}-` } });
    expect(Buffer.concat([head, rest.bytes]).equals(big)).toBe(true);
    expect(await statusOf(url)).toBe(404);
  });
}

describe('sharing SQLite', () => twoGateways(() => join(tempDir(), 'grants.db')));

describeWithTools(['redis-server'], 'sharing Redis', () =>
  twoGateways(async () => {
    const server = await startRedis();
    onTestFinished(server.stop);
    return server.url;
  }),
);
