import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { createGrants, createMemoryStore } from '@fileferry/grants';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openBytes } from '@fileferry/provider';
import { createFileProvider, createGateway, share } from '@fileferry/provider/node';
import { openSqlite } from '@fileferry/sqlite/node';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bytesOf, ROOT, setUpFiles } from './files.ts';
import { ask, open, setUpGateway, statusOf } from './http.ts';
import { TUS } from './tus.ts';

test('share serves one file until it is revoked', async () => {
  const link = await share(setUpFiles().path('docs/a.txt'));
  expect(link.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{40}$/);
  expect((await ask(link.url)).text).toBe('alpha');
  await link.revoke();
  expect(await statusOf(link.url)).toBe(404);
  await link.close();
  await expect(ask(link.url)).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});

test('the store holds no token, and visitors see no label', async () => {
  const store = createMemoryStore();
  const { link } = await setUpGateway({ grants: createGrants({ store }) });
  const { token, url } = await link('docs?displayName=Reports', { label: 'for Bob' });
  const stored = JSON.stringify(await store.find({ by: 'all' }));
  expect([stored.includes('for Bob'), stored.includes(token)]).toEqual([true, false]);
  const { text } = await ask(url);
  expect([text.includes('Reports'), text.includes('for Bob'), text.includes('docs')]).toEqual([
    true,
    false,
    false,
  ]);
});

test('links are grants, and other grants are not links', async () => {
  const { link, grants, gateway } = await setUpGateway();
  const other = await grants.grant({ to: 'bob', uri: ROOT, access: 'read' });
  const { url } = await link('docs/a.txt');
  expect(await gateway.links.list()).toMatchObject([{ displayName: 'a.txt', kind: 'file' }]);
  expect(await gateway.links.revoke(other.id)).toBe(false);
  await grants.revoke({ uri: `${ROOT}/docs` });
  expect(await statusOf(url)).toBe(404);
});

test('a link that could never work is refused when it is made', async () => {
  const { link, grants } = await setUpGateway();
  await expect(link('none.txt')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(link('../other/x')).rejects.toMatchObject({ code: 'OUTSIDE_ROOT' });
  expect(() => createGateway({ grants, baseUrl: 'example.com' })).toThrow(/baseUrl must be/);
  expect(() => createGateway({ grants, maxUploadBytes: Number.NaN })).toThrow(/maxUploadBytes must be/);
});

test('a misspelt limit is refused, and makes no link without it', async () => {
  const { link, grants, gateway, path } = await setUpGateway();
  await expect(link('docs', { maxDownloads: 1 })).rejects.toThrow('has no option "maxDownloads"');
  await expect(share(path('docs'), { grants, expires: '10m' })).rejects.toThrow('has no option "expires"');
  expect(() => createGateway({ grants, maxUpload: 5 })).toThrow('has no option "maxUpload"');
  expect(await gateway.links.list()).toEqual([]);
});

test('calls of the wrong shape are refused', async () => {
  const { gateway } = await setUpGateway();
  const invalid = { code: 'INVALID_ARGUMENT' };
  for (const call of [share, gateway.links.create, gateway.links.revoke]) {
    await expect(call()).rejects.toMatchObject(invalid);
  }
  await expect(gateway.links.create({ uri: ROOT, label: 5 })).rejects.toMatchObject(invalid);
  await expect(gateway.listen(8080)).rejects.toMatchObject(invalid);
  expect(() => createGateway({})).toThrow('createGrants()');
});

test.each(['', null])('the host %j means loopback, not every interface', async (host) => {
  const { gateway } = await setUpGateway();
  expect((await gateway.listen({ host })).url).toMatch(/^http:\/\/127\.0\.0\.1:/);
});

test('a server that was starting when its gateway closed does not stay', async () => {
  const { gateway } = await setUpGateway();
  const refused = expect(gateway.listen()).rejects.toMatchObject({ code: 'CANNOT_LISTEN' });
  await gateway.close();
  await refused;
});

test('a share can be closed again after its grants', async () => {
  const grants = createGrants();
  const link = await share(setUpFiles().dir, { grants, baseUrl: 'https://example.com' });
  expect(await statusOf(`http://127.0.0.1:${link.port}/${link.token}`)).toBe(200);
  await link.close();
  await grants.close();
  await expect(link.close()).resolves.toBeUndefined();
});

test('Hono logs a cut download as one line', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { link, gateway } = await setUpGateway({ mount: 'Hono', tree: { big: Buffer.alloc(40_000_000) } });
  const { id, url } = await link('big');
  await open(url);
  await gateway.links.revoke(id);
  await expect.poll(() => logged.mock.calls).toHaveLength(1);
  expect(format(...logged.mock.calls[0])).toMatch(/^.*The gateway cut a transfer.*$/);
});

test('opens link format 2, with its password, its exclusions and an unfinished upload', async () => {
  vi.setSystemTime(2000);
  onTestFinished(() => void vi.useRealTimers());
  const dir = tempDir();
  cpSync(join(repoRoot, 'tooling/formats/links-v2'), dir, { recursive: true });
  const db = await openSqlite(join(dir, 'links.db'));
  onTestFinished(() => db.close());
  const { origin } = await setUpGateway({
    grants: createGrants({ store: await openSqliteStore(db) }),
    providers: [
      createFileProvider({ authority: 'app', roots: [{ name: 'files', dir: join(dir, 'folder') }] }),
    ],
  });
  const upload = new URL(readFileSync(join(dir, 'upload-path.txt'), 'utf8').trim(), origin);
  const [url, auth] = [origin + upload.pathname, ':sésame'];
  const headers = { ...TUS, 'content-type': 'application/offset+octet-stream', 'upload-offset': 4 };
  expect(await statusOf(upload.href, { method: 'PATCH', auth, headers, body: '456789' })).toBe(204);
  expect((await ask(`${url}/new/digits.txt`, { auth })).text).toBe('0123456789');
  expect([await statusOf(url), await statusOf(`${url}/secret.key`, { auth })]).toEqual([401, 404]);
});

test('opens link format 3, with the lines of a global ignore file', async () => {
  const dir = tempDir();
  cpSync(join(repoRoot, 'tooling/formats/links-v3'), dir, { recursive: true });
  const db = await openSqlite(join(dir, 'links.db'));
  onTestFinished(() => db.close());
  const { origin } = await setUpGateway({
    grants: createGrants({ store: await openSqliteStore(db) }),
    tree: { 'docs/secret.key': 'SECRET' },
  });
  const url = `${origin}/${readFileSync(join(dir, 'token.txt'), 'utf8').trim()}`;
  expect([await statusOf(`${url}/a.txt`), await statusOf(`${url}/secret.key`)]).toEqual([200, 404]);
});

test('a link has the oldest format that can hold it', async () => {
  const { link, grants } = await setUpGateway();
  const formatOf = async (options) =>
    (await grants.list({ id: (await link('docs', options)).id }))[0].notes.linkFormat;
  const options = [
    { page: true, exclude: { patterns: [] } },
    { exclude: { hidden: true } },
    { password: 'x' },
    { exclude: { gitignore: true, globalIgnore: ['.env'] } },
  ];
  expect(await Promise.all(options.map(formatOf))).toEqual([1, 2, 2, 3]);
});

test('opens link format 1 with its unfinished download, and refuses a newer one', async () => {
  vi.setSystemTime(2000);
  onTestFinished(() => void vi.useRealTimers());
  const [samples, file] = [join(repoRoot, 'tooling/formats/links-v1'), join(tempDir(), 'links.db')];
  copyFileSync(join(samples, 'links.db'), file);
  const db = await openSqlite(file);
  onTestFinished(() => db.close());
  const grants = createGrants({ store: await openSqliteStore(db) });
  const digits = (uri) => openBytes(bytesOf('0123456789'), { uri, displayName: 'digits.txt', version: '1' });
  const provider = {
    authority: 'app',
    query: async (uri) => digits(uri).info,
    openFile: async (uri) => digits(uri),
  };
  const gateway = createGateway({ grants, providers: [provider] });

  const links = await gateway.links.list();
  expect(links).toMatchObject([{ displayName: 'digits.txt', label: 'for Bob', usesLeft: 0 }]);
  const url = `http://localhost/${readFileSync(join(samples, 'token.txt'), 'utf8').trim()}`;
  expect(await (await gateway.fetch(new Request(url, { headers: { range: 'bytes=4-' } }))).text()).toBe(
    '456789',
  );
  await gateway.close();
  await grants.updateNotes(links[0].id, (notes) => ({ ...notes, linkFormat: 4 }));
  await expect(gateway.links.list()).rejects.toMatchObject({
    code: 'NEWER_FORMAT',
    message: expect.stringMatching(/has format 4.*Upgrade/),
  });
});

test('requests that come together share a read of the store, and later ones never do', async () => {
  const store = createMemoryStore();
  const { gateway, link } = await setUpGateway({ grants: createGrants({ store }) });
  const [first, second] = [await link('docs/a.txt'), await link('docs/a.txt')];
  const head = async ({ url }) => (await gateway.fetch(new Request(url, { method: 'HEAD' }))).status;
  const find = store.find;
  const reads = vi.spyOn(store, 'find');
  expect(await Promise.all([head(first), head(second), head(first)])).toEqual([200, 200, 200]);
  expect(reads).toHaveBeenCalledTimes(2);

  const held = [];
  reads.mockImplementationOnce(async (query) => {
    const found = await find(query);
    await new Promise((resolve) => held.push(resolve));
    return found;
  });
  const early = head(first);
  await vi.waitUntil(() => held.length > 0);
  await gateway.links.revoke(first.id);
  expect(await head(first)).toBe(404);
  held[0]();
  await early;
});
