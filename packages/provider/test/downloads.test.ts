import { statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { createGrants, createMemoryStore } from '@fileferry/grants';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describe, expect, test } from 'vitest';
import { ROOT } from './files.ts';
import { ask, cutShort, MOUNTS, open, openFilesIn, setUpGateway, statusOf } from './http.ts';

// Larger than the kernel's socket buffers, so a client that does not read holds the transfer up.
const big = seededBytes(24_000_001);

describe.each(Object.keys(MOUNTS))('mounted in %s', (mount) => {
  test('serves a file with headers that keep it private and inert', async () => {
    const { link, events } = await setUpGateway({ mount, tree: { 'big.html': big, empty: '' } });
    const { url, id } = await link('big.html');
    const { bytes, headers } = await ask(url, { headers: { 'accept-encoding': 'gzip' } });
    expect(sha256(bytes)).toBe(sha256(big));
    const expected = {
      'content-length': String(big.length),
      'content-type': 'text/html',
      'content-disposition': 'attachment; filename="big.html"',
      'content-security-policy': expect.stringMatching(/^sandbox /),
      'cache-control': expect.stringMatching(/^private, no-cache/),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'accept-ranges': 'bytes',
      etag: expect.stringMatching(/^"[^"]+"$/),
    };
    expect(headers).toMatchObject(expected);
    expect(await ask(url, { method: 'HEAD' })).toMatchObject({
      headers: { ...expected, etag: headers.etag },
      text: '',
    });
    await expect
      .poll(() => events)
      .toEqual([{ type: 'download', linkId: id, name: 'big.html', bytes: big.length, whole: true }]);
    expect(await ask((await link('empty')).url)).toMatchObject({ status: 200, text: '' });
  });

  test('answers ranges and conditions', async () => {
    const { url } = await (await setUpGateway({ mount })).link('docs/a.txt');
    const { etag, 'last-modified': date } = (await ask(url)).headers;
    const past = new Date(0).toUTCString();
    for (const [headers, status, text, range] of [
      [{ range: 'bytes=1-2' }, 206, 'lp', 'bytes 1-2/5'],
      [{ range: 'bytes=3-99' }, 206, 'ha', 'bytes 3-4/5'],
      [{ range: 'bytes=-1' }, 206, 'a', 'bytes 4-4/5'],
      [{ range: 'bytes=5-' }, 416, expect.any(String), 'bytes */5'],
      [{ range: 'bytes=0-0,2-2' }, 200, 'alpha'],
      [{ range: 'bytes=2-', 'if-range': etag }, 206, 'pha', 'bytes 2-4/5'],
      [{ range: 'bytes=2-', 'if-range': date }, 206, 'pha', 'bytes 2-4/5'],
      [{ range: 'bytes=2-', 'if-range': `W/${etag}` }, 200, 'alpha'],
      [{ range: 'bytes=2-', 'if-range': past }, 200, 'alpha'],
      [{ 'if-none-match': `"x", W/${etag}` }, 304, ''],
      [{ 'if-none-match': '"x"', 'if-modified-since': date }, 200, 'alpha'],
      [{ 'if-modified-since': date }, 304, ''],
      [{ 'if-modified-since': past }, 200, 'alpha'],
      [{ 'if-match': etag }, 200, 'alpha'],
      [{ 'if-match': `W/${etag}` }, 412, expect.any(String)],
      [{ 'if-unmodified-since': past }, 412, expect.any(String)],
    ]) {
      const answer = await ask(url, { headers });
      expect([headers, answer.status, answer.text, answer.headers['content-range']]).toEqual([
        headers,
        status,
        text,
        range,
      ]);
    }
  });

  test('unknown, expired, revoked and used-up links cannot be told apart', async () => {
    const clock = { time: Date.now() };
    const { link, gateway, origin } = await setUpGateway({
      mount,
      grants: createGrants({ now: () => clock.time }),
    });
    const links = [];
    for (const options of [{ expiresInMs: 5 }, {}, { maxUses: 1 }])
      links.push(await link('docs/a.txt', options));
    clock.time += 5;
    await gateway.links.revoke(links[1].id);
    await ask(links[2].url);
    expect(await gateway.links.list()).toEqual([]);
    for (const method of ['GET', 'HEAD', 'PUT']) {
      const answerTo = async (url) => {
        const { status, text, headers } = await ask(url, { method, headers: { 'if-none-match': '*' } });
        return { status, text, headers: { ...headers, date: '' } };
      };
      const unknown = await answerTo(`${origin}/files/${'0'.repeat(40)}`);
      expect(unknown.status).toBe(404);
      for (const { url } of links) expect(await answerTo(url)).toEqual(unknown);
    }
  });

  test.each(['revoke', 'expiry', 'store failure'])(
    '%s cuts a download that is standing still',
    async (cause) => {
      const [clock, store] = [{ time: 0 }, createMemoryStore()];
      const grants = createGrants({ store, now: () => clock.time });
      const { link, gateway, events, dir } = await setUpGateway({ mount, grants, tree: { big } });
      const { url, id } = await link('big', { expiresInMs: 10 });
      const response = await open(url);
      if (cause === 'revoke') await gateway.links.revoke(id);
      else if (cause === 'expiry') clock.time = 10;
      else store.find = () => Promise.reject(new Error('down'));
      await expect.poll(() => events).toContainEqual(expect.objectContaining({ whole: false }));
      await expect(buffer(response)).rejects.toThrow();
      expect(await statusOf(url)).toBe(cause === 'store failure' ? 503 : 404);
      await expect.poll(() => openFilesIn(dir)).toEqual([]);
    },
  );

  test('a file that shrinks breaks the connection', async () => {
    const { link, path } = await setUpGateway({ mount, tree: { big } });
    const response = await open((await link('big')).url);
    truncateSync(path('big'));
    await expect(buffer(response)).rejects.toThrow();
  });

  test('a one-use link survives HEAD and a cut, and ends with its download', async () => {
    const { url } = await (await setUpGateway({ mount, tree: { big } })).link('big', { maxUses: 1 });
    const { etag } = (await ask(url, { method: 'HEAD' })).headers;
    expect(await statusOf(url, { headers: { 'if-none-match': etag } })).toBe(304);
    const head = await cutShort(url);
    const rest = await ask(url, { headers: { range: `bytes=${head.length}-` } });
    expect(sha256(Buffer.concat([head, rest.bytes]))).toBe(sha256(big));
    await expect.poll(() => statusOf(url, { method: 'HEAD' })).toBe(404);
    expect(await statusOf(url, { headers: { range: 'bytes=1-', 'if-range': etag } })).toBe(404);
  });

  test('clients that hang up leave no file open', async () => {
    const { link, dir, events } = await setUpGateway({ mount, tree: { 'docs/big': big } });
    const { url } = await link('docs');
    await Promise.all(Array.from({ length: 12 }, (_, n) => cutShort(n % 2 ? `${url}/big` : `${url}?zip`)));
    await expect.poll(() => events.map(({ whole }) => whole)).toEqual(Array(12).fill(false));
    await expect.poll(() => openFilesIn(dir)).toEqual([]);
  });
});

test('the ETag changes with the content, even at the same size and modification time', async () => {
  const { link, path } = await setUpGateway();
  const { url } = await link('docs/a.txt');
  const { etag } = (await ask(url)).headers;
  const { atime, mtime } = statSync(path('docs/a.txt'));
  writeFileSync(path('docs/a.txt'), 'omega');
  // The kernel's clock is coarse, so the file is touched until that has moved on.
  const resume = () => {
    utimesSync(path('docs/a.txt'), atime, mtime);
    return ask(url, { headers: { range: 'bytes=2-', 'if-range': etag } });
  };
  await expect.poll(resume).toMatchObject({ status: 200, text: 'omega' });
});

test('clients of different speeds each get their own bytes through the shared buffers', async () => {
  const { url } = await (await setUpGateway({ tree: { big } })).link('big');
  const starts = Array.from({ length: 20 }, (_, n) => 16_000_000 + n * 1001);
  const responses = await Promise.all(starts.map((start) => open(url, { range: `bytes=${start}-` })));
  for (const [n, response] of responses.entries()) {
    expect((await buffer(response)).equals(big.subarray(starts[n]))).toBe(true);
  }
});

test('a client that stands still for too long is cut', async () => {
  const { link, events } = await setUpGateway({ tree: { big }, stallTimeoutMs: 200 });
  await open((await link('big')).url);
  await expect.poll(() => events).toMatchObject([{ whole: false }]);
});

test("a provider's own read is given buffers that start where their memory does", async () => {
  const { gateway, files, origin } = await setUpGateway({ tree: { 'docs/big': big } });
  const real = `${ROOT}/docs/big`;
  gateway.register({
    authority: 'own',
    query: async (uri) => ({ ...(await files.query(real)), uri }),
    openFile: async () => ({
      ...(await files.openFile(real, 'r')),
      read: async (view, position) => big.copy(Buffer.from(view.buffer, 0, view.length), 0, position),
    }),
  });
  const { url } = await gateway.links.create({ uri: 'content://own/big' });
  expect(sha256((await ask(origin + url)).bytes)).toBe(sha256(big));
});
