import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { readBody, settleFraming } from '../src/node/http/framing.ts';
import { readHead } from '../src/node/http/head.ts';
import { ReadBuffers } from '../src/node/net/read-buffers.ts';
import { Wire } from '../src/node/net/wire.ts';
import { download, openDownloadQueue } from '../src/node.ts';
import { files, hashOf, setUp } from './helpers.ts';

/** Answers each request with the text that `answer` gives, or hangs up if it gives none. Never ends a reply. */
async function serve(answer) {
  const seen = { requests: [], connections: 0 };
  const server = createServer((socket) => {
    seen.connections++;
    socket.on('error', () => {});
    socket.on('data', (request) => {
      const text = answer(seen.requests.push(`${request}`) - 1);
      if (text === undefined) socket.destroy();
      else socket.write(text, 'latin1');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const dir = tempDir();
  return { seen, dir, url: `http://127.0.0.1:${server.address().port}/f`, to: join(dir, 'out') };
}

const hello = (headers = '') => `HTTP/1.1 200 OK\r\n${headers}Content-Length: 5\r\n\r\nhello`;
const coded = (codings) => `HTTP/1.1 200 OK\r\nTransfer-Encoding: ${codings}\r\n`;
const CHUNKED = coded('chunked');
const zipped = gzipSync('hello').toString('latin1');

it.each([
  [
    'a header of several lines',
    hello("Content-Security-Policy: default-src 'self';\n    img-src 'self'\r\n"),
  ],
  ['a header whose next line is not indented', hello("X-Policy: default-src 'self';\nimg-src 'self'\r\n")],
  ['a folded header that looks like another', hello('X-Note: a\r\n Content-Length: 9\r\n')],
  ['290 kB of headers', hello(`X-Large: ${'x'.repeat(290_000)}\r\n`)],
  ['control bytes and odd names', hello('Set-Cookie: a=\x01\x7f\r\nX Y/Z : 1\r\n__proto__: 1\r\n')],
  ['a length given twice', hello('Content-Length: 5, 5\r\n')],
  ['bare line feeds and no reason', '\r\nHTTP/1.0 200\nContent-Length:5\n\nhello'],
  ['interim replies', `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Hints\r\nLink: <a>\r\n\r\n${hello()}`],
  [
    'chunks beside a length',
    `${CHUNKED}Content-Length: 99\r\n\r\n5 ;a=b\r\nhello\r\n0\r\nTrailer: 1\r\n\r\n`,
  ],
  ['chunks with no last line', `${CHUNKED}\r\n00000000000000005\r\nhello\r\n0\r\n`],
  ['bytes after the body', `${hello()}\r\n`],
  ['a signed length', hello().replace(': 5', ': +5')],
  ['one length in two spellings', hello('Content-Length: 05.0;\r\n')],
  [
    'gzip as a transfer coding, in chunks',
    `${coded('gzip, chunked')}\r\n${zipped.length.toString(16)}\r\n${zipped}\r\n0\r\n\r\n`,
  ],
  [
    'gzip as a transfer coding, and a length',
    `${coded('gzip')}Content-Length: ${zipped.length}\r\n\r\n${zipped}`,
  ],
  ['the status 202', hello().replace('200', '202')],
])('downloads a reply with %s', async (_, reply) => {
  const { url, to } = await serve(() => reply);
  await download(url, { to, retries: 0 }).result;
  expect(readFileSync(to, 'utf8')).toBe('hello');
});

it.each([
  ['SSH-2.0-\x1b[2J', /did not answer in HTTP, but with "SSH-2.0-\?\[2J"/],
  [hello(`X-Large: ${'x'.repeat(600_000)}\r\n`), /more than 512 KiB of headers/],
  [hello('Content-Length: 6\r\n'), /Content-Lengths that disagree/],
  ['HTTP/1.1 200 OK\r\nContent-Length: -5\r\n\r\n', /"-5", which is no size/],
  [hello('Transfer-Encoding: compress\r\n'), /transfer coding "compress"/],
  [hello('Transfer-Encoding: gzip\r\n'), /broken transfer coding, gzip/],
  [`${CHUNKED}\r\nhello\r\n`, /broken chunk size/],
  [`${CHUNKED}\r\n2\r\nhello\r\n`, /longer than its size/],
])('fails once on unreadable reply %#, naming the cause', async (reply, why) => {
  const { seen, url, to } = await serve(() => reply);
  await expect(download(url, { to }).result).rejects.toMatchObject({
    code: 'BAD_RESPONSE',
    message: expect.stringMatching(why),
  });
  expect(seen.requests).toHaveLength(1);
});

it.each([
  [202, 'soon', /may be a note and not the file/],
  [204, '', /no content/],
  [300, 'a or b', /offers several files/],
])('keeps a good file from a reply with the status %i', async (status, body, why) => {
  const { seen, url, to } = await serve(
    () => `HTTP/1.1 ${status} X\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
  );
  writeFileSync(to, 'good');
  await expect(download(url, { to }).result).rejects.toMatchObject({
    status,
    message: expect.stringMatching(why),
  });
  expect([readFileSync(to, 'utf8'), seen.requests.length]).toEqual(['good', 1]);
});

it.each([
  [202, { 'content-type': 'application/json; charset=utf-8' }],
  [202, { 'content-type': 'application/vnd.api+json' }],
  [202, { 'content-type': 'text/html' }],
  [202, { 'content-type': 'text/plain' }],
  [202, { location: '/jobs/1' }],
  [202, { 'retry-after': '3', 'content-disposition': 'attachment' }],
  [201, { 'content-type': 'application/xml' }],
])('reports a %i with %j by its status, and saves no note as the file', async (status, headers) => {
  const { url, to } = await setUp([{ file: 'v1', status, headers }]);
  for (const options of [{}, { sha256: sha256(files.v2) }]) {
    const { result } = download(url, { to, ...options });
    await expect(result).rejects.toMatchObject({ code: 'HTTP_STATUS', status });
  }
  expect(existsSync(to)).toBe(false);
});

it('takes a 202 of any type for the file when it comes as an attachment', async () => {
  const headers = { 'content-type': 'application/json', 'content-disposition': 'Attachment; filename=a' };
  const { url, to } = await setUp([{ file: 'v1', status: 202, headers }]);
  await download(url, { to }).result;
  expect(hashOf(to)).toBe(sha256(files.v1));
});

it('lets a 202 replace a file when a checksum vouches for it, and never drops kept bytes for one', async () => {
  const accepted = { file: 'v1', status: 202, range: 'ignore' };
  const { url, to } = await setUp([{ file: 'v1', cutAfter: 70_000 }, accepted, { file: 'v1' }, accepted]);
  const options = { to, sha256: sha256(files.v1), retryDelayMs: 0 };
  await expect(download(url, options).result).rejects.toMatchObject({ status: 202 });
  const task = download(url, options);
  await task.result;
  writeFileSync(to, 'old');
  await download(url, options).result;
  expect([task.getSnapshot().resumedFrom, hashOf(to)]).toEqual([70_000, sha256(files.v1)]);
});

it.each([0, 70_000])('resumes a gzip transfer coding that is cut after %i bytes', async (cutAfter) => {
  const headers = { etag: '"v1"', 'transfer-encoding': 'gzip' };
  const replies = [{ file: 'cut', framing: 'close', headers }, { file: 'v1' }];
  const { url, to } = await setUp(replies, { files: { cut: gzipSync(files.v1).subarray(0, cutAfter) } });
  await download(url, { to, retryDelayMs: 0 }).result;
  expect(hashOf(to)).toBe(sha256(files.v1));
});

it('does not send back a cookie with a control byte', async () => {
  const redirect =
    'HTTP/1.1 302 Found\r\nLocation: /g\r\nSet-Cookie: a=\x01\r\nSet-Cookie: b=2\r\nContent-Length: 2\r\n\r\nhi';
  const { seen, url, to } = await serve((index) => (index === 0 ? redirect : hello()));
  await download(url, { to }).result;
  expect([seen.connections, /Cookie: (.*)/.exec(seen.requests[1])[1]]).toEqual([1, 'b=2']);
});

it('reuses a connection, and replaces one that the server has dropped without counting a failure', async () => {
  const { seen, url, dir } = await serve((index) => (index === 2 ? undefined : hello()));
  const queue = await openDownloadQueue({ concurrency: 1 });
  onTestFinished(() => queue.close());
  for (const n of [1, 2, 3]) await queue.add(`${url}${n}`, { dir, retries: 0 }).result;
  expect([seen.requests.length, seen.connections]).toEqual([4, 2]);
});

it('reads the same body however its bytes are chunked and split, and never takes a cut one for whole', async () => {
  const parts = fc.array(fc.uint8Array({ minLength: 1, maxLength: 40 }).map(Buffer.from), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      parts,
      fc.boolean(),
      fc.integer({ min: 1, max: 60 }),
      fc.option(fc.nat()),
      async (chunks, isChunked, step, cut) => {
        const body = Buffer.concat(chunks);
        const framed = chunks.map(
          (chunk) => `${chunk.length.toString(16)}\r\n${chunk.toString('latin1')}\r\n`,
        );
        const text = isChunked
          ? `${CHUNKED}\r\n${framed.join('')}0\r\n`
          : `HTTP/1.1 200 OK\r\nContent-Length: ${body.length}\r\n\r\n${body.toString('latin1')}`;
        const sent = Buffer.from(cut === null ? text : text.slice(0, cut % text.length), 'latin1');
        const wire = new Wire(new ReadBuffers(), () => new PassThrough());
        const read = readHead(wire).then((head) => buffer(readBody(wire, settleFraming(head), () => {})));
        const outcome = read.catch(() => 'failed');
        for (let at = 0; at < sent.length; at += step)
          await nextTurn(wire.socket.write(sent.subarray(at, at + step)));
        wire.socket.end();
        expect(await outcome).toEqual(cut === null ? body : 'failed');
      },
    ),
  );
});

it('lends a buffer again only when all of it has come back', () => {
  const buffers = new ReadBuffers();
  const first = buffers.lend();
  buffers.recycle(first.subarray(1));
  expect(buffers.lend().buffer === first.buffer).toBe(false);
  buffers.recycle(first.subarray(0, 1));
  expect(buffers.lend().buffer === first.buffer).toBe(true);
});

it.each([
  ['Digest realm="a, Basic b", nonce="n"', 'It wants a Digest login, and only Basic is supported.'],
  ['Negotiate, NTLM', 'It wants a Negotiate or NTLM login, and only Basic is supported.'],
  ['Negotiate, Basic realm="r"', 'Check the credentials.'],
  ['Bearer realm="r"', 'Check the credentials.'],
])('advises on a 401 that asks for %s', async (challenge, advice) => {
  const { url, to } = await setUp([{ status: 401, headers: { 'www-authenticate': challenge } }]);
  await expect(download(url, { to }).result).rejects.toThrow(advice);
});
