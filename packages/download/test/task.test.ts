import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createRateLimiter } from '@fileferry/streams';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describe, expect, it, vi } from 'vitest';
import { DownloadError, download } from '../src/node.ts';
import { files, hashOf, setUp, until } from './helpers.ts';

const STALLED = { file: 'v1', stallAfter: 70_000 };
const atStall = ({ bytes }) => bytes === 70_000;

describe('progress', () => {
  it('rises to the total and ends with done', async () => {
    const { url, to } = await setUp([{ file: 'big', headers: { 'content-type': 'video/mp4' } }]);
    const task = download(url, { to });
    const seen = [];
    task.subscribe((snapshot) => seen.push(snapshot));
    expect(await task.result).toEqual({ path: to, bytes: 4_000_000, contentType: 'video/mp4' });
    const counts = seen.map(({ bytes }) => bytes);
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect([...new Set(seen.map(({ status }) => status))]).toEqual(['running', 'finishing', 'done']);
    expect(seen.at(-1)).toMatchObject({ bytes: 4_000_000, total: 4_000_000, etaMs: 0 });
    expect(task.getSnapshot()).toBe(seen.at(-1));
  });

  it('counts bytes when there is no length', async () => {
    const { server, url, to } = await setUp([{ ...STALLED, framing: 'chunked' }]);
    const task = download(url, { to });
    expect(await until(task, atStall)).toMatchObject({ total: undefined, etaMs: undefined });
    server.release();
    await task.result;
    expect(task.getSnapshot()).toMatchObject({ bytes: 200_000, total: 200_000 });
  });

  it('shows why it is waiting to retry', async () => {
    const { url, to } = await setUp([{ status: 503, headers: { 'retry-after': '20' } }]);
    const task = download(url, { to });
    const { error } = await until(task, ({ status }) => status === 'retrying');
    expect(error).toMatchObject({ code: 'HTTP_STATUS', status: 503, retryAfterMs: 20_000 });
    task.cancel();
    await expect(task.result).rejects.toMatchObject({ code: 'CANCELLED' });
  });

  it('stops calling a listener that unsubscribed', async () => {
    const { url, to } = await setUp([{ file: 'v1' }]);
    const task = download(url, { to });
    const listener = vi.fn();
    task.subscribe(listener)();
    await task.result;
    expect(listener).not.toHaveBeenCalled();
  });
});

describe('pause', () => {
  it('hangs up, and continues with a range', async () => {
    const { server, url, to } = await setUp([STALLED, { file: 'v1' }]);
    const task = download(url, { to, retries: 0 });
    await until(task, atStall);
    task.pause();
    expect(task.getSnapshot()).toMatchObject({ status: 'paused', bytesPerSecond: 0 });
    task.resume();
    await task.result;
    expect(server.requests[1].headers.range).toBe('bytes=70000-');
    expect(hashOf(to)).toBe(sha256(files.v1));
  });

  it('holds a connection that could not be continued', async () => {
    const { server, url, to } = await setUp([{ ...STALLED, headers: { etag: null } }]);
    const task = download(url, { to });
    await until(task, atStall);
    task.pause();
    server.release();
    await download(url, { to: `${to}2` }).result;
    expect(task.getSnapshot()).toMatchObject({ status: 'paused', bytes: 70_000 });
    task.resume();
    await task.result;
    expect(server.requests).toHaveLength(2);
    expect(hashOf(to)).toBe(sha256(files.v1));
  });

  it('survives being flipped at every snapshot, from the start', async () => {
    const { url, to } = await setUp([{ file: 'big' }]);
    const task = download(url, { to, retries: 0, connections: 3 });
    let pausedAt = 0;
    task.subscribe(({ status, bytes }) => {
      if (status === 'paused') setImmediate(task.resume);
      if (status !== 'running' || bytes === pausedAt) return;
      pausedAt = bytes;
      task.pause();
    });
    task.pause();
    await task.result;
    expect(hashOf(to)).toBe(sha256(files.big));
  });
});

describe('cancel', () => {
  it.each(['running', 'paused'])('leaves nothing behind when %s', async (status) => {
    const { url, dir, to } = await setUp([STALLED]);
    const task = download(url, { to, sha256: sha256(files.v1) });
    await until(task, atStall);
    if (status === 'paused') task.pause();
    task.cancel();
    await expect(task.result).rejects.toBeInstanceOf(DownloadError);
    expect(task.getSnapshot().status).toBe('cancelled');
    expect(readdirSync(dir)).toEqual([]);
  });

  it("carries a signal's reason, and asks for nothing once it has aborted", async () => {
    const { server, url, dir, to } = await setUp([STALLED]);
    const { result } = download(url, { to, signal: AbortSignal.abort('enough') });
    await expect(result).rejects.toMatchObject({ code: 'CANCELLED', cause: 'enough' });
    expect([server.requests, readdirSync(dir)]).toEqual([[], []]);
  });
});

describe('destination', () => {
  it('refuses a second download until the first has ended', async () => {
    const { server, url, to } = await setUp([STALLED]);
    const first = download(url, { to });
    await until(first, atStall);
    await expect(download(`${url}2`, { to }).result).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
    server.release();
    await first.result;
    expect(hashOf(to)).toBe(sha256(files.v1));
    await expect(download(url, { to }).result).resolves.toMatchObject({ path: to });
  });

  it('gives files of one name that arrive together a name each', async () => {
    const { url, dir } = await setUp([{ file: 'v1' }]);
    await Promise.all([1, 2, 3].map((n) => download(`${url}?n=${n}`, { dir }).result));
    expect(readdirSync(dir).sort()).toEqual(['file (1).bin', 'file (2).bin', 'file.bin']);
  });

  it('creates folders, and takes the longest legal name', async () => {
    const { url, dir } = await setUp([{ file: 'v1' }]);
    const to = join(dir, 'a', 'b', `${'é'.repeat(127)}x`);
    await download(url, { to }).result;
    expect(hashOf(to)).toBe(sha256(files.v1));
  });

  it('names a file that the URL does not', async () => {
    const { server, dir } = await setUp([{ file: 'v1' }]);
    expect(basename((await download(server.origin, { dir }).result).path)).toBe('download');
  });

  it("writes through a link, and keeps the old file's mode", async () => {
    const { url, dir, to } = await setUp([{ file: 'v1' }]);
    const real = join(dir, 'real');
    writeFileSync(real, 'old');
    chmodSync(real, 0o700);
    symlinkSync(real, to);
    await download(url, { to }).result;
    expect(lstatSync(to).isSymbolicLink()).toBe(true);
    expect([hashOf(real), statSync(real).mode & 0o777]).toEqual([sha256(files.v1), 0o700]);
  });

  it('refuses a folder or an impossible path before asking the server', async () => {
    const { server, url, dir, to } = await setUp([{ file: 'v1' }]);
    mkdirSync(to);
    writeFileSync(join(dir, 'file'), '');
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    await expect(download(url, { dir: join(dir, 'file', 'x') }).result).rejects.toMatchObject({
      code: 'WRITE_FAILED',
    });
    expect(server.requests).toEqual([]);
  });

  it('refuses a file that will not fit before writing any of it', async () => {
    const { url, dir, to } = await setUp([{ file: 'v1', headers: { 'content-length': String(2 ** 52) } }]);
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'DISK_FULL' });
    expect(readdirSync(dir)).toEqual([]);
  });
});

it.each([
  ['/tool.ZIP', { 'content-type': 'text/html; charset=utf-8' }, ['HTML_PAGE']],
  ['/tool.zip', { 'content-type': 'text/html', 'content-disposition': 'attachment; filename=a.zip' }],
  ['/tool.zip', { 'content-type': 'application/zip' }],
  ['/v1.2', { 'content-type': 'text/html' }],
])('warns of a web page in place of a binary file: %s with %o', async (path, headers, codes = undefined) => {
  const { server, to } = await setUp([
    { status: 302, headers: { location: '/login' } },
    { file: 'v1', headers },
  ]);
  const { warnings } = await download(server.origin + path, { to }).result;
  expect(warnings?.map(({ code }) => code)).toEqual(codes);
});

it('pays a rate limiter for every byte, in small slices', async () => {
  const { url, to } = await setUp([{ file: 'v1' }]);
  const rateLimit = createRateLimiter(1_000_000);
  const take = vi.spyOn(rateLimit, 'take');
  await download(url, { to, rateLimit }).result;
  const slices = take.mock.calls.map(([bytes]) => bytes);
  expect(slices.reduce((sum, bytes) => sum + bytes)).toBe(200_000);
  expect(Math.max(...slices)).toBeLessThanOrEqual(50_000);
  expect(hashOf(to)).toBe(sha256(files.v1));
});

it.each([
  ['example.com/file', {}, 'INVALID_URL'],
  ['file:///no/such/file', {}, 'INVALID_URL'],
  [undefined, { to: undefined }, 'INVALID_ARGUMENT'],
  [undefined, { dir: 'both' }, 'INVALID_ARGUMENT'],
  [undefined, { sha256: 'abc' }, 'INVALID_ARGUMENT'],
  [undefined, { strip: 1 }, 'INVALID_ARGUMENT'],
  [undefined, { extract: true, unpack: true }, 'INVALID_ARGUMENT'],
  [undefined, { connections: 0 }, 'INVALID_ARGUMENT'],
  [undefined, { maxBytes: Number.NaN }, 'INVALID_ARGUMENT'],
  [undefined, { rateLimit: '500' }, 'INVALID_ARGUMENT'],
  [undefined, { rateLimit: {} }, 'INVALID_ARGUMENT'],
  [undefined, { signal: new AbortController() }, 'INVALID_ARGUMENT'],
  [undefined, { headers: 'X-Key: a' }, 'INVALID_ARGUMENT'],
  [undefined, { proxy: true }, 'INVALID_ARGUMENT'],
  [undefined, { ca: 'authority.pem' }, 'INVALID_ARGUMENT'],
  [undefined, { dispatcher: {} }, 'INVALID_ARGUMENT'],
  [undefined, { allowInsecureRedirects: 'false' }, 'INVALID_ARGUMENT'],
  [undefined, { rateLimit: 0 }, 'INVALID_ARGUMENT'],
  [undefined, { proxy: 'gopher://127.0.0.1' }, 'INVALID_ARGUMENT'],
  [undefined, { headers: { Range: 'bytes=0-1' } }, 'INVALID_ARGUMENT'],
  [undefined, { headers: { 'X-Key': 'a\r\nb' } }, 'INVALID_ARGUMENT'],
])('refuses %s with %o', async (badUrl, options, code) => {
  const { url, dir, to } = await setUp([{ file: 'v1' }]);
  await expect(download(badUrl ?? url, { to, ...options }).result).rejects.toMatchObject({ code });
  expect(readdirSync(dir)).toEqual([]);
});
