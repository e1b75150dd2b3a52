import { appendFileSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startScript } from '@fileferry/tooling/testing/process';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Descriptor } from '../src/node/store/descriptor.ts';
import { openDownloadQueue } from '../src/node.ts';
import { fileIn, files, hashOf, setUp, until } from './helpers.ts';

const STALLED = { file: 'v1', stallAfter: 70_000 };
const sample = new URL('../../../tooling/formats/download-queue-v1/queue.jsonl', import.meta.url);
const statuses = (queue) => queue.getSnapshot().items.map(({ status }) => status);
const queueFile = () => join(tempDir(), 'queue.jsonl');

async function open(options = {}) {
  const queue = await openDownloadQueue(options);
  onTestFinished(() => queue.close());
  return queue;
}

it('starts the most urgent first, and equals in order', async () => {
  const { server, dir } = await setUp([{ file: 'v1' }]);
  const queue = await open({ concurrency: 1 });
  const ids = [0, 5, 0, 5, -1].map((priority, n) => queue.add(`${server.origin}/${n}`, { dir, priority }).id);
  queue.setPriority(ids[4], 9);
  await queue.idle();
  expect(server.requests.map(({ target }) => target)).toEqual(['/4', '/1', '/3', '/0', '/2']);
});

it('runs only so many at once, and adds up their progress', async () => {
  const { server, dir } = await setUp([STALLED]);
  const queue = await open({ concurrency: 2 });
  const results = [0, 1, 2].map((n) => queue.add(`${server.origin}/${n}`, { dir }).result);
  expect(await until(queue, ({ bytes }) => bytes === 140_000)).toMatchObject({
    total: undefined,
    remaining: 3,
  });
  expect(statuses(queue)).toEqual(['running', 'running', 'queued']);
  expect(queue.getSnapshot()).toBe(queue.getSnapshot());
  server.release();
  const paths = (await Promise.all(results)).map(({ path }) => path);
  expect(queue.getSnapshot()).toMatchObject({ bytes: 600_000, total: 600_000, remaining: 0 });
  expect(queue.getSnapshot().items.map(({ path }) => path)).toEqual(paths);
});

it.each([
  [1, ['finishing', 'queued', 'queued', 'queued', 'queued']],
  [2, ['finishing', 'finishing', 'finishing', 'finishing', 'queued']],
])('lets only so many wait for a slow disk, %i at a time', async (concurrency, expected) => {
  const { server, dir } = await setUp([{ file: 'small' }], { files: { small: Buffer.from('small') } });
  const held = [];
  const flush = vi
    .spyOn(Descriptor.prototype, 'flush')
    .mockImplementation(() => new Promise((resolve) => held.push(resolve)));
  onTestFinished(() => flush.mockRestore());
  const queue = await open({ concurrency });
  for (const n of expected.keys()) queue.add(`${server.origin}/${n}`, { dir });
  await vi.waitUntil(() => held.length >= expected.indexOf('queued'), { timeout: 10_000 });
  expect(statuses(queue)).toEqual(expected);
  flush.mockRestore();
  for (const release of held) release();
  await queue.idle();
  expect(readdirSync(dir)).toHaveLength(5);
});

it("gives a paused item's turn to the next, and goes on past a failure", async () => {
  const { server, dir } = await setUp([STALLED, { status: 404 }, { file: 'v1' }]);
  const queue = await open({ concurrency: 1 });
  const [first, second] = [0, 1].map((n) => queue.add(`${server.origin}/${n}`, { dir }));
  await until(queue, ({ bytes }) => bytes === 70_000);
  queue.pause(first.id);
  await expect(second.result).rejects.toMatchObject({ status: 404 });
  expect(statuses(queue)).toEqual(['paused', 'failed']);
  for (const { id } of [first, second]) queue.resume(id);
  await queue.idle();
  expect(queue.getSnapshot().items).toMatchObject([
    { status: 'done', resumedFrom: 70_000 },
    { status: 'done', error: undefined },
  ]);
});

it('shows names early, takes one URL twice and widens when told to', async () => {
  const headers = { 'content-disposition': 'attachment; filename="../real.pdf"' };
  const { server, url, dir } = await setUp([{ ...STALLED, headers }]);
  const queue = await open({ concurrency: 1 });
  const names = () => queue.getSnapshot().items.map(({ name }) => name);
  queue.add(url, { dir });
  queue.add(url, { dir });
  await until(queue, ({ bytes }) => bytes === 70_000);
  expect(names()).toEqual(['real.pdf', 'file.bin']);
  queue.setConcurrency(2);
  await until(queue, ({ bytes }) => bytes === 140_000);
  server.release();
  await queue.idle();
  expect(names().sort()).toEqual(['real (1).pdf', 'real.pdf']);
});

it('refuses wrong arguments at once, and anything after it is closed', async () => {
  const { url, dir } = await setUp([]);
  const queue = await open();
  expect(() => queue.add('nonsense', { dir })).toThrow(/not a URL/);
  expect(() => queue.add(url, { dir, priority: Number.NaN })).toThrow(/priority/);
  await queue.close();
  expect(() => queue.add(url, { dir })).toThrow(/closed/);
  await expect(openDownloadQueue({ concurrency: 0 })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
});

it('ends with every item whole and no litter, whatever is done to it meanwhile', async () => {
  const step = fc.tuple(
    fc.constantFrom('pause', 'resume', 'cancel', 'remove', 'reopen'),
    fc.nat(2),
    fc.nat(6),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 12, size: 'max' }), async (steps) => {
      const { url, dir } = await setUp([{ file: 'v1' }]);
      const options = { file: queueFile(), concurrency: 2 };
      let queue = await openDownloadQueue(options);
      const ids = [0, 1, 2].map((n) => queue.add(url, { to: join(dir, `${n}`) }).id);
      for (const [action, index, delayMs] of steps) {
        if (delayMs > 1) await new Promise((resolve) => setTimeout(resolve, delayMs));
        if (action === 'reopen') queue = await queue.close().then(() => openDownloadQueue(options));
        else queue[action](ids[index]);
        expect(statuses(queue).filter((status) => status === 'running').length).toBeLessThanOrEqual(2);
      }
      for (const id of ids) queue.resume(id);
      await queue.idle();
      await queue.close();
      for (const { status, path } of queue.getSnapshot().items)
        expect([status, hashOf(path)]).toEqual(['done', sha256(files.v1)]);
      expect(readdirSync(dir).filter((name) => name.length > 1)).toEqual([]);
    }),
    { numRuns: 25 },
  );
});

describe('after a restart', () => {
  it('continues what a killed process had added', async () => {
    const { url, dir } = await setUp([STALLED, { file: 'v1' }]);
    const file = queueFile();
    const items = ['a', 'b'].map((name) => ({ to: join(dir, name) }));
    const other = startScript(new URL('child.ts', import.meta.url), [
      'queue',
      url,
      JSON.stringify(items),
      file,
    ]);
    await expect.poll(() => statSync(fileIn(dir, '.part')).size).toBe(70_000);
    await expect(openDownloadQueue({ file })).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
    await other.kill();
    appendFileSync(file, '{"id":"cut sho');
    const queue = await open({ file });
    await queue.idle();
    expect(queue.getSnapshot().items).toMatchObject([{ resumedFrom: 70_000 }, { resumedFrom: 0 }]);
    expect(readdirSync(dir).map((name) => hashOf(join(dir, name)))).toEqual([
      sha256(files.v1),
      sha256(files.v1),
    ]);
  });

  it('keeps an item paused, and deletes its partial file when it is removed', async () => {
    const { url, dir } = await setUp([STALLED]);
    const file = queueFile();
    const before = await open({ file });
    const { id } = before.add(url, { dir, maxBytes: Number.POSITIVE_INFINITY });
    await until(before, ({ bytes }) => bytes === 70_000);
    before.pause(id);
    await before.close();
    const queue = await open({ file });
    expect(queue.getSnapshot().items).toMatchObject([
      { id, status: 'paused', bytes: 70_000, total: 200_000 },
    ]);
    expect(readdirSync(dir)).toHaveLength(2);
    queue.remove(id);
    await queue.idle();
    expect([readdirSync(dir), statuses(queue)]).toEqual([[], []]);
  });

  it('has no credentials, and asks for them', async () => {
    const { server, url, dir } = await setUp([STALLED, { file: 'v1' }]);
    const file = queueFile();
    const before = await open({ file });
    const signed = `${url.replace('//', '//me:hush@')}?v=2&X-Amz-Signature=hush&api_key=hush`;
    const { id } = before.add(signed, { dir, headers: { 'X-Custom': 'hush', Accept: 'text/csv' } });
    await until(before, ({ bytes }) => bytes === 70_000);
    await before.close();
    expect(readFileSync(file, 'utf8') + JSON.stringify(before.getSnapshot())).not.toContain('hush');

    const authorize = vi.fn();
    const queue = await open({ file, authorize });
    await queue.idle();
    expect(queue.getSnapshot().items).toMatchObject([
      { url: `${url}?v=2`, error: { code: 'CREDENTIALS_NEEDED' } },
    ]);
    authorize.mockReturnValue({ url: `${url}?v=2&X-Amz-Signature=new`, headers: { 'X-Custom': 'new' } });
    queue.resume(id);
    await queue.idle();
    expect(statuses(queue)).toEqual(['done']);
    expect(server.requests.slice(1)).toMatchObject([
      { headers: { 'x-custom': 'new', accept: 'text/csv', range: 'bytes=70000-' } },
    ]);
  });
});

describe('its file', () => {
  const text = readFileSync(sample, 'utf8');

  it('opens in format 2, and keeps the options that it added', async () => {
    const file = queueFile();
    const stored = readFileSync(new URL('../download-queue-v2/queue.jsonl', sample), 'utf8');
    writeFileSync(file, stored);
    const queue = await open({ file });
    expect(queue.getSnapshot().items).toMatchObject([{ status: 'paused', path: '/downloads/tool' }]);
    await queue.close();
    expect(readFileSync(file, 'utf8')).toBe(stored);
  });

  it.each([
    ['as written', Buffer.from(text)],
    ['with a BOM and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('opens in format 1, %s', async (_, bytes) => {
    const file = queueFile();
    writeFileSync(file, bytes);
    expect((await open({ file })).getSnapshot().items).toMatchObject([
      { status: 'done', path: '/downloads/café.pdf', bytes: 1200 },
      { status: 'paused', priority: 2, path: '/downloads/film.mp4' },
      { status: 'failed', error: { name: 'DownloadError', code: 'HTTP_STATUS', status: 404 } },
    ]);
  });

  it.each([
    [text.replace('"version":1', '"version":3'), 'NEWER_FORMAT', /newer fileferry/],
    [text.replace('"paused"', '"pau'), 'DAMAGED', /damaged at line \d/],
    ['{"name":"some other file"}', 'DAMAGED', /not a download queue/],
    [Buffer.from(text, 'latin1'), 'DAMAGED', /not UTF-8/],
  ])('is refused and kept when it cannot be read (%#)', async (content, code, message) => {
    const file = queueFile();
    writeFileSync(file, content);
    await expect(openDownloadQueue({ file })).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
    expect(readFileSync(file)).toEqual(Buffer.from(content));
  });

  it('does not grow without end', async () => {
    const file = queueFile();
    copyFileSync(sample, file);
    const queue = await open({ file });
    for (let n = 0; n < 3000; n++) queue.setPriority(queue.getSnapshot().items[1].id, n);
    expect(readFileSync(file, 'utf8').split('\n').length).toBeLessThan(1100);
  });
});

it.each([['queue.jsonl'], [{ file: '' }], [{ authorize: {} }], [{ proxy: true }]])(
  'refuses to open with %o',
  async (options) => {
    await expect(openDownloadQueue(options)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  },
);

it.each([{ proxy: false }, { rateLimit: 1000 }, { signal: AbortSignal.abort() }])(
  'refuses an item with an option that it would not follow (%#)',
  async (options) => {
    const { url, to } = await setUp([{ file: 'v1' }]);
    const queue = await open({});
    expect(() => queue.add(url, { to, ...options })).toThrow(`takes no ${Object.keys(options)}`);
    expect(queue.getSnapshot().items).toEqual([]);
  },
);
