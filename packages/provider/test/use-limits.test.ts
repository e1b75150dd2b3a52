import { once } from 'node:events';
import { connect } from 'node:net';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  afterEnd,
  afterStart,
  isContinuedBy,
  isResumable,
  openDownload,
} from '../src/gateway/open-downloads.ts';
import { ask, cutShort, open, openFilesIn, setUpGateway, statusOf } from './http.ts';

const big = seededBytes(24_000_000);

function connectTo(url) {
  const { port, pathname } = new URL(url);
  return { socket: connect(Number(port), '127.0.0.1'), get: `GET ${pathname} HTTP/1.1\r\nHost: x\r\n\r\n` };
}

test('of many visitors at once, only as many as the limit get the file', async () => {
  const { url } = await (await setUpGateway()).link('docs/a.txt', { maxUses: 3 });
  const statuses = await Promise.all(Array.from({ length: 20 }, () => statusOf(url)));
  expect(statuses.sort()).toEqual([...Array(3).fill(200), ...Array(17).fill(404)]);
});

test('a probe and the segments of one download spend one use', async () => {
  const { link, gateway } = await setUpGateway({ tree: { big } });
  const { url } = await link('big', { maxUses: 2 });
  const part = (start, end) => ask(url, { headers: { range: `bytes=${start}-${end - 1}` } });
  await part(0, 1);
  const parts = await Promise.all([3, 2, 1, 0].map((n) => part(n * 6e6, (n + 1) * 6e6)));
  expect(Buffer.concat(parts.reverse().map(({ bytes }) => bytes)).equals(big)).toBe(true);
  expect(await gateway.links.list()).toMatchObject([{ usesLeft: 1 }]);
  expect([await statusOf(url), await statusOf(url)]).toEqual([200, 404]);
});

test('nobody else can start while the download runs, and it can start over once it was cut', async () => {
  const { link, events } = await setUpGateway({ tree: { big } });
  const { url } = await link('big', { maxUses: 1 });
  const first = await open(url);
  expect([await statusOf(url), await statusOf(url, { headers: { range: 'bytes=0-' } })]).toEqual([404, 404]);
  first.destroy();
  await expect.poll(() => events).toHaveLength(1);
  expect([await statusOf(url), await statusOf(url)]).toEqual([200, 404]);
});

test('a download can be finished that was cut after the kernel had taken all of it', async () => {
  const { link, events, gateway } = await setUpGateway();
  const { url } = await link('docs/a.txt', { maxUses: 1 });
  const { socket, get } = connectTo(url);
  socket.write(get);
  await expect.poll(() => events).toMatchObject([{ whole: true }]);
  socket.resetAndDestroy();
  await expect.poll(() => gateway.links.list()).toHaveLength(1);
  expect(await ask(url, { headers: { range: 'bytes=2-' } })).toMatchObject({ status: 206, text: 'pha' });
  expect(await statusOf(url)).toBe(404);
});

test('a used-up folder link shows nothing but the file that is being finished', async () => {
  const { link } = await setUpGateway({ tree: { 'docs/big': big } });
  const { url } = await link('docs', { maxUses: 1 });
  expect(await statusOf(url)).toBe(200);
  await cutShort(`${url}/big`);
  const head = (path) => statusOf(url + path, { method: 'HEAD' });
  expect(await Promise.all(['/big', '/a.txt', '', '?zip'].map(head))).toEqual([200, 404, 404, 404]);
});

test('a cut ZIP can be fetched again, once', async () => {
  const { link, events } = await setUpGateway({ tree: { 'docs/big': big } });
  const url = `${(await link('docs', { maxUses: 1 })).url}?zip`;
  await cutShort(url);
  await expect.poll(() => events).toHaveLength(1);
  expect([await statusOf(url), await statusOf(url)]).toEqual([200, 404]);
});

test('pipelined requests hold one file at a time', async () => {
  const { link, dir } = await setUpGateway({ tree: { big } });
  const { socket, get } = connectTo((await link('big')).url);
  socket.write(get.repeat(50));
  await once(socket, 'readable');
  expect(openFilesIn(dir)).toHaveLength(1);
  socket.destroy();
  await expect.poll(() => openFilesIn(dir)).toEqual([]);
});

const SIZE = 100_000;
const offset = fc.integer({ min: 0, max: SIZE });
const admits = (download, start) => isResumable(download, 0) && isContinuedBy(download, start);
const respond = (download, start, end, whole) =>
  afterEnd(afterStart(download, start, 0), [start, end], whole, 0);

test('a client that resumes where it was cut always finishes, and that ends the download', () => {
  const cut = fc.record({ got: fc.nat(SIZE / 20), lost: fc.nat(SIZE / 4) });
  fc.assert(
    fc.property(fc.array(cut, { maxLength: 10 }), (cuts) => {
      let [download, have] = [openDownload('id', 'content', SIZE), 0];
      for (const { got, lost } of cuts) {
        download = respond(download, have, Math.min(SIZE, have + got + lost), false);
        have += got;
        expect(admits(download, have)).toBe(true);
      }
      expect(isResumable(respond(download, have, SIZE, true), 0)).toBe(false);
    }),
  );
});

test('no sequence of requests gets two whole copies out of one use, or more than five in parts', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(offset, offset, fc.boolean()), { maxLength: 80, size: 'max' }),
      (requests) => {
        let download = openDownload('id', 'content', SIZE);
        const total = { whole: 0, all: 0 };
        for (const [a, b, whole] of requests) {
          if (!admits(download, Math.min(a, b))) continue;
          download = respond(download, Math.min(a, b), Math.max(a, b), whole);
          total.all += Math.abs(a - b);
          total.whole += whole ? Math.abs(a - b) : 0;
        }
        expect(total.whole).toBeLessThan(2 * SIZE);
        expect(total.all).toBeLessThanOrEqual(5 * SIZE);
      },
    ),
    { numRuns: 500 },
  );
});

test('a cut download can be resumed for an hour', () => {
  const download = respond(openDownload('id', 'content', SIZE), 0, 10, false);
  expect([isResumable(download, 3_600_000), isResumable(download, 3_600_001)]).toEqual([true, false]);
});
