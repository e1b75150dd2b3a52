import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, it, onTestFinished } from 'vitest';
import { hideTokens } from '../src/node/tokens.ts';
import { download, openDownloadQueue } from '../src/node.ts';
import { setUp } from './helpers.ts';

const TOKEN = seededBytes(20).toString('hex');

it.each([
  ['hex', 16],
  ['hex', 20],
  ['base64url', 24],
  ['base64url', 32],
])('cuts random %s tokens of %i bytes', (encoding, length) => {
  for (let seed = 0; seed < 200; seed++) {
    const token = seededBytes(length, seed).toString(encoding);
    expect(hideTokens(`/s/${token}/a.pdf`)).toBe(`/s/${token.slice(0, 4)}…/a.pdf`);
  }
});

it.each([
  '/dist/v20.19.0/node-v20.19.0-linux-x64.tar.gz',
  '/debian-cd/current/debian-live-12.5.0-amd64-standard.iso',
  '/dumps/20240101120000000/enwiki-20240101-pages-articles1.xml',
  '/Annual%20Report%202024%20Internationalisation.pdf',
])('leaves %s as it is', (path) => expect(hideTokens(path)).toBe(path));

it.each([
  ['a refusal', { status: 404 }, {}],
  ['a lost connection', { file: 'v1', cutAfter: 9 }, {}],
  ['a loop', { status: 302, headers: { location: `/${TOKEN}` } }, {}],
  ['a wrong checksum', { file: 'v1' }, { sha256: '0'.repeat(64) }],
  ['a file that is no archive', { file: 'v1' }, { extract: true }],
])('keeps a token out of the message for %s', async (_, reply, options) => {
  const { server, dir } = await setUp([reply]);
  const error = await download(`${server.origin}/${TOKEN}`, { dir, retries: 0, ...options }).result.catch(
    (thrown) => thrown,
  );
  expect(error.message).toContain(`${server.origin}/${TOKEN.slice(0, 4)}…`);
});

it("drops a token from a queue's file once its item is removed, and keeps it for a retry", async () => {
  const named = { file: 'v1', headers: { 'content-disposition': 'attachment; filename=a.pdf' } };
  const { server, dir } = await setUp([{ status: 404 }, named]);
  const file = join(dir, 'queue.jsonl');
  const stored = () => readFileSync(file, 'utf8');
  const before = await openDownloadQueue({ file });
  const { id } = before.add(`${server.origin}/${TOKEN}`, { dir });
  await before.idle();
  expect(before.getSnapshot().items).toMatchObject([{ status: 'failed', name: `${TOKEN.slice(0, 4)}…` }]);
  await before.close();

  const queue = await openDownloadQueue({ file });
  onTestFinished(() => queue.close());
  queue.resume(id);
  await queue.idle();
  expect(server.requests[1].target).toBe(`/${TOKEN}`);
  queue.remove(id);
  await expect.poll(stored, { timeout: 20_000 }).not.toContain(TOKEN);
});

it('lets a later run find a finished item by its URL, whatever ids and hashes are in it', async () => {
  const { server, dir } = await setUp([{ file: 'v1' }]);
  const file = join(dir, 'queue.jsonl');
  const urls = [`/raw/${TOKEN}/a.txt`, '/get?id=550e8400-e29b-41d4-a716-446655440000'].map(
    (path) => server.origin + path,
  );
  const before = await openDownloadQueue({ file });
  await Promise.all(urls.map((url) => before.add(url, { dir }).result));
  await before.close();

  const queue = await openDownloadQueue({ file });
  onTestFinished(() => queue.close());
  expect(queue.getSnapshot().items).toMatchObject(urls.map((url) => ({ url, status: 'done' })));
});
