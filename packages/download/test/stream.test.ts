import { createWriteStream } from 'node:fs';
import { PassThrough, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, it } from 'vitest';
import { download } from '../src/node.ts';
import { files, hashOf, setUp, until } from './helpers.ts';

const CUT = { file: 'v1', cutAfter: 70_000 };

it.each([
  ['a range', { file: 'v1' }],
  ['the whole file again', { file: 'v1', range: 'ignore' }],
])('gives each byte once when a cut is followed by %s', async (_, reply) => {
  const { url, to } = await setUp([CUT, reply]);
  const sink = createWriteStream(to);
  const { bytes } = await download(url, { to: sink, retryDelayMs: 0, sha256: sha256(files.v1) }).result;
  expect([bytes, sink.writableFinished, hashOf(to)]).toEqual([200_000, true, sha256(files.v1)]);
});

it.each([
  ['CANNOT_RESUME', [CUT, { file: 'v2' }], {}],
  ['CANNOT_RESUME', [{ ...CUT, headers: { etag: null } }], {}],
  ['CHECKSUM_MISMATCH', [{ file: 'v2' }], { sha256: sha256(files.v1) }],
  ['HTTP_STATUS', [{ status: 404 }], {}],
  ['CANCELLED', [{ silence: 'hang' }], { signal: AbortSignal.abort() }],
])('destroys the stream without ending it on %s', async (code, replies, options) => {
  const { url } = await setUp(replies);
  const to = new PassThrough().resume();
  await expect(download(url, { to, retryDelayMs: 0, ...options }).result).rejects.toMatchObject({ code });
  expect([to.destroyed, to.writableEnded]).toEqual([true, false]);
});

it('writes into a Web stream, gunzipping on the way', async () => {
  const { url } = await setUp([{ file: 'gz' }], { files: { gz: gzipSync(files.v1) } });
  const { readable, writable } = new TransformStream();
  const [received] = await Promise.all([
    buffer(readable),
    download(url, { to: writable, unpack: true }).result,
  ]);
  expect(sha256(received)).toBe(sha256(files.v1));
});

it.each([
  ['fails', (to) => to.destroy(new Error('broken'))],
  ['is closed', (to) => to.destroy()],
])('stops when the stream %s, even while the server is silent', async (_, stop) => {
  const { url } = await setUp([{ file: 'v1', stallAfter: 1000 }]);
  const to = new PassThrough().resume();
  const task = download(url, { to, retries: 0 });
  await until(task, ({ bytes }) => bytes === 1000);
  stop(to);
  await expect(task.result).rejects.toMatchObject({ code: 'WRITE_FAILED' });
});

it('waits for a slow stream, also when the server closes first', async () => {
  const huge = seededBytes(30_000_000);
  const { url } = await setUp([{ file: 'huge', framing: 'close' }], { files: { huge } });
  const chunks = [];
  let received = 0;
  let furthestAhead = 0;
  const to = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      received += chunk.length;
      setTimeout(done, 10);
    },
  });
  const task = download(url, { to });
  task.subscribe(({ bytes }) => {
    furthestAhead = Math.max(furthestAhead, bytes - received);
  });
  await task.result;
  expect(furthestAhead).toBeLessThan(8_000_000);
  expect(sha256(Buffer.concat(chunks))).toBe(sha256(huge));
});

it('can be cancelled while the stream takes nothing', async () => {
  const { url } = await setUp([{ file: 'big' }]);
  const task = download(url, { to: new Writable({ write: () => task.cancel() }) });
  await expect(task.result).rejects.toMatchObject({ code: 'CANCELLED' });
});
