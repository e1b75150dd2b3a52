import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGrants, createMemoryStore } from '@fileferry/grants';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import express from 'express';
import { describe, expect, onTestFinished, test } from 'vitest';
import { setUpFiles } from './files.ts';
import { ask, begin, MOUNTS, openFilesIn, setUpGateway, statusOf } from './http.ts';
import { upload } from './tus.ts';

const put = (url, body, headers = {}) => statusOf(url, { method: 'PUT', body, headers });

describe.each(Object.keys(MOUNTS))('mounted in %s', (mount) => {
  test('creates and replaces files, under conditions too', async () => {
    const { link, path } = await setUpGateway({ mount });
    const { url } = await link('docs', { access: 'read-write' });
    const bytes = seededBytes(3_000_000);
    expect(await put(`${url}/caf%C3%A9.bin`, bytes)).toBe(201);
    expect(readFileSync(path('docs/café.bin')).equals(bytes)).toBe(true);
    const { etag } = (await ask(`${url}/a.txt`)).headers;
    expect(await put(`${url}/a.txt`, 'no', { 'if-none-match': '*' })).toBe(412);
    expect(await put(`${url}/a.txt`, 'second', { 'if-match': etag })).toBe(200);
    expect(await put(`${url}/a.txt`, 'no', { 'if-match': etag })).toBe(412);
    expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe('second');
  });

  test('of racing edits to one version, one is stored, by whichever name and link', async () => {
    const { link, path } = await setUpGateway({ mount });
    symlinkSync('a.txt', path('docs/alias'));
    const [file, folder] = [
      await link('docs/a.txt', { access: 'read-write' }),
      await link('docs', { access: 'read-write' }),
    ];
    const { etag } = (await ask(file.url)).headers;
    const urls = Array(3)
      .fill([file.url, `${folder.url}/a.txt`, `${folder.url}/alias`])
      .flat();
    const statuses = await Promise.all(urls.map((url, n) => put(url, `edit ${n}`, { 'if-match': etag })));
    expect(statuses.toSorted()).toEqual([200, ...Array(8).fill(412)]);
    expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe(`edit ${statuses.indexOf(200)}`);
  });

  test('of racing uploads of a new name, one is told that it created the file', async () => {
    const { link } = await setUpGateway({ mount });
    const { url } = await link('docs', { access: 'read-write' });
    const statuses = await Promise.all(['a', 'b', 'c'].map((body) => put(`${url}/new`, body)));
    expect(statuses.toSorted()).toEqual([200, 200, 201]);
  });

  test('an upload that loses its name to another spends nothing and holds nobody up', async () => {
    const { link, path, gateway } = await setUpGateway({ mount });
    const { url } = await link('docs', { access: 'write', maxUses: 10 });
    const slow = begin(`${url}/scan.pdf`, { method: 'PUT' });
    slow.write('slow');
    await expect.poll(() => readdirSync(path('docs'))).toHaveLength(2);
    const statuses = await Promise.all(['a', 'b', 'c'].map((body) => put(`${url}/scan.pdf`, body)));
    expect(statuses.toSorted()).toEqual([201, 409, 409]);
    expect((await once(slow.end(), 'response'))[0].statusCode).toBe(409);
    expect(await gateway.links.list()).toMatchObject([{ usesLeft: 9 }]);
    expect(readdirSync(path('docs'))).toEqual(['a.txt', 'scan.pdf']);
  });

  test('refuses what is over the limit, announced or not', async () => {
    const { link, path } = await setUpGateway({ mount, maxUploadBytes: 1000 });
    const { url } = await link('docs', { access: 'write' });
    for (const headers of [{ 'content-length': 1e12 }, { 'transfer-encoding': 'chunked' }]) {
      const upload = begin(`${url}/big`, { method: 'PUT', headers });
      upload.write(Buffer.alloc(1001));
      expect((await once(upload, 'response'))[0].statusCode).toBe(413);
    }
    expect(readdirSync(path('docs'))).toEqual(['a.txt']);
    expect(await put(`${url}/big`, Buffer.alloc(1000))).toBe(201);
  });

  test.each(['hangs up', 'is revoked'])(
    'an upload that %s changes nothing and spends nothing',
    async (how) => {
      const { link, path, gateway, events, dir } = await setUpGateway({ mount });
      const { url, id } = await link('docs/a.txt', { access: 'write', maxUses: 1 });
      const upload = begin(url, { method: 'PUT' });
      upload.write('half');
      await expect.poll(() => readdirSync(path('docs'))).toHaveLength(2);
      if (how === 'hangs up') upload.destroy();
      else await gateway.links.revoke(id);
      await expect.poll(() => events).toMatchObject([{ type: 'upload', whole: false }]);
      expect([readdirSync(path('docs')), readFileSync(path('docs/a.txt'), 'utf8')]).toEqual([
        ['a.txt'],
        'alpha',
      ]);
      expect(openFilesIn(dir)).toEqual([]);
      expect(await put(url, 'whole')).toBe(how === 'hangs up' ? 200 : 404);
      expect(await put(url, 'again')).toBe(404);
    },
  );
});

test('of racing edits on gateways that share a store, one is stored and one use is spent', async () => {
  const store = createMemoryStore();
  const { files } = setUpFiles();
  // A slow disk leaves time between the check and the rename.
  async function* slowly(content) {
    yield* content;
    await sleep(20);
  }
  const slow = { ...files, replace: (uri, content, ...rest) => files.replace(uri, slowly(content), ...rest) };
  const setUp = () => setUpGateway({ grants: createGrants({ store }), providers: [slow] });
  const all = [await setUp(), await setUp(), await setUp()];
  const race = async (token, name, headers) =>
    (await Promise.all(all.map(({ origin }) => put(`${origin}/${token}/${name}`, origin, headers)))).sort();

  const folder = await all[0].link('docs', { access: 'read-write' });
  const { etag } = (await ask(`${folder.url}/a.txt`)).headers;
  expect(await race(folder.token, 'a.txt', { 'if-match': etag })).toEqual([200, 412, 412]);
  const box = await all[0].link('docs', { access: 'write', maxUses: 5 });
  expect(await race(box.token, 'new.txt')).toEqual([201, 409, 409]);
  expect((await all[0].gateway.links.list()).find(({ id }) => id === box.id).usesLeft).toBe(4);
});

test('createFolders makes the folders of an upload that arrived, and no others', async () => {
  const { link, path, events } = await setUpGateway();
  symlinkSync('../docs-private', path('docs/out'));
  const { url } = await link('docs', { access: 'write', createFolders: true });
  const cut = begin(`${url}/never/there`, { method: 'PUT' });
  cut.write('half');
  await expect.poll(() => readdirSync(path('docs'))).toHaveLength(3);
  cut.destroy();
  await expect.poll(() => events).toHaveLength(1);
  const names = ['trip/day 1/a', 'trip/day 1/b', 'trip/.git/c', 'a.txt/d', 'out/new/e'];
  const statuses = await Promise.all(names.map((name) => put(`${url}/${encodeURI(name)}`, 'x')));
  expect(statuses).toEqual([201, 201, 400, 409, 404]);
  await upload(url, 'trip/day 2/f', 'x');
  expect([readdirSync(path('docs')), readdirSync(path('docs/trip'), { recursive: true }).sort()]).toEqual([
    ['a.txt', 'out', 'trip'],
    ['day 1', 'day 1/a', 'day 1/b', 'day 2', 'day 2/f'],
  ]);
});

test('an upload box shows nothing, replaces nothing and hides nothing', async () => {
  const { link, path } = await setUpGateway({ tree: { 'docs/sub/x': '' } });
  const { url } = await link('docs', { access: 'write' });
  for (const query of ['', '?json', '?zip']) expect((await ask(url + query)).text).not.toContain('a.txt');
  expect(await statusOf(`${url}/a.txt`)).toBe(404);
  expect([
    await put(`${url}/a.txt`, 'x'),
    await put(`${url}/.npmrc`, 'x'),
    await put(`${url}/sub/y`, 'x'),
  ]).toEqual([409, 400, 400]);
  expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe('alpha');
});

test('an upload box does not tell the age of a file through conditions', async () => {
  const { url } = await (await setUpGateway()).link('docs', { access: 'write' });
  const since = (time) => put(`${url}/a.txt`, 'x', { 'if-unmodified-since': new Date(time).toUTCString() });
  expect(await since(0)).toBe(await since(Date.now() + 1e9));
});

test('says what is wrong with an upload', async () => {
  const { link, path } = await setUpGateway();
  symlinkSync('../docs-private', path('docs/out'));
  const { url } = await link('docs', { access: 'read-write' });
  for (const [target, headers, status, text] of [
    [`${(await link('docs')).url}/b`, {}, 405, 'read-only'],
    [url, {}, 400, 'Name the file'],
    [`${url}/a%0Ab`, {}, 400, 'control character'],
    [`${url}/${'x'.repeat(256)}`, {}, 400, '255 bytes'],
    [`${url}/b`, { 'content-range': 'bytes 0-0/9' }, 400, 'whole file'],
    [`${url}/b`, { 'content-encoding': 'gzip' }, 415, 'Content-Encoding'],
    [`${url}/none/b`, {}, 409, 'No such folder'],
    [`${url}/out/b`, {}, 404, 'Nothing here'],
  ]) {
    expect(await ask(target, { method: 'PUT', body: 'x', headers })).toMatchObject({
      status,
      text: expect.stringContaining(text),
    });
  }
  expect(readdirSync(path('docs'))).toEqual(['a.txt', 'out']);
});

test('a body that a parser took first is reported, not stored as an empty file', async () => {
  const { link, gateway, events, path } = await setUpGateway();
  const server = express()
    .use(express.text({ type: '*/*' }))
    .use(gateway.handler)
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const { token } = await link('docs/a.txt', { access: 'write' });
  const headers = { 'content-type': 'text/plain', 'transfer-encoding': 'chunked' };
  expect(await put(`http://127.0.0.1:${server.address().port}/${token}`, 'new', headers)).toBe(500);
  expect(events.at(-1).error.message).toContain('before parsers');
  expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe('alpha');
});
