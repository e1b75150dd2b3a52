import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get, request } from 'node:http';
import { join } from 'node:path';
import { migrate } from '@fileferry/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { startProcess } from '@fileferry/tooling/testing/process';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { MAIN, startHub } from './support/hub.ts';
import { serve, serveHalf } from './support/origin.ts';

const DOCUMENTS = 'content://fileferry.hub/documents';

const contentUrl = (hub, query) => `${hub.url}api/content?${new URLSearchParams(query)}`;

async function failedStart(env) {
  const { code, stderr } = await startProcess(process.execPath, [MAIN], {
    env: { FILEFERRY_HOME: tempDir(), PORT: '0', ...env },
  }).result;
  expect(code).toBe(1);
  expect(stderr).not.toMatch(/\n\s+at /);
  return stderr;
}

describe('the control API', () => {
  test('refuses a foreign Host, Origin or site', async () => {
    const hub = await startHub();
    const { host, port } = new URL(hub.url);
    const statusWith = async (headers) => {
      const [response] = await once(get(`${hub.url}api/state`, { headers }), 'response');
      return response.destroy().statusCode;
    };
    expect(await statusWith({ origin: `http://${host}`, 'sec-fetch-site': 'same-origin' })).toBe(200);
    expect(await statusWith({ host: `localhost:${port}` })).toBe(200);
    for (const headers of [
      { host: `example.com:${port}` },
      { host: `localhost.example.com:${port}` },
      { origin: 'https://example.com' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect(await statusWith(headers), JSON.stringify(headers)).toBe(403);
    }
  });

  test('names what is wrong with a command', async () => {
    const hub = await startHub();
    await expect(hub.call('toString')).rejects.toThrow('There is no command toString');
    await expect(hub.call('downloads.add', { url: 7, unpack: false })).rejects.toThrow('Bad url');
    await expect(hub.call('downloads.add', { url: 'file:///a', unpack: false })).rejects.toThrow(/http/);
    await expect(hub.call('files.list', { uri: 'x'.repeat(70_000) })).rejects.toThrow('64 KiB');
    await expect(hub.call('settings.set', { key: 'gallery_count', value: 51 })).rejects.toThrow('50');
    await expect(hub.call('nearby.search')).rejects.toThrow('Nearby is off');
  });

  test('stays inside the roots, and deletes a symlink rather than its target', async () => {
    const hub = await startHub();
    const outside = tempDir();
    writeFileSync(join(outside, 'kept.txt'), 'kept');
    symlinkSync(outside, hub.path('Documents/out'));
    hub.write('Documents/real.txt', 'real');
    symlinkSync('real.txt', hub.path('Documents/alias.txt'));

    for (const uri of [
      `${DOCUMENTS}/out/kept.txt`,
      `${DOCUMENTS}/..%2F..%2Fhub.db`,
      `${DOCUMENTS}/.`,
      'content://another.app/documents/real.txt',
    ]) {
      expect((await fetch(contentUrl(hub, { uri }))).status, uri).toBe(400);
      await expect(hub.call('files.delete', { uri }), uri).rejects.toThrow();
    }
    for (const name of ['../a.txt', 'out/a.txt']) {
      const response = await fetch(contentUrl(hub, { folder: DOCUMENTS, name }), {
        method: 'PUT',
        body: 'a',
      });
      expect(response.status, name).toBe(400);
    }
    expect(readdirSync(outside)).toEqual(['kept.txt']);
    await hub.call('files.delete', { uri: `${DOCUMENTS}/alias.txt` });
    expect(readdirSync(hub.path('Documents'))).toEqual(['out', 'real.txt']);
  });

  test('serves a stored page in a sandbox, by range and by tag', async () => {
    const hub = await startHub();
    hub.write('Documents/a.html', '<script>1</script>');
    const url = contentUrl(hub, { uri: `${DOCUMENTS}/a.html` });
    const part = await fetch(url, { headers: { range: 'bytes=1-6' } });
    expect([part.status, await part.text()]).toEqual([206, 'script']);
    expect(part.headers.get('content-security-policy')).toMatch(/^sandbox;/);
    expect((await fetch(url, { headers: { 'if-none-match': part.headers.get('etag') } })).status).toBe(304);
  });

  test('keeps every name whole and in sight, and brings back a top-level folder', async () => {
    const hub = await startHub();
    const names = async (uri) =>
      (await hub.call('files.list', { uri })).map(({ displayName }) => displayName);
    rmSync(hub.path('Documents'), { recursive: true });
    expect(await names(DOCUMENTS)).toEqual([]);

    await hub.call('files.createFolder', { folder: DOCUMENTS, name: '2025/26' });
    for (const name of ['.mine.0a1b2c3d.part', '.fileferry-partial-old/a.txt', '.profile']) {
      await fetch(contentUrl(hub, { folder: DOCUMENTS, name }), { method: 'PUT', body: 'a' });
    }
    expect((await names(DOCUMENTS)).sort()).toEqual([
      '.profile',
      '2025_26',
      '_fileferry-partial-old',
      '_mine.0a1b2c3d.part',
    ]);
  });

  test('keeps nothing of an upload that is cut short', async () => {
    const hub = await startHub();
    const drafts = () => readdirSync(join(hub.home, 'hub/cache/drafts'));
    const upload = request(contentUrl(hub, { folder: DOCUMENTS, name: 'a.txt' }), { method: 'PUT' });
    upload.on('error', () => {}).write('half');
    await expect.poll(drafts).toHaveLength(1);
    upload.destroy();
    await expect.poll(drafts).toEqual([]);
    expect(existsSync(hub.path('Documents/a.txt'))).toBe(false);
  });
});

describe('starting and stopping', () => {
  test('says why it cannot, without a stack trace', async () => {
    const hub = await startHub();
    hub.write('a file', '');
    expect(await failedStart({ PORT: 'eighty' })).toContain('PORT must be a number');
    expect(await failedStart({ PORT: new URL(hub.url).port })).toContain('Set PORT to another');
    expect(await failedStart({ FILEFERRY_HOME: hub.home })).toContain('Another hub is using');
    expect(await failedStart({ FILEFERRY_HOME: hub.path('a file') })).toContain('Cannot keep files in');
    expect(await hub.process.kill('SIGTERM')).toMatchObject({ code: 0 });
  });

  test('stops on Ctrl+C while a gallery picture is stalled', async () => {
    const [hub, pictures] = await Promise.all([startHub(), serveHalf(Buffer.alloc(400_000))]);
    const url = `${pictures.url}/dog.jpg`;
    const api = await serve((_, response) =>
      response.end(JSON.stringify({ status: 'success', message: url })),
    );
    const picture = async () => (await hub.state()).gallery.pictures[0];
    await hub.call('settings.set', { key: 'gallery_api', value: api });
    await expect.poll(picture).toMatchObject({ url });
    await hub.call('gallery.fetch', { url });
    await expect.poll(picture).toMatchObject({ progress: { bytes: 200_000 } });
    expect(await hub.process.kill('SIGINT')).toMatchObject({ code: 0, stderr: '' });
  });

  test('reaches its samples on a machine that is set up for a proxy', async () => {
    const proxy = await serve((_, response) => response.writeHead(403).end());
    const hub = await startHub({ env: { http_proxy: proxy } });
    const url = new URL('amber-sound.png', (await hub.state()).samples[0].url).href;
    await hub.call('downloads.add', { url, unpack: false });
    await expect.poll(async () => (await hub.state()).downloads[0].status).toBe('done');
  });
});

describe('the stored format', () => {
  function copyOfVersion1() {
    const home = tempDir();
    cpSync(join(repoRoot, 'tooling/formats/hub-v1'), join(home, 'hub'), { recursive: true });
    return home;
  }

  test('version 1 opens whole', async () => {
    const hub = await startHub({ home: copyOfVersion1() });
    const { sharing, settings } = await hub.state();
    expect(sharing.uses).toMatchObject([{ name: 'note.txt', direction: 'download', bytes: 6, whole: true }]);
    expect(await (await fetch(sharing.links[0].url)).text()).toBe(
      readFileSync(hub.path('Documents/note.txt'), 'utf8'),
    );
    expect(settings.items[0].items[0]).toMatchObject({ key: 'theme', value: 'dark' });
    await expect
      .poll(async () => (await hub.state()).gallery)
      .toMatchObject({ pictures: { length: 2 }, favourites: [{ title: 'amber sound', unsynced: true }] });
  });

  test('a newer version is refused', async () => {
    const home = copyOfVersion1();
    const db = await openSqlite(join(home, 'hub/hub.db'));
    await migrate(db, 'hub', [[], ['CREATE TABLE from_the_future (a)']]);
    await db.close();
    expect(await failedStart({ FILEFERRY_HOME: home })).toMatch(/newer|upgrade/i);
  });
});
