import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tarBytes } from '@fileferry/tooling/testing/archive-bytes';
import { listTree } from '@fileferry/tooling/testing/archive-cases';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describe, expect, it } from 'vitest';
import { download, openDownloadQueue } from '../src/node.ts';
import { copySample, fileIn, files, hashOf, sampleText, setUp } from './helpers.ts';

const DATE = 'Mon, 01 Jan 2024 00:00:00 GMT';
const dated = { etag: null, 'last-modified': DATE };
const get = (url, options) => download(url, { ifChanged: true, ...options }).result;
const visible = (dir) => readdirSync(dir).filter((name) => !/\.(receipt|owner)$/.test(name));

it.each([
  ['answers 304 to an ETag', {}, { status: 304 }, { 'if-none-match': '"v1"' }],
  ['answers 304 to a date', dated, { status: 304 }, { 'if-modified-since': DATE }],
  ['ignores conditions', {}, { file: 'v1', stallAfter: 0 }, {}],
  ['has no validators', { etag: null }, { file: 'v1', headers: { etag: null } }, {}],
])('leaves the file alone when the server %s', async (_, headers, reply, asked) => {
  const { server, url, dir, to } = await setUp([{ file: 'v1', headers }, reply]);
  expect(await get(url, { to })).toEqual({ path: to, bytes: 200_000 });
  const { ino, mtimeMs } = statSync(to);
  expect(await get(url, { to })).toEqual({ path: to, bytes: 200_000, unchanged: true });
  expect(statSync(to)).toMatchObject({ ino, mtimeMs });
  expect([server.requests[1].headers, visible(dir)]).toMatchObject([asked, ['out']]);
});

it.each([
  ['the file was edited', ({ to }) => writeFileSync(to, 'mine')],
  ['the file was deleted', ({ to }) => rmSync(to)],
  ['the receipt is damaged', ({ dir }) => writeFileSync(fileIn(dir, '.receipt'), '{')],
  ['the URL is another', (call) => Object.assign(call, { url: `${call.url}2` })],
  ['the checksum is another', (call) => Object.assign(call, { sha256: sha256(files.v2) })],
  ['another type is asked for', (call) => Object.assign(call, { headers: { Accept: 'text/csv' } })],
  ['another language is', (call) => Object.assign(call, { headers: { 'Accept-Language': 'de' } })],
])('sets no condition when %s', async (_, change) => {
  const call = await setUp([{ file: 'v1' }, { file: 'v2', headers: { etag: '"v1"' } }]);
  await get(call.url, { to: call.to });
  change(call);
  await get(call.url, { to: call.to, sha256: call.sha256, headers: call.headers });
  expect([hashOf(call.to), call.server.requests[1].headers['if-none-match']]).toEqual([
    sha256(files.v2),
    undefined,
  ]);
});

it('does not believe a 304 that comes from an older file', async () => {
  const older = { etag: null, 'last-modified': 'Sun, 01 Jan 2023 00:00:00 GMT' };
  const { url, to } = await setUp([
    { file: 'v1', headers: dated },
    { status: 304, headers: older },
    { file: 'v2', headers: older },
  ]);
  await get(url, { to });
  await get(url, { to });
  expect(hashOf(to)).toBe(sha256(files.v2));
});

it('does not believe an undated 304 behind a redirect, whose query may choose another file', async () => {
  const redirect = (id) => ({ status: 302, headers: { location: `/get?id=${id}` } });
  const { url, to } = await setUp([
    redirect(2),
    { file: 'v1', headers: dated },
    redirect(1),
    { status: 304, headers: { etag: null } },
    redirect(1),
    { file: 'v2', headers: { etag: null, 'last-modified': 'Sun, 01 Jan 2023 00:00:00 GMT' } },
  ]);
  await get(url, { to });
  await get(url, { to });
  expect(hashOf(to)).toBe(sha256(files.v2));
});

describe('a web page', () => {
  const page = (file) => ({ file, headers: { 'content-type': 'text/html; charset=utf-8' } });

  it.each(['to', 'dir'])('does not take the place of a copy that was none, with %s', async (option) => {
    const call = await setUp([{ file: 'v1' }, page('v2'), { status: 304 }]);
    const refresh = () => get(call.url, { [option]: call[option] });
    const { path } = await refresh();
    await expect(refresh()).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringMatching(/HTML page.*login/),
    });
    expect([hashOf(path), visible(call.dir).length]).toEqual([sha256(files.v1), 1]);
    expect(await refresh()).toMatchObject({ path, unchanged: true });
  });

  it.each([
    ['the copy was one too', page('v1'), {}],
    ['a checksum vouches for it', { file: 'v1' }, { sha256: sha256(files.v2) }],
  ])('is the new version when %s', async (_, first, options) => {
    const { url, to } = await setUp([first, page('v2')]);
    await get(url, { to });
    await get(url, { to, ...options });
    expect(hashOf(to)).toBe(sha256(files.v2));
  });
});

it('in a folder, recognises and replaces its own copy, and never a file that was edited', async () => {
  const { url, dir } = await setUp([{ file: 'v1' }, { file: 'v2' }, { file: 'v2' }]);
  const path = join(dir, 'file.bin');
  writeFileSync(path, files.v1);
  expect(await get(url, { dir })).toMatchObject({ path, unchanged: true });
  expect(await get(url, { dir })).toEqual({ path, bytes: 200_000 });
  expect(hashOf(path)).toBe(sha256(files.v2));
  writeFileSync(path, 'mine');
  await get(url, { dir });
  expect([visible(dir), readFileSync(path, 'utf8')]).toEqual([['file (1).bin', 'file.bin'], 'mine']);
});

describe('an extracted folder', () => {
  const archives = {
    one: tarBytes([{ name: 'a/old', text: '1' }]),
    two: tarBytes([{ name: 'new', text: '2' }]),
  };
  const replies = [{ file: 'one' }, { status: 304 }, { file: 'two' }];

  it('is replaced whole by a new version', async () => {
    const { url, dir, to } = await setUp(replies, { files: archives });
    const outcomes = [];
    for (const _ of replies) outcomes.push((await get(url, { to, extract: true })).unchanged);
    expect([outcomes, listTree(to), visible(dir)]).toEqual([
      [undefined, true, undefined],
      { new: '2' },
      ['out'],
    ]);
  });

  it('is never replaced once a file was added to it', async () => {
    const { url, to } = await setUp(replies, { files: archives });
    await get(url, { to, extract: true });
    writeFileSync(join(to, 'a/mine'), 'mine');
    expect(await get(url, { to, extract: true })).toMatchObject({ unchanged: true });
    await expect(get(url, { to, extract: true })).rejects.toThrow(
      /holds files that this download would replace/,
    );
    expect(listTree(to)).toMatchObject({ 'a/old': '1', 'a/mine': 'mine' });
  });
});

it('reads a receipt of format 1, and refuses a newer one', async () => {
  const { server, dir } = await setUp([{ status: 304 }]);
  copySample('download-receipt-v1', dir);
  utimesSync(join(dir, 'file.bin'), 1797828321.938, 1797828321.938);
  const again = () => get('http://files.test/file.bin', { dir, proxy: server.origin });
  expect(await again()).toEqual({ path: join(dir, 'file.bin'), bytes: sampleText.length, unchanged: true });
  writeFileSync(fileIn(dir, '.receipt'), '{"version":2}');
  await expect(again()).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
});

it.each([
  ['a folder', ({ dir }) => ({ dir })],
  ['a path', ({ dir }) => ({ to: join(dir, 'file.bin') })],
])('never takes over the copy that another link has saved by naming %s', async (_, place) => {
  const a = await setUp([{ file: 'v1' }, { status: 304 }]);
  const b = await setUp([{ file: 'v1' }, { file: 'v2' }]);
  const run = async () => [(await get(a.url, place(a))).path, (await get(b.url, { dir: a.dir })).path];
  const paths = await run();
  expect(await run()).toEqual(paths);
  expect(paths.map(hashOf)).toEqual([sha256(files.v1), sha256(files.v2)]);
});

it('reads an owner of format 1, and refuses a newer one', async () => {
  const { server, dir } = await setUp([{ file: 'sample' }], { files: { sample: sampleText } });
  copySample('download-owner-v1', dir);
  const owner = fileIn(dir, '.owner');
  const from = (host) => get(`http://${host}/file.bin`, { dir, proxy: server.origin });
  expect(await from('other.test')).toMatchObject({ path: join(dir, 'file (1).bin') });
  expect(await from('files.test')).toMatchObject({ path: join(dir, 'file.bin'), unchanged: true });
  writeFileSync(owner, '{"version":2}');
  await expect(from('files.test')).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
});

it('keeps apart two files that only a token chooses', async () => {
  const { server, dir } = await setUp([{ file: 'v1' }, { file: 'v2' }]);
  const first = await get(`${server.origin}/download?token=a&expires=1`, { dir });
  const second = await get(`${server.origin}/download?token=b&expires=1`, { dir });
  expect([hashOf(first.path), hashOf(second.path)]).toEqual([sha256(files.v1), sha256(files.v2)]);
});

it.each([1, 2])('gives each link of a queue its own copy, %i at a time', async (concurrency) => {
  const a = await setUp([{ file: 'v1' }, { status: 304 }]);
  const b = await setUp([{ file: 'v1' }, { file: 'v2' }]);
  async function run() {
    const queue = await openDownloadQueue({ concurrency });
    const adding = [a, b].map(({ url }) => queue.add(url, { dir: a.dir, ifChanged: true }).result);
    const results = await Promise.all(adding).finally(() => queue.close());
    return results.map(({ path }) => path);
  }
  const paths = await run();
  expect(await run()).toEqual(paths);
  expect(paths.map(hashOf)).toEqual([sha256(files.v1), sha256(files.v2)]);
});
