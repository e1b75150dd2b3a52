import { once } from 'node:events';
import { createServer } from 'node:net';
import { deflateSync, gzipSync } from 'node:zlib';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, it } from 'vitest';
import { launchChromium } from '../sqlite/chromium.ts';
import { useSite } from './clients.ts';

const BODY = 'hello world';
const [gzipped, deflated] = [gzipSync, deflateSync].map((pack) => pack(BODY).toString('latin1'));
const chunked = (text) => `${text.length.toString(16)}\r\n${text}\r\n0\r\n\r\n`;

/** Each is a status, headers, a body, and what our error says if curl or Chromium refuses it. */
const REPLIES = [
  [200, 'Transfer-Encoding: gzip', gzipped],
  [200, 'Transfer-Encoding: gzip, chunked', chunked(gzipped)],
  [200, 'Transfer-Encoding: deflate, chunked', chunked(deflated)],
  [200, 'Transfer-Encoding: none', BODY],
  [200, 'Transfer-Encoding: binary', BODY, /transfer coding "binary"/],
  [200, 'Content-Length: +11', BODY],
  [200, 'Content-Length: 11.0', BODY],
  [200, 'Content-Length: 99999999999999999999999', BODY],
  [200, 'Content-Length: 11\r\nContent-Length: 11', BODY],
  [200, 'Content-Length: 11\r\nContent-Length: 5', BODY, /disagree/],
  [200, 'Content-Length: -1', BODY, /no size/],
  [201, 'Content-Length: 11', BODY],
  [202, 'Content-Length: 11', BODY],
  [203, 'Content-Length: 11', BODY],
  [204, 'Content-Length: 0', '', /no content/],
  [300, 'Content-Length: 11', BODY, /several files/],
].map(([status, headers, body, why], index) => ({ status, headers, body, why, index }));

describeWithTools(['curl', 'chromium', 'openssl'], 'odd replies, beside curl and Chromium', () => {
  const site = useSite();
  let origin: string;
  let browser: Awaited<ReturnType<typeof launchChromium>>;

  beforeAll(async () => {
    const server = createServer((socket) => {
      socket.on('error', () => {});
      socket.once('data', (request) => {
        const { status = 404, headers = 'A: b', body = '' } = REPLIES[/\d+/.exec(`${request}`)[0]] ?? {};
        const type = 'Content-Type: application/octet-stream';
        socket.end(`HTTP/1.1 ${status} X\r\n${type}\r\n${headers}\r\n\r\n${body}`, 'latin1');
      });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium();
    site.keep({ stop: () => browser.close().finally(() => server.close()) });
  });

  async function chromiumSaves(url) {
    const tab = await browser.newPage();
    const started = tab.waitForEvent('download', { timeout: 0 });
    started.catch(() => {});
    const isStarting = await tab
      .goto(url, { timeout: 0 })
      .catch(({ message }) => /Download is starting/.test(message));
    const saved = isStarting === true && !(await (await started).failure());
    return tab.close().then(() => saved);
  }

  it.each(REPLIES)('$status with $headers', async ({ status, why, index }) => {
    const url = `${origin}/${index}`;
    // On a 300 Chromium drops the download without any event that could be waited for.
    if (status !== 300) expect(`${await site.curl(url)}` === BODY && (await chromiumSaves(url))).toBe(!why);
    const { body, message } = await site.ours(url);
    if (why) expect(message).toMatch(why);
    else expect(`${body}`, message).toBe(BODY);
  });
});
