import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { createGrants, createMemoryStore } from '@fileferry/grants';
import { ProviderError } from '@fileferry/provider';
import { createGateway } from '@fileferry/provider/node';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withUpload } from '../src/gateway/uploads/open-uploads.ts';
import { parseMetadata } from '../src/gateway/uploads/tus-headers.ts';
import { ask, MOUNTS, openFilesIn, setUpGateway, statusOf } from './http.ts';
import { beginPatch, create, offsetOf, patch, TUS, upload } from './tus.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

function travel(ms) {
  vi.setSystemTime(Date.now() + ms);
  onTestFinished(() => void vi.useRealTimers());
}

describe.each(Object.keys(MOUNTS))('mounted in %s', (mount) => {
  test('an upload goes on from where it was cut, and is one event and one use', async () => {
    const { link, path, events, dir, gateway } = await setUpGateway({ mount });
    const box = await link('docs', { access: 'read-write', maxUses: 2 });
    const { url, headers } = await create(box.url, 'café.txt', 10);
    expect(Date.parse(headers['upload-expires'])).toBeGreaterThan(Date.now() + DAY_MS / 2);
    const first = beginPatch(url, 0);
    first.write('0123');
    await expect.poll(() => offsetOf(url)).toBe(4);
    first.destroy();
    await expect.poll(() => events).toMatchObject([{ type: 'upload', bytes: 4, whole: false }]);
    expect(JSON.parse((await ask(`${box.url}?json`)).text).entries).toHaveLength(1);

    expect((await patch(url, 3, '3456789')).status).toBe(409);
    expect(await patch(url, 4, '45')).toMatchObject({ status: 204, headers: { 'upload-offset': '6' } });
    expect(await patch(url, 6, '6789')).toMatchObject({ status: 204, headers: { 'upload-offset': '10' } });
    expect(readFileSync(path('docs/café.txt'), 'utf8')).toBe('0123456789');
    expect(events.slice(1)).toEqual([
      { type: 'upload', linkId: box.id, name: 'café.txt', bytes: 10, whole: true },
    ]);
    expect(await gateway.links.list()).toMatchObject([{ usesLeft: 1 }]);
    expect([readdirSync(path('docs')), openFilesIn(dir)]).toEqual([['a.txt', 'café.txt'], []]);
  });

  test('a request takes over from one whose connection stands still', async () => {
    const { link, path } = await setUpGateway({ mount });
    const { url } = await create((await link('docs', { access: 'write' })).url, 'b', 4);
    beginPatch(url, 0).write('ab');
    await expect.poll(() => offsetOf(url)).toBe(2);
    expect((await patch(url, 2, 'cd')).status).toBe(204);
    expect(readFileSync(path('docs/b'), 'utf8')).toBe('abcd');
  });

  test.each(['terminated', 'revoked'])('a running upload that is %s leaves nothing', async (how) => {
    const { link, path, gateway } = await setUpGateway({ mount });
    const box = await link('docs', { access: 'write' });
    const { url } = await create(box.url, 'b', 4);
    beginPatch(url, 0).write('ab');
    await expect.poll(() => offsetOf(url)).toBe(2);
    if (how === 'revoked') await gateway.links.revoke(box.id);
    else expect(await statusOf(url, { method: 'DELETE', headers: TUS })).toBe(204);
    expect([readdirSync(path('docs')), await offsetOf(url)]).toEqual([['a.txt'], 'status 404']);
  });
});

test('whoever took the last use can still learn that the file arrived, and nobody else gets in', async () => {
  const { link, path, gateway } = await setUpGateway();
  const box = await link('docs', { access: 'write', maxUses: 1 });
  const [mine, other] = [await create(box.url, 'b', 1), await create(box.url, 'c', 1)];
  await patch(mine.url, 0, 'b');
  expect([await offsetOf(mine.url), await offsetOf(other.url)]).toEqual([1, 'status 404']);
  const sneaked = { method: 'PUT', body: 'x', headers: TUS };
  expect(await statusOf(`${box.url}/d${new URL(mine.url).search}`, sneaked)).toBe(405);
  expect([(await create(box.url, 'd', 1)).status, await statusOf(box.url)]).toEqual([404, 404]);
  await gateway.close();
  expect(readdirSync(path('docs'))).toEqual(['a.txt', 'b']);
});

test('a box numbers a taken name, even one taken meanwhile, and makes a name that any disk holds', async () => {
  const { link, path } = await setUpGateway();
  const { url } = await link('docs', { access: 'write' });
  const answers = await Promise.all(['1', '2', '3'].map((body) => upload(url, 'a.txt', body)));
  const names = answers.map(({ headers }) =>
    decodeURIComponent(headers['content-location'].split('/').at(-1)),
  );
  expect(names.map((name) => readFileSync(path(`docs/${name}`), 'utf8'))).toEqual(['1', '2', '3']);
  await create(url, 'Shot 10:15?.png', 0);
  expect(readdirSync(path('docs'))).toEqual([
    'Shot 10_15_.png',
    'a (1).txt',
    'a (2).txt',
    'a (3).txt',
    'a.txt',
  ]);
});

test('a file is replaced, stays private, and is judged by its conditions at the end too', async () => {
  const { link, path } = await setUpGateway();
  chmodSync(path('docs/a.txt'), 0o600);
  const { url } = await link('docs/a.txt', { access: 'read-write' });
  const condition = { 'if-match': (await ask(url)).headers.etag };
  const [first, second] = [
    await create(url, undefined, 1, condition),
    await create(url, undefined, 1, condition),
  ];
  expect(readdirSync(path('docs')).map((name) => statSync(path(`docs/${name}`)).mode & 0o777)).toEqual([
    0o600, 0o600, 0o600,
  ]);
  expect([(await patch(first.url, 0, '1')).status, (await patch(second.url, 0, '2')).status]).toEqual([
    204, 412,
  ]);
  expect([readdirSync(path('docs')), (await ask(url)).text]).toEqual([['a.txt'], '1']);
});

test('says what is wrong before any byte is sent', async () => {
  const { link, path } = await setUpGateway({ maxUploadBytes: 10, tree: { 'docs/sub/x': '' } });
  symlinkSync('../docs-private', path('docs/out'));
  const [box, open, readOnly] = await Promise.all(
    ['write', 'read-write', 'read'].map(async (access) => (await link('docs', { access })).url),
  );
  for (const [url, name, length, headers, status, text] of [
    [readOnly, 'b', 1, {}, 405, 'read-only'],
    [box, 'b', 11, {}, 413, '10 bytes'],
    [box, 'b', '-1', {}, 400, 'Upload-Length'],
    [box, 'b', 1, { 'tus-resumable': '0.2.2' }, 412, '1.0.0'],
    [box, 'b', 1, { 'upload-metadata': 'filename %%' }, 400, 'Base64'],
    [box, undefined, 1, {}, 400, 'filename'],
    [box, 'sub/b', 1, {}, 400, 'no folder'],
    [box, ' .npmrc', 1, {}, 400, 'leading dot'],
    [box, 'a\nb', 1, {}, 400, 'control character'],
    [open, '../docs-private/b', 1, {}, 400, 'only dots'],
    [open, '.fileferry-partial-1', 1, {}, 400, 'unfinished files'],
    [open, 'out/b', 1, {}, 404, 'Nothing here'],
    [open, 'none/b', 1, {}, 409, 'No such folder'],
    [open, 'sub', 1, {}, 409, 'Name taken'],
    [open, 'a.txt', 1, { 'if-none-match': '*' }, 412, 'Precondition'],
  ]) {
    const answer = await create(url, name, length, headers);
    expect([name, answer.status, answer.text]).toEqual([name, status, expect.stringContaining(text)]);
  }
  expect(readdirSync(path('docs'))).toEqual(['a.txt', 'out', 'sub']);
  expect((await ask(box, { method: 'OPTIONS' })).headers).toMatchObject({
    'tus-version': '1.0.0',
    'tus-max-size': '10',
  });
});

test('takes no more bytes than were announced', async () => {
  const { link, path } = await setUpGateway();
  const { url } = await create((await link('docs', { access: 'write' })).url, 'b', 2);
  expect((await patch(url, 0, 'abc')).status).toBe(413);
  const chunked = beginPatch(url, 0);
  chunked.write('abc');
  expect((await once(chunked.end(), 'response'))[0].statusCode).toBe(413);
  expect(readdirSync(path('docs'))).toEqual(['a.txt']);
});

test('unfinished uploads are bounded, make way when idle, and expire', async () => {
  const { link, path } = await setUpGateway();
  const box = await link('docs', { access: 'write', maxUses: 1 });
  const made = [];
  for (const name of 'bcdef') made.push(await create(box.url, name, 1));
  expect([made.map(({ status }) => status), readdirSync(path('docs')).length]).toEqual([
    [201, 201, 201, 201, 429],
    5,
  ]);
  travel(DAY_MS / 24);
  await create(box.url, 'f', 1);
  expect([await offsetOf(made[0].url), await offsetOf(made[1].url)]).toEqual(['status 404', 0]);
  travel(DAY_MS);
  expect(await offsetOf(made[1].url)).toBe('status 404');
  await create(box.url, 'g', 0);
  expect(readdirSync(path('docs'))).toEqual(['a.txt', 'g']);
});

test('another gateway resumes an upload, and removes an old part whose link is gone', async () => {
  const store = createMemoryStore();
  const { link, path, gateway, files } = await setUpGateway({ grants: createGrants({ store }) });
  const forgotten = await link('docs', { access: 'write' });
  await create(forgotten.url, 'old', 1);
  utimesSync(path(`docs/${readdirSync(path('docs'))[0]}`), 0, 0);
  const { url } = await create((await link('docs', { access: 'write' })).url, 'b', 2);
  await patch(url, 0, 'a');
  await gateway.close();

  const grants = createGrants({ store });
  await grants.revoke({ id: forgotten.id });
  const next = createGateway({ grants, providers: [files], baseUrl: '/files' });
  await patch(url.replace(new URL(url).origin, (await next.listen()).url), 1, 'b');
  await next.close();
  expect([readdirSync(path('docs')), readFileSync(path('docs/b'), 'utf8')]).toEqual([['a.txt', 'b'], 'ab']);
});

test('a provider of your own gets the bytes, and a failed try at storing them is repeated for no further use', async () => {
  const { gateway, origin } = await setUpGateway();
  const stored = [];
  gateway.register({
    authority: 'own',
    query: async (uri) => ({ uri, kind: 'missing', displayName: 'x', size: 0, type: 'text/plain' }),
    openFile: () => Promise.reject(new Error('Not read')),
    async replace(_, content) {
      if (stored.push(String(await buffer(content))) === 1) throw new ProviderError('IN_USE', 'Held');
    },
  });
  const link = await gateway.links.create({ uri: 'content://own/x', access: 'write', maxUses: 1 });
  const { url } = await create(origin + link.url, undefined, 3);
  expect(await patch(url, 0, 'abc')).toMatchObject({
    status: 423,
    text: expect.stringContaining('File in use'),
  });
  expect([await offsetOf(url), await offsetOf(url), stored]).toEqual([3, 3, ['abc', 'abc']]);
});

test('any metadata that a client encodes is read back', () => {
  const pairs = fc.uniqueArray(fc.tuple(fc.stringMatching(/^[!-+\--~]+$/), fc.string({ unit: 'grapheme' })), {
    selector: ([key]) => key,
  });
  fc.assert(
    fc.property(pairs, (entries) => {
      const header = entries
        .map(([key, value]) => `${key} ${Buffer.from(value).toString('base64')}`)
        .join(',');
      expect([...parseMetadata(header)]).toEqual(entries);
    }),
  );
});

test('however uploads come, their records stay bounded and no busy one is dropped', () => {
  const step = fc.record({ afterMs: fc.nat(600_000), size: fc.nat(4096), isStored: fc.boolean() });
  fc.assert(
    fc.property(
      fc.array(step, { maxLength: 60, size: 'max' }),
      fc.integer({ min: 1, max: 9 }),
      (steps, usesLeft) => {
        let [uploads, now] = [[], 0];
        for (const { afterMs, size, isStored } of steps) {
          now += afterMs;
          const added = { metadata: 'x'.repeat(size), touchedAt: now };
          const busy = uploads.filter(({ storedAt, touchedAt }) => !storedAt && now - touchedAt < 900_000);
          uploads = withUpload(uploads, added, usesLeft) ?? uploads;
          expect(busy.every((one) => uploads.includes(one))).toBe(true);
          expect(JSON.stringify(uploads).length).toBeLessThan(33_000);
          expect(uploads.filter(({ storedAt }) => !storedAt).length).toBeLessThanOrEqual(4 * usesLeft);
          if (isStored) added.storedAt = '/';
        }
      },
    ),
    { numRuns: 30 },
  );
});
