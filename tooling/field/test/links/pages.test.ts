import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import type { Project } from '../../src/project.ts';
import { runFolder } from '../../src/run-folder.ts';
import { launchBrowser } from './browsers.ts';
import { folderWith, installGateway, startGateway, startProxy } from './gateway.ts';

const PATIENTLY = { timeout: 120_000 };
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="500" onload="top.ran = true">
<script>top.ran = true</script><rect width="800" height="500" fill="teal"/><circle cx="600" cy="140" r="70" fill="gold"/></svg>`;
const LONG_NAME = `${'Harbour_at_dawn_'.repeat(4)}é.svg`;
/** A second of silence. */
const WAVE = Buffer.concat([
  Buffer.from(
    '52494646641f000057415645666d74201000000001000100401f0000401f00000100080064617461401f0000',
    'hex',
  ),
  Buffer.alloc(8000, 128),
]);

/** Relays TCP to `origin`, counts what the browser sends, and resets the connection at each of `cuts` bytes. */
async function startRelay(origin, cuts = []) {
  const relay = { sent: 0, origin: '' };
  const server = createServer((client) => {
    const upstream = connect(Number(new URL(origin).port), '127.0.0.1');
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.pipe(upstream).pipe(client);
    client.on('data', ({ length }) => {
      relay.sent += length;
      if (!(relay.sent > cuts[0])) return;
      cuts.shift();
      client.resetAndDestroy();
      upstream.destroy();
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(relay, { origin: `http://127.0.0.1:${server.address().port}` });
}

/** Runs in a browser, and gives the bytes of a short film that it records. */
async function recordFilm() {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const pen = canvas.getContext('2d');
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm;codecs=vp8' });
  const pieces = [];
  recorder.ondataavailable = ({ data }) => pieces.push(data);
  recorder.start(50);
  for (let hue = 0; new Blob(pieces).size < 1500; hue += 20) {
    pen.fillStyle = `hsl(${hue} 50% 50%)`;
    pen.fillRect(0, 0, canvas.width, canvas.height);
    await new Promise((drawn) => setTimeout(drawn, 30));
  }
  recorder.stop();
  await new Promise((stopped) => recorder.addEventListener('stop', stopped));
  return [...new Uint8Array(await new Blob(pieces).arrayBuffer())];
}

let project: Project;
beforeAll(async () => {
  project = await installGateway();
});

for (const name of ['chromium', 'firefox'] as const) {
  describeWithTools([name, 'nginx'], `in ${name}, at phone width`, () => {
    let downloads: string;
    let browser: Awaited<ReturnType<typeof launchBrowser>>;
    let page: Awaited<ReturnType<typeof browser.newPage>>['page'];
    let expectSoundPage: (title: string) => Promise<void>;
    beforeAll(async () => {
      downloads = mkdtempSync(join(runFolder(), 'downloads-'));
      browser = await launchBrowser(name, downloads);
      return browser.close;
    });
    const openTab = async () => {
      ({ page, expectSoundPage } = await browser.newPage());
    };
    beforeEach(openTab);

    const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
    const uploadsText = () => page.$eval('#uploads', (list) => list.textContent);

    async function choose(tree) {
      const dir = folderWith(tree);
      await (await page.$('.drop input')).uploadFile(...Object.keys(tree).map((file) => join(dir, file)));
    }

    test('a password opens a folder behind nginx, whose files have previews and download', async () => {
      const dir = folderWith({
        [`Trip/${LONG_NAME}`]: PICTURE,
        'Trip/gulls.wav': WAVE,
        'Trip/film.webm': Buffer.from(await page.evaluate(recordFilm)),
        'Trip/Day 1/plan.txt': 'Sail',
      });
      const gateway = await startGateway(project, { dir });
      const proxy = await startProxy(`location /files/ { proxy_pass ${gateway.origin}/; }`);
      const options = { page: true, password: 'sésame', expiresInMs: 86_400_000 };
      const { token, id } = await gateway.call('link', 'Trip', options);
      const url = `${proxy}/files/${token}`;
      await page.goto(url);
      await page.type('[name=password]', 'wrong');
      await follow('button');
      await expectSoundPage('password');
      await page.type('[name=password]', 'sésame');
      await follow('button');
      await expectSoundPage('folder');

      await follow('a[href$=".wav"]');
      await page.waitForFunction(() => document.querySelector('audio').duration === 1);
      await expectSoundPage('audio');
      await page.goto(`${url}/film.webm`);
      await page.waitForFunction(() => document.querySelector('video').videoWidth === 300);
      await expectSoundPage('video');
      await page.goto(`${url}/${LONG_NAME}`);
      await page.waitForFunction(() => document.querySelector('img').naturalWidth === 800);
      await expectSoundPage('picture');
      expect(await page.evaluate(() => window.ran)).toBeUndefined();

      await page.goto(`${url}/Day 1/plan.txt`);
      await page.click('.button');
      const saved = join(downloads, 'plan.txt');
      await expect.poll(() => existsSync(saved) && readFileSync(saved, 'utf8'), PATIENTLY).toBe('Sail');
      await gateway.call('revoke', id);
      // Firefox's driver goes on waiting for the navigation that became a download.
      await openTab();
      await page.goto(url);
      await expectSoundPage('ended');
    });

    test('an upload survives cuts, and a taken name is sent once', async () => {
      const dir = folderWith({ 'film.bin': 'old', 'film (1).bin': 'old' });
      const gateway = await startGateway(project, { dir });
      const relay = await startRelay(gateway.origin, [2e6, 4e6]);
      const { token } = await gateway.call('link', '', { access: 'read-write', createFolders: true });
      await page.goto(`${relay.origin}/${token}`);
      const bytes = seededBytes(12e6);
      await choose({ 'film.bin': bytes, 'empty.txt': '' });
      await expect.poll(uploadsText, PATIENTLY).toBe('film (2).binSentempty.txtSent');
      expect(readFileSync(join(dir, 'film (2).bin')).equals(bytes)).toBe(true);
      expect(relay.sent).toBeLessThan(2 * bytes.length);
      await page.waitForSelector('a[href$="empty.txt"]');
      await expectSoundPage('writable-folder');
    });

    test("an upload passes nginx's body limit, and a refusal of nginx is explained", async () => {
      const dir = folderWith({ 'Inbox/old.txt': '' });
      const gateway = await startGateway(project, { dir });
      const pass = `proxy_pass ${gateway.origin}/;`;
      const proxy = await startProxy(
        `location / { ${pass} } location /strict/ { client_max_body_size 1k; ${pass} }`,
      );
      const { token } = await gateway.call('link', 'Inbox', { access: 'write', maxUses: 5 });
      const bytes = seededBytes(5e6);
      await page.goto(`${proxy}/${token}`);
      await choose({ 'scan.pdf': bytes });
      await expect.poll(uploadsText, PATIENTLY).toBe('scan.pdfSent');
      expect(readFileSync(join(dir, 'Inbox/scan.pdf')).equals(bytes)).toBe(true);

      await page.goto(`${proxy}/strict/${token}`);
      await choose({ 'small.txt': 'fits', 'photo.jpg': bytes.subarray(0, 50_000) });
      await expect
        .poll(uploadsText, PATIENTLY)
        .toMatch(/Sent.*in front of this link refuses uploads of this size/);
      await expectSoundPage('box');
    });

    // Only Chromium can be told to drop a real folder.
    if (name !== 'chromium') return;
    test('a dropped folder is taken where the link allows, and explained where not', async () => {
      const dir = folderWith({ 'Inbox/old.txt': '' });
      const gateway = await startGateway(project, { dir });
      const trip = join(folderWith({ 'trip/day 1/a.txt': 'a' }), 'trip');
      const session = await page.createCDPSession();
      for (const [createFolders, outcome] of [
        [false, 'takes files, not folders'],
        [true, 'trip/day 1/a.txtSent'],
      ]) {
        await page.goto((await gateway.call('link', 'Inbox', { access: 'write', createFolders })).url);
        const data = { items: [], files: [trip], dragOperationsMask: 1 };
        for (const type of ['dragEnter', 'dragOver', 'drop']) {
          await session.send('Input.dispatchDragEvent', { type, x: 180, y: 250, data });
        }
        await expect.poll(uploadsText, PATIENTLY).toContain(outcome);
      }
      expect(readdirSync(join(dir, 'Inbox/trip'), { recursive: true })).toEqual(['day 1', 'day 1/a.txt']);
    });
  });
}
