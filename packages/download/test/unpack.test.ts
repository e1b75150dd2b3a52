import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { createZip } from '@fileferry/archive/node';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describe, expect, it } from 'vitest';
import { download } from '../src/node.ts';
import { fileIn, files, hashOf, setUp } from './helpers.ts';

const gz = gzipSync(files.v1);
const zip = await buffer(
  createZip([
    { name: 'a/one.txt', data: 'one' },
    { name: 'two.bin', data: files.v1 },
  ]),
);
const serve = (body, reply = {}) => setUp([{ file: 'body', ...reply }], { files: { body } });

describe('gzip', () => {
  it.each([
    ['data.csv.gz', 'data.csv'],
    ['src.tgz', 'src.tar'],
    ['export', 'export'],
  ])('unpacks %s to %s, checking the archive', async (name, unpacked) => {
    const { server, dir } = await serve(gz, {
      headers: { 'content-encoding': name === 'src.tgz' ? 'gzip' : null },
    });
    const result = await download(`${server.origin}/${name}`, { dir, unpack: true, sha256: sha256(gz) })
      .result;
    expect([readdirSync(dir), result.bytes, hashOf(result.path)]).toEqual([
      [unpacked],
      200_000,
      sha256(files.v1),
    ]);
  });

  it('unpacks while the download is still going', async () => {
    const { server, url, dir, to } = await serve(gz, { stallAfter: 100_000 });
    const task = download(url, { to, unpack: true });
    await expect.poll(() => statSync(fileIn(dir, '.out')).size).toBeGreaterThan(0);
    server.release();
    await task.result;
    expect(hashOf(to)).toBe(sha256(files.v1));
  });

  it('continues in a later call, and starts over for a new version', async () => {
    const replies = [{ file: 'old', cutAfter: 70_000 }, { file: 'old', cutAfter: 1000 }, { file: 'gz' }];
    const { server, url, dir, to } = await setUp(replies, { files: { gz, old: gzipSync(files.v2) } });
    await expect(download(url, { to, unpack: true, retries: 0 }).result).rejects.toMatchObject({
      code: 'NETWORK',
    });
    await download(url, { to, unpack: true, retryDelayMs: 0 }).result;
    expect(server.requests[1].headers.range).toBe('bytes=70000-');
    expect([readdirSync(dir), hashOf(to)]).toEqual([['out'], sha256(files.v1)]);
  });
});

describe('ZIP', () => {
  it('unpacks into a new folder each time', async () => {
    const { server, dir } = await serve(zip);
    const get = () => download(`${server.origin}/pack.zip`, { dir, unpack: true }).result;
    expect(await get()).toMatchObject({ path: join(dir, 'pack'), bytes: 200_003 });
    await get();
    expect(readdirSync(dir)).toEqual(['pack', 'pack (1)']);
    expect(readFileSync(join(dir, 'pack (1)/a/one.txt'), 'utf8')).toBe('one');
  });

  it('becomes the folder `to`, but never replaces a full one', async () => {
    const { url, to } = await serve(zip);
    await download(url, { to, unpack: true }).result;
    await expect(download(url, { to, unpack: true }).result).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
    expect(hashOf(join(to, 'two.bin'))).toBe(sha256(files.v1));
  });

  it('is refused for a stream', async () => {
    const { url } = await serve(zip);
    const { result } = download(url, { to: new PassThrough(), unpack: true });
    await expect(result).rejects.toMatchObject({ code: 'UNPACK_FAILED' });
  });
});

const flipped = (bytes, at) => Buffer.from(bytes).fill(~bytes.at(at) & 0xff, at, at + 1);

it.each([
  ['a cut gzip', gz.subarray(0, -4), {}, 'UNPACK_FAILED'],
  ['a corrupt gzip', flipped(gz, 5000), {}, 'UNPACK_FAILED'],
  ['a cut ZIP', zip.subarray(0, -30), {}, 'UNPACK_FAILED'],
  ['a corrupt ZIP', flipped(zip, 5000), {}, 'UNPACK_FAILED'],
  ['a file that is no archive', files.v1, {}, 'UNPACK_FAILED'],
  ['an empty file', Buffer.alloc(0), {}, 'UNPACK_FAILED'],
  ['a gzip that grows too large', gzipSync(Buffer.alloc(5e6)), { maxBytes: 1e6 }, 'TOO_LARGE'],
  [
    'a padded gzip with the wrong checksum',
    Buffer.concat([gz, Buffer.alloc(3e6)]),
    { sha256: sha256(gz) },
    'CHECKSUM_MISMATCH',
  ],
])('leaves nothing of %s', async (_, body, options, code) => {
  const { url, dir, to } = await serve(body);
  await expect(download(url, { to, unpack: true, ...options }).result).rejects.toMatchObject({ code });
  expect(readdirSync(dir)).toEqual([]);
});

it.each([
  ['br', brotliCompressSync(files.v1)],
  ['deflate', deflateSync(files.v1)],
  ['Deflate', deflateRawSync(files.v1)],
  ['deflate, gzip', gzipSync(deflateSync(files.v1))],
  [
    'gzip',
    Buffer.concat([gzipSync(files.v1.subarray(0, 9)), gzipSync(files.v1.subarray(9)), Buffer.alloc(3e6)]),
  ],
])('undoes Content-Encoding: %s', async (coding, body) => {
  const { url, to } = await serve(body, { headers: { 'content-encoding': coding } });
  await download(url, { to }).result;
  expect(hashOf(to)).toBe(sha256(files.v1));
});
