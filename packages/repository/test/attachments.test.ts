import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openAttachmentCache } from '../src/node.ts';
import { scripted } from './http-server.ts';
import { manual, openDb } from './setup.ts';

/** A cache of 30 bytes whose downloader writes as many bytes as the URL ends with. */
async function openCache(options = {}) {
  const download = vi.fn((url, { to }) => writeFile(to, 'x'.repeat(Number(/\d+$/.exec(url)))));
  const settings = { db: await openDb(), dir: tempDir(), maxBytes: 30, download, ...options };
  const cache = await openAttachmentCache(settings);
  onTestFinished(() => cache.close());
  return { cache, ...settings, settings };
}

async function cachedOf(cache, urls) {
  const found = await Promise.all(urls.map((url) => cache.peek(url)));
  return urls.filter((_, index) => found[index]);
}

test('fetches a file once for all callers, caches and later runs', async () => {
  const server = await scripted([200, 'picture']);
  const download = async (url, { to, signal }) => writeFile(to, (await fetch(url, { signal })).body);
  const { cache, settings } = await openCache({ download });
  const other = (await openCache(settings)).cache;
  const url = `${server.origin}/a/..%2F..%2Fdog.JPG?size=a.b`;
  const [first, ...rest] = await Promise.all([cache.get(url), cache.get(url), other.get(url)]);
  rest.push(await (await openCache(settings)).cache.get(`${url}&signature=new`, { key: url }));
  expect(rest).toEqual([first, first, first]);
  expect([readFileSync(first.path, 'utf8'), first.bytes, server.requests.length]).toEqual(['picture', 7, 1]);
  expect(first.path.slice(settings.dir.length)).toMatch(/^\/[\da-f]{32}\/file\.jpg$/);
});

test('evicts the least recently used files to stay under its cap, also a lowered one', async () => {
  const { cache, dir, settings } = await openCache();
  writeFileSync(join(dir, 'not-ours'), '');
  const urls = ['a10', 'b10', 'c10', 'd15'];
  for (const url of ['a10', 'b10', 'c10', 'a10', 'd15']) await cache.get(url);
  expect(await cachedOf(cache, urls)).toEqual(['a10', 'd15']);
  expect(readdirSync(dir)).toHaveLength(3);
  await openCache({ ...settings, maxBytes: 20 });
  expect(await cachedOf(cache, urls)).toEqual(['d15']);
  await cache.delete('d15');
  expect(readdirSync(dir)).toEqual(['not-ours']);
});

test('refuses a file larger than the cache, and evicts nothing for it', async () => {
  const { cache, dir } = await openCache();
  await cache.get('a10');
  await expect(cache.get('b31')).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect([await cachedOf(cache, ['a10', 'b31']), readdirSync(dir).length]).toEqual([['a10'], 1]);
});

test.each([
  ['removed', (path) => rmSync(path)],
  ['cut short', (path) => writeFileSync(path, 'x')],
])('fetches a file again that was %s behind its back', async (_, damage) => {
  const { cache, dir } = await openCache();
  damage((await cache.get('a10')).path);
  expect(readFileSync((await cache.get('a10')).path)).toHaveLength(10);
  expect(readdirSync(dir)).toHaveLength(1);
});

test('leaves nothing of a failed download, and tries again', async () => {
  const { cache, dir, download } = await openCache();
  download.mockImplementationOnce(async (_, { to }) => {
    await writeFile(`${to}.part`, 'half');
    throw new Error('cut');
  });
  await expect(cache.get('a10')).rejects.toMatchObject({ code: 'REMOTE_FAILED' });
  expect(readdirSync(dir)).toEqual([]);
  expect(await cache.get('a10')).toMatchObject({ bytes: 10 });
});

test('a download goes on until its last caller cancels', async () => {
  const started = manual();
  const download = (url, options) =>
    Promise.race([
      started.call(url, options),
      new Promise((_, reject) => options.signal.addEventListener('abort', reject)),
    ]);
  const { cache, dir } = await openCache({ download });
  const callers = [new AbortController(), new AbortController()];
  const gets = callers.map(({ signal }) => cache.get('a', { signal }).catch((error) => error.name));
  const { signal } = await started.next();
  for (const [index, caller] of callers.entries()) {
    expect(signal.aborted).toBe(false);
    caller.abort();
    expect(await gets[index]).toBe('AbortError');
  }
  await cache.close();
  expect(readdirSync(dir)).toEqual([]);
});

test('clears what a crash in mid-download left, but not a download that is alive', async () => {
  const [live, crashed] = [tempDir(), tempDir()];
  const inside = (folder) => ({ dir: join(folder, 'cache'), leaseMs: 600_000 });
  const download = async (_, { to }) => {
    await writeFile(to, 'half');
    cpSync(live, crashed, { recursive: true });
    await openCache({ db, ...inside(live) });
    expect(existsSync(to)).toBe(true);
  };
  const db = await openDb(join(live, 'app.db'));
  await (await openCache({ db, ...inside(live), download })).cache.get('a');

  const afterCrash = { db: await openDb(join(crashed, 'app.db')), ...inside(crashed), leaseMs: 1 };
  await afterCrash.db.run('UPDATE fileferry_leases SET renewed_at = 0');
  expect(readdirSync(afterCrash.dir)).toHaveLength(1);
  await openCache(afterCrash);
  expect(readdirSync(afterCrash.dir)).toEqual([]);
});

test('names a wrong option or argument', async () => {
  const { cache } = await openCache();
  const calls = {
    dir: () => openCache({ dir: undefined }),
    download: () => openCache({ download: undefined }),
    url: () => cache.get(undefined),
    key: () => cache.get('https://example.com/1', { key: 7 }),
  };
  for (const [name, call] of Object.entries(calls)) {
    await expect(call()).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(`${name} must be`),
    });
  }
});

test.each([
  ['ENOSPC', 'DISK_FULL'],
  ['TOO_LARGE', 'TOO_LARGE'],
  ['ECONNRESET', 'REMOTE_FAILED'],
])("reports a downloader's %s as %s", async (cause, code) => {
  const { cache } = await openCache({ download: () => Promise.reject({ code: cause }) });
  await expect(cache.get('https://example.com/1')).rejects.toMatchObject({ code });
});
