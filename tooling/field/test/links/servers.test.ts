import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startRedis } from '@fileferry/tooling/servers/redis';
import { freePort } from '@fileferry/tooling/testing/ports';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { outputOf, type Project } from '../../src/project.ts';
import { folderWith, installGateway, startGateway, startProxy } from './gateway.ts';

const PIECE = 500_000;
const film = seededBytes(8 * PIECE + 1);

/** Three primaries that share the slots. Gives the address of one. */
async function startCluster() {
  const nodes = [];
  while (nodes.length < 3) {
    const settings = [
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      String(await freePort()),
      '--dir',
      tempDir(),
    ];
    const { url, stop } = await startRedis(settings);
    onTestFinished(stop);
    nodes.push(new URL(url));
  }
  const ask = async (...args) => (await promisify(execFile)(requireTool('redis-cli'), args)).stdout;
  await ask('--cluster', 'create', ...nodes.map(({ host }) => host), '--cluster-yes');
  for (const { port } of nodes) {
    await expect
      .poll(() => ask('-p', port, 'cluster', 'info'), { timeout: 60_000 })
      .toContain('cluster_state:ok');
  }
  return nodes[0].href.replace(/\/$/, '');
}

describeWithTools(['nginx', 'redis-server', 'redis-cli'], 'with tus-js-client, nginx and Redis', () => {
  let project: Project;
  beforeAll(async () => {
    project = await installGateway(
      'tus-js-client@4.3.1',
      '@redis/client@6.4.0',
      'ioredis@5.9.2',
      'libsql@0.5.29',
    );
  });

  function upload(options) {
    const file = join(folderWith({ 'Füße 1.bin': film }), 'Füße 1.bin');
    return project.node('tus-upload.js', [file, JSON.stringify({ chunkSize: PIECE, ...options })]);
  }

  function expectOnlyFilm(dir) {
    expect(readdirSync(dir)).toEqual(['Füße 1.bin']);
    expect(readFileSync(join(dir, 'Füße 1.bin')).equals(film)).toBe(true);
  }

  test('an upload behind nginx, under a path and a password, outlives kill -9 of the gateway', async () => {
    const settings = { dir: tempDir(), sqlite: join(tempDir(), 'links.db'), port: await freePort() };
    const first = await startGateway(project, settings);
    const proxy =
      await startProxy(`location /files/ { proxy_pass ${first.origin}/; error_page 502 = @restarting; }
      location @restarting { return 423; }`);
    const { token } = await first.call('link', '', { access: 'write', maxUses: 1, password: 'sesame' });
    const headers = { Authorization: `Basic ${btoa(':sesame')}` };
    const client = upload({ endpoint: `${proxy}/files/${token}`, headers, pauseAt: 3 * PIECE });
    const { paused } = JSON.parse(await client.nextLine());
    await first.kill();
    client.child.stdin.write('go on\n');
    await startGateway(project, settings);
    await outputOf(client);
    expectOnlyFilm(settings.dir);
    const resumed = await fetch(paused, {
      method: 'HEAD',
      headers: { ...headers, 'Tus-Resumable': '1.0.0' },
    });
    expect(resumed.headers.get('upload-offset')).toBe(String(film.length));
  });

  test('takes the ways in which the client can send, and its cancelling', async () => {
    for (const options of [
      { uploadDataDuringCreation: true },
      { overridePatchMethod: true, chunkSize: 1e9 },
    ]) {
      const dir = tempDir();
      const { url } = await (await startGateway(project, { dir })).call('link', '', { access: 'write' });
      await outputOf(upload({ endpoint: url, ...options }));
      const cancelled = upload({ endpoint: url, pauseAt: PIECE });
      await cancelled.nextLine();
      cancelled.child.stdin.write('terminate\n');
      await outputOf(cancelled);
      expectOnlyFilm(dir);
    }
  });

  test('gateways on a Redis Cluster share an upload, a name and a revoke, and a prefix keeps a third apart', async () => {
    const settings = { dir: tempDir(), cluster: await startCluster(), keyPrefix: 'production:' };
    const [one, two, staging] = await Promise.all(
      [settings, settings, { ...settings, keyPrefix: 'staging:' }].map((each) => startGateway(project, each)),
    );
    const byOffset = `if ($http_upload_offset ~ "^[13]") { proxy_pass ${two.origin}; } proxy_pass ${one.origin};`;
    const proxy = await startProxy(`location / { ${byOffset} }`);
    const { token, url } = await one.call('link', '', { access: 'read-write' });
    await outputOf(upload({ endpoint: `${proxy}/${token}`, retryDelays: [] }));
    expectOnlyFilm(settings.dir);
    expect((await fetch(`${staging.origin}/${token}`)).status).toBe(404);

    await fetch(`${url}/note`, { method: 'PUT', body: 'first' });
    for (let round = 0; round < 5; round++) {
      const headers = { 'If-Match': (await fetch(`${url}/note`, { method: 'HEAD' })).headers.get('etag') };
      const put = async ({ origin }) =>
        (await fetch(`${origin}/${token}/note`, { method: 'PUT', headers, body: origin })).status;
      expect((await Promise.all([one, two, one, two].map(put))).sort()).toEqual([200, 412, 412, 412]);
    }

    const client = upload({ endpoint: `${proxy}/${token}`, pauseAt: 2 * PIECE });
    await client.nextLine();
    expect(await two.call('revoke', url)).toBe(true);
    client.child.stdin.write('go on\n');
    await expect(outputOf(client)).rejects.toThrow('response code: 404');
    expect(readdirSync(settings.dir)).toEqual(['Füße 1.bin', 'note']);
  });

  test('ioredis keeps its prefix through the wrapper', async () => {
    const { url, stop } = await startRedis();
    onTestFinished(stop);
    expect(await outputOf(project.node('ioredis.js', [url]))).toBe('true\nfalse\n');
  });
});
