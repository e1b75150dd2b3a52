import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { tarBytes, zipBytes } from '@fileferry/tooling/testing/archive-bytes';
import { archiveCases, listTree } from '@fileferry/tooling/testing/archive-cases';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, it } from 'vitest';
import { download } from '../src/node.ts';
import { fileIn, files, hashOf, setUp } from './helpers.ts';

const serve = (body, ...replies) => setUp([...replies, { file: 'body' }], { files: { body } });
const big = files.big.toString('hex', 0, 2e6);
const entries = [
  { name: 'package/a.txt', text: 'a' },
  { name: 'package/big.bin', text: big },
];
const tgz = gzipSync(tarBytes(entries));

const offered = archiveCases.filter(({ options = {} }) =>
  Object.keys(options).every((name) => name === 'strip'),
);
it.each(offered.filter(({ tree }) => tree))(
  'extracts as the archive package does: $title ($format)',
  async (given) => {
    const { url, dir, to } = await serve(given.bytes);
    await download(url, { to, extract: true, ...given.options }).result;
    expect([listTree(to), readdirSync(dir)]).toEqual([given.tree, ['out']]);
  },
);

it.each([
  ['tool.tar.gz', tgz],
  ['tool.tar', tarBytes(entries)],
  ['tool.zip', zipBytes(entries)],
])('names the folder after %s, across a lost connection', async (name, body) => {
  const { server, dir } = await serve(body, { file: 'body', cutAfter: 1_500_000 });
  const options = { dir, extract: true, strip: 1, sha256: sha256(body), retryDelayMs: 0 };
  expect(await download(`${server.origin}/${name}`, options).result).toEqual({
    path: join(dir, 'tool'),
    bytes: 4_000_001,
  });
  expect([readdirSync(dir), hashOf(join(dir, 'tool/big.bin'))]).toEqual([['tool'], sha256(big)]);
});

it('extracts while it downloads, and publishes nothing that fails its checksum', async () => {
  const { server, url, dir, to } = await serve(tgz, { file: 'body', stallAfter: 1_500_000 });
  const { result } = download(url, { to, extract: true, sha256: sha256('another') });
  const staged = () => readdirSync(fileIn(dir, '.dir'), { recursive: true }).join();
  await expect.poll(staged).toContain('a.txt');
  expect(existsSync(to)).toBe(false);
  server.release();
  await expect(result).rejects.toMatchObject({ code: 'CHECKSUM_MISMATCH' });
  expect(readdirSync(dir)).toEqual([]);
});

it('leaves nothing of the old version when the file changes meanwhile', async () => {
  const next = gzipSync(tarBytes([{ name: 'b.txt', text: 'b' }]));
  const { url, to } = await setUp([{ file: 'tgz', cutAfter: 1_500_000 }, { file: 'next' }], {
    files: { tgz, next },
  });
  await download(url, { to, extract: true, retryDelayMs: 0 }).result;
  expect(listTree(to)).toEqual({ 'b.txt': 'b' });
});

const unsafe = zipBytes([...entries, { name: '../outside', text: 'x' }]);
it.each([
  ['a verified archive that is cut', tgz.subarray(0, -100), true, {}],
  ['a verified file that is no archive', files.big, true, {}],
  ['a verified archive from a server without ranges', unsafe, true, { range: 'ignore' }],
  ['an unverified archive that is whole but unsafe', unsafe, false, {}],
])('keeps %s for a call without extract', async (_, body, isVerified, reply) => {
  const { server, url, dir, to } = await setUp([{ file: 'body', ...reply }], { files: { body } });
  const options = { to, sha256: isVerified ? sha256(body) : undefined };
  await expect(download(url, { ...options, extract: true }).result).rejects.toMatchObject({
    code: 'UNPACK_FAILED',
  });
  const task = download(url, options);
  await task.result;
  expect([task.getSnapshot().resumedFrom, server.requests.length]).toEqual([body.length, 2]);
  expect([hashOf(to), readdirSync(dir)]).toEqual([sha256(body), ['out']]);
});

it.each([{ extract: true }, { unpack: true }])('explains a ZIP onto a file, with %o', async (options) => {
  const { url, to } = await serve(zipBytes(entries));
  writeFileSync(to, 'old');
  await expect(download(url, { to, ...options }).result).rejects.toThrow(
    /is a file, and the archive unpacks to a folder/,
  );
  expect(hashOf(to)).toBe(sha256('old'));
});

it('extracts absolute names inside the folder, and says so when unpack refuses them', async () => {
  const { url, to } = await serve(
    zipBytes([
      { name: '/a/b', text: 'b' },
      { name: 'C:\\c', text: 'c' },
    ]),
  );
  await expect(download(url, { to, unpack: true }).result).rejects.toThrow(
    /absolute name.* Use extract in place of unpack/,
  );
  const { warnings } = await download(url, { to, extract: true }).result;
  expect([listTree(to), warnings.length]).toEqual([{ a: null, 'a/b': 'b', c: 'c' }, 1]);
});

it('checks the bytes that follow a gzipped tar too', async () => {
  const { url, to } = await serve(Buffer.concat([tgz, Buffer.alloc(3_000_000, 'more')]));
  await expect(download(url, { to, extract: true, sha256: sha256(tgz) }).result).rejects.toMatchObject({
    code: 'CHECKSUM_MISMATCH',
  });
});

it('unpacks a ZIP behind a launcher', async () => {
  const { url, to } = await serve(Buffer.concat([Buffer.from('#!/bin/sh\n'), zipBytes(entries)]));
  await download(url, { to, unpack: true }).result;
  expect(hashOf(join(to, 'package/big.bin'))).toBe(sha256(big));
});

it('says so when the archive is a login page', async () => {
  const page = { file: 'body', headers: { 'content-type': 'text/html' } };
  const { server, to } = await serve(Buffer.from('<html>Log in</html>'), page);
  await expect(download(`${server.origin}/a.tgz`, { to, extract: true }).result).rejects.toThrow(
    /sent an HTML page/,
  );
});
