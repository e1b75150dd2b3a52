import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { numberedName, safeFileName } from '@fileferry/paths';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';
import { expectContent, files, reaches, STALL, serve } from './helpers.ts';

describeOnAndroid('a download task', () => {
  const device = shareDevice(24);
  const download = (url, options) => device().android.download(url, { retryDelayMs: 1, ...options });

  test('reports progress by time, not by buffer, and ends on the whole size', async () => {
    const big = seededBytes(30_000_000);
    const reply = { file: 'big', stallAfter: 10_000_000, headers: { 'content-type': 'video/mp4' } };
    const { server, url, to } = await serve([reply], { files: { big } });
    const startedAt = Date.now();
    const task = download(url, { to, sha256: sha256(big).toUpperCase() });
    const seen = [];
    task.subscribe((snapshot) => seen.push(snapshot));
    await reaches(task, { status: 'running', bytes: 10_000_000, total: big.length });
    expect(existsSync(to)).toBe(false);
    server.release();

    expect(await task.result).toEqual({ path: to, bytes: big.length, contentType: 'video/mp4' });
    expect(seen.at(-1)).toMatchObject({ status: 'done', bytes: big.length, etaMs: 0, error: undefined });
    expect(seen.map(({ bytes }) => bytes)).toEqual(seen.map(({ bytes }) => bytes).sort((a, b) => a - b));
    expect(seen.map(({ status }) => status)).toContain('finishing');
    // Ten a second from the core, one a second through a stall, and the changes of status.
    expect(seen.length).toBeLessThan(5 + (Date.now() - startedAt) / 90);
  });

  test('measures the rate of a file of unknown size', async () => {
    const { server, url, to } = await serve([{ ...STALL, framing: 'chunked' }]);
    const task = download(url, { to });
    const rates = [];
    task.subscribe(({ bytesPerSecond }) => rates.push(bytesPerSecond));
    await reaches(task, { bytes: 70_000, total: undefined, etaMs: undefined });
    server.release();
    await task.result;
    expect(Math.max(...rates)).toBeGreaterThan(0);
    expect(task.getSnapshot()).toMatchObject({ bytes: 200_000, total: 200_000 });
  });

  test('pauses at once, and resumes where it stopped without spending a retry', async () => {
    const { server, url, to } = await serve([STALL, { file: 'v1' }]);
    const task = download(url, { to, retries: 0 });
    await reaches(task, { bytes: 70_000 });
    task.pause();
    expect(task.getSnapshot()).toMatchObject({ status: 'paused', bytesPerSecond: 0 });
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
    expect(server.requests).toHaveLength(1);

    task.resume();
    await task.result;
    expectContent(to, files.v1);
    expect(server.requests[1]?.headers.range).toBe('bytes=70000-');
    expect(task.getSnapshot().resumedFrom).toBe(70_000);
  });

  test('saves the right bytes through any cuts, pauses and resumes', async () => {
    const cuts = fc.array(fc.integer({ min: 0, max: 60_000 }), { maxLength: 4 });
    const moves = fc.array(fc.constantFrom('pause', 'resume', 'wait'), { maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(cuts, moves, async (cutOffsets, actions) => {
        const replies = [...cutOffsets.map((cutAfter) => ({ file: 'v1', cutAfter })), { file: 'v1' }];
        const { url, to, dir } = await serve(replies);
        const task = download(url, { to });
        for (const action of actions)
          await (action === 'wait' ? device().android.getAppInfo() : task[action]());
        task.resume();
        await task.result;
        expectContent(to, files.v1);
        expect(task.getSnapshot().restartReason).toBeUndefined();
        expect(readdirSync(dir)).toEqual(['file.bin']);
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ['while running', [STALL], { bytes: 70_000 }, false],
    ['while paused', [STALL], { bytes: 70_000 }, true],
    [
      'between tries',
      [
        { file: 'v1', cutAfter: 9 },
        { status: 503, headers: { 'retry-after': '25' } },
      ],
      { error: expect.objectContaining({ status: 503, retryAfterMs: 25_000 }), status: 'retrying' },
      false,
    ],
  ])('leaves only the old file when cancelled %s', async (_, replies, moment, pause) => {
    const { url, to, dir } = await serve(replies);
    writeFileSync(to, 'old');
    const task = download(url, { to });
    await reaches(task, moment);
    if (pause) task.pause();
    task.cancel();
    await expect(task.result).rejects.toMatchObject({ name: 'DownloadError', code: 'CANCELLED' });
    expect(task.getSnapshot().status).toBe('cancelled');
    expect(readdirSync(dir)).toEqual(['file.bin']);
    expect(readFileSync(to, 'utf8')).toBe('old');
  });

  test('is cancelled by its signal, and asks for nothing if that is already aborted', async () => {
    const { server, url, to, dir } = await serve([STALL]);
    const controller = new AbortController();
    const task = download(url, { to, signal: controller.signal });
    await reaches(task, { bytes: 70_000 });
    controller.abort('enough');
    for (const { result } of [task, download(url, { to: `${to}.2`, signal: controller.signal })]) {
      await expect(result).rejects.toMatchObject({ code: 'CANCELLED', cause: 'enough' });
    }
    expect(server.requests).toHaveLength(1);
    expect(readdirSync(dir)).toEqual([]);
  });

  test('outlives a listener that throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { url, to } = await serve([{ file: 'v1' }]);
    const task = download(url, { to });
    task.subscribe(() => {
      throw new Error('faulty');
    });
    await task.result;
    expect(logged).toHaveBeenCalledWith(new Error('faulty'));
    logged.mockRestore();
  });

  test('gives up on silence when maxWaitMs is spent, whatever the idle timeout', async () => {
    const { server, url, to } = await serve([{ silence: 'hang' }]);
    const { result } = download(url, { to, maxWaitMs: 300, idleTimeoutMs: Number.POSITIVE_INFINITY });
    await expect(result).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(server.requests.length).toBeLessThan(2);
  });

  test('refuses a file larger than the free space before it writes', async () => {
    const { url, to, dir } = await serve([{ ...STALL, headers: { 'content-length': String(2 ** 53) } }]);
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'DISK_FULL' });
    expect(readdirSync(dir)).toEqual([]);
  });

  test("sends the URL's credentials to its own origin only", async () => {
    const { server, url, to } = await serve([
      { status: 302, headers: { location: '{other}/x' } },
      { file: 'v1' },
    ]);
    await download(url.replace('//', '//me:p%40ss@'), { to }).result;
    expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
      `Basic ${btoa('me:p@ss')}`,
      undefined,
    ]);
  });

  test.each([
    ['deflate', deflateSync(files.v1)],
    ['deflate', deflateRawSync(files.v1)],
    ['gzip', Buffer.concat([gzipSync(files.v1.subarray(0, 65_500)), gzipSync(files.v1.subarray(65_500))])],
    ['deflate, gzip', gzipSync(deflateSync(files.v1))],
  ])('undoes the encoding %s (%#)', async (encoding, body) => {
    const { url, to } = await serve([{ file: 'body', headers: { 'content-encoding': encoding } }], {
      files: { body },
    });
    await download(url, { to }).result;
    expectContent(to, files.v1);
  });

  test('refuses an encoding that it cannot undo', async () => {
    const { url, to } = await serve([{ file: 'v1', headers: { 'content-encoding': 'br' } }]);
    await expect(download(url, { to }).result).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringContaining('no decoder for br'),
    });
  });

  test('names files exactly as safeFileName and numberedName do', async () => {
    const pieces = [
      '.',
      '..',
      ' ',
      '\u00a0',
      '/',
      '\\',
      '\u202e',
      '\0',
      '\n',
      ':',
      'con',
      'COM1',
      '.tar',
      '.gz',
      'é',
      '🚢',
      'a'.repeat(90),
    ];
    const names = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 9 })
      .map((parts) => parts.join(''));
    let name = '';
    const { url } = await serve(() => ({
      headers: { 'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}` },
    }));
    await fc.assert(
      fc.asyncProperty(names, async (text) => {
        name = text;
        const dir = tempDir();
        for (const number of [0, 1]) {
          const { path } = await download(url, { dir }).result;
          expect(basename(path)).toBe(numberedName(safeFileName(text, { fallback: 'download' }), number));
        }
      }),
      { numRuns: 60 },
    );
  });

  test('takes a file: URI, and makes missing folders', async () => {
    const { url, dir } = await serve([{ file: 'v1' }]);
    const path = join(dir, 'new/a #1 100%.bin');
    expect(await download(new URL(url), { to: pathToFileURL(path).href }).result).toMatchObject({ path });
    expectContent(path, files.v1);
  });

  test.each([
    ['INVALID_URL', /http:\/\//, { link: 'ftp://127.0.0.1/file' }],
    ['INVALID_ARGUMENT', /exactly one/, { to: undefined }],
    ['INVALID_ARGUMENT', /exactly one/, { dir: '/data' }],
    ['INVALID_ARGUMENT', /absolute path/, { to: 'file.bin' }],
    ['INVALID_ARGUMENT', /64 hex/, { sha256: 'abc' }],
    ['INVALID_ARGUMENT', /retries/, { retries: -1 }],
    ['INVALID_ARGUMENT', /maxBytes/, { maxBytes: Number.NaN }],
    ['INVALID_ARGUMENT', /^(?!.*secret).*X-Key/s, { headers: { 'X-Key': 'secret\r\nHost: other' } }],
    ['INVALID_ARGUMENT', /"method" is not an option of download/, { method: 'POST' }],
    ['INVALID_ARGUMENT', /"onProgress" is not an option/, { onProgress() {} }],
    ['INVALID_ARGUMENT', /plain object/, { headers: new Headers({ 'X-Key': 'secret' }) }],
    ['INVALID_ARGUMENT', /true or false/, { background: 'yes' }],
    ['INVALID_ARGUMENT', /Range/, { headers: { Range: 'bytes=5-' } }],
  ])('fails with %s, saying %s, before any request', async (code, message, { link, ...options }) => {
    const { server, url, to } = await serve([{ file: 'v1' }]);
    const task = download(link ?? url, { to, ...options });
    await expect(task.result).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
    expect(task.getSnapshot()).toMatchObject({ status: 'failed', error: { code } });
    expect(server.requests).toEqual([]);
  });

  test.each([
    [{}, ['HTML_PAGE']],
    [{ 'content-disposition': 'attachment; filename=report.pdf' }, undefined],
  ])('warns of a web page in place of a binary file (%j)', async (headers, codes) => {
    const { url, to } = await serve([{ file: 'v1', headers: { 'content-type': 'text/html', ...headers } }]);
    const { warnings } = await download(url, { to }).result;
    expect(warnings?.map(({ code }) => code)).toEqual(codes);
  });

  test('does not replace a folder', async () => {
    const { url, to } = await serve([{ file: 'v1' }]);
    mkdirSync(to);
    await expect(download(url, { to }).result).rejects.toMatchObject({
      code: 'WRITE_FAILED',
      message: expect.stringContaining('is a folder'),
    });
  });
});
