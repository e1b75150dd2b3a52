import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { startProcess } from '@fileferry/tooling/testing/process';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, it } from 'vitest';
import { download } from '../src/node.ts';
import { files, hashOf, makeCertificate, until } from './helpers.ts';

async function startFtp(...flags) {
  const [root, dir] = [tempDir(), tempDir()];
  writeFileSync(join(root, 'big'), files.big);
  const script = join(repoRoot, 'tooling/servers/ftp-server.py');
  const server = startProcess(requireTool('pyftpdlib'), [script, root, ...flags]);
  const host = `127.0.0.1:${await server.nextLine()}`;
  const commands = async () => (await server.kill()).stdout;
  return { root, dir, host, url: `ftp://${host}/big`, to: join(dir, 'out'), commands };
}

describeWithTools(['pyftpdlib', 'openssl'], 'FTP', () => {
  it('logs in, finds an escaped name and gunzips it', async () => {
    const { root, dir, host } = await startFtp();
    const gz = gzipSync(files.v1);
    writeFileSync(join(root, 'café 1.txt.gz'), gz);
    const task = download(`ftp://me:p%40ss@${host}/caf%C3%A9%201.txt.gz`, { dir, unpack: true });
    expect(hashOf((await task.result).path)).toBe(sha256(files.v1));
    expect(readdirSync(dir)).toEqual(['café 1.txt']);
    expect(task.getSnapshot()).toMatchObject({ bytes: gz.length, total: gz.length });
  });

  it('notices a short transfer that the server called complete, and continues it', async () => {
    const { url, to, commands } = await startFtp('--cut', '70000');
    await download(url, { to, retryDelayMs: 0 }).result;
    expect(hashOf(to)).toBe(sha256(files.big));
    expect(await commands()).toContain('REST 70000');
  });

  it('starts again when the file changed between calls', async () => {
    const { root, url, to } = await startFtp('--cut', '70000');
    await expect(download(url, { to, retries: 0 }).result).rejects.toMatchObject({ code: 'NETWORK' });
    writeFileSync(join(root, 'big'), files.big2);
    utimesSync(join(root, 'big'), 1e9, 1e9);
    const task = download(url, { to });
    await task.result;
    expect([hashOf(to), task.getSnapshot().restartReason]).toEqual([sha256(files.big2), 'changed']);
  });

  it.each([
    ['REST', 'no-ranges'],
    ['MDTM', 'unproven'],
  ])('starts again on a server without %s', async (command, reason) => {
    const { url, to } = await startFtp('--cut', '70000', '--without', command, 'EPSV');
    const task = download(url, { to, retryDelayMs: 0 });
    await task.result;
    expect([hashOf(to), task.getSnapshot().restartReason]).toEqual([sha256(files.big), reason]);
  });

  it.each(['refuse', 'ignore', 'hang-up'])(
    'falls back to PASV when a firewall meets EPSV with: %s',
    async (how) => {
      const { url, to, commands } = await startFtp('--block-epsv', how);
      await download(url, { to, retries: how === 'hang-up' ? 1 : 0, retryDelayMs: 0, idleTimeoutMs: 4500 })
        .result;
      expect(hashOf(to)).toBe(sha256(files.big));
      expect((await commands()).match(/^(EPSV|PASV)/gm)).toEqual(['EPSV', 'PASV']);
    },
  );

  it('pauses and resumes parallel ranges', async () => {
    const { url, to } = await startFtp();
    const task = download(url, { to, connections: 3, rateLimit: 8e6, retries: 0 });
    await until(task, ({ bytes }) => bytes > 0);
    task.pause();
    task.resume();
    await task.result;
    expect(hashOf(to)).toBe(sha256(files.big));
    expect(task.getSnapshot().resumedFrom).toBeGreaterThan(0);
  });

  it('fails at once on a missing file, a wrong password or a path that is no file', async () => {
    const { dir, host, to } = await startFtp('--without', 'SIZE');
    const failure = (url) => download(url, { to }).result.catch(({ code, status }) => [code, status]);
    expect(await failure(`ftp://${host}/missing`)).toEqual(['FTP_STATUS', 550]);
    expect(await failure(`ftp://me:wrong@${host}/big`)).toEqual(['FTP_STATUS', 530]);
    expect(await failure(`ftp://${host}/`)).toEqual(['INVALID_URL', undefined]);
    expect(await failure(`ftp://${host}/a%0D%0Ab`)).toEqual(['INVALID_URL', undefined]);
    expect(readdirSync(dir)).toEqual([]);
    expect(await download(`ftp://${host}/big`, { to }).result).toMatchObject({ bytes: 4_000_000 });
  });

  it.each([
    ['ftpes', []],
    ['ftps', ['--implicit']],
  ])('checks the certificate of %s', async (scheme, flags) => {
    const { cert, certFile, keyFile } = makeCertificate();
    const { host, to } = await startFtp('--tls', certFile, keyFile, ...flags);
    const url = `${scheme}://${host}/big`;
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'TLS' });
    await download(url, { to, ca: cert, retries: 0 }).result;
    expect(hashOf(to)).toBe(sha256(files.big));
  });
});
