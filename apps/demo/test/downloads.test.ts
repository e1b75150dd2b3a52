import { readdirSync, readFileSync } from 'node:fs';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { button, expectSoundPage, goTo, hasSaid, item, shows, useBrowser } from './support/browser.ts';
import { startHub } from './support/hub.ts';
import { serve, serveHalf } from './support/origin.ts';

const CONTENT = seededBytes(4_000_000);

async function add(page, url) {
  await page.getByLabel('Address of the file').fill(url);
  await page.keyboard.press('Enter');
}

describeWithTools(['chromium'], 'Downloads', () => {
  const open = useBrowser();

  test('the sample is downloaded, shared, opened and revoked from one row', async () => {
    const hub = await startHub();
    const page = await open(hub);
    await expectSoundPage(page);
    await button(page, 'Download').click();
    const row = item(page, 'evening-crossing.png');
    await button(row, 'Share').dblclick();
    await row.getByRole('img', { name: 'QR code of the link' }).waitFor();
    expect((await hub.state()).sharing.links).toHaveLength(1);
    await expectSoundPage(page);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await button(row, 'Copy').click();
    await hasSaid(page, 'Copied');
    const url = await page.evaluate(() => navigator.clipboard.readText());
    expect(new URL(url).port).not.toBe(new URL(hub.url).port);

    const [opened] = await Promise.all([page.waitForEvent('download'), row.getByText('Open link').click()]);
    expect(opened.url()).toBe(url);
    expect(sha256(readFileSync(await opened.path()))).toBe(
      sha256(readFileSync(hub.path('Downloads/evening-crossing.png'))),
    );
    await shows(row, '1 recent use');
    await button(row, 'Open').click();
    await expect
      .poll(() =>
        page
          .getByRole('dialog')
          .locator('img')
          .evaluate((img) => img.naturalWidth),
      )
      .toBe(2100);
    await page.keyboard.press('Escape');

    await button(row, 'Revoke').click();
    await button(row, 'Share').waitFor();
    expect((await fetch(url)).status).toBe(404);
  });

  test('shows rate and time left, and pauses, resumes, cancels and retries', async () => {
    const [hub, origin] = await Promise.all([startHub(), serveHalf(CONTENT)]);
    const page = await open(hub);
    await add(page, `${origin.url}/a.bin`);
    const row = item(page, 'a.bin');
    await shows(row, /1\.9 MiB of 3\.8 MiB · [\d.]+ \w+\/s/);
    await expect.poll(() => row.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('50');
    expect(await hub.call('files.list', { uri: 'content://fileferry.hub/downloads' })).toEqual([]);

    await add(page, `${origin.url}/a.bin`);
    await shows(page.getByRole('alert'), 'already in the list');
    await button(row, 'Pause').click();
    await shows(row, 'Paused · 1.9 MiB of 3.8 MiB');
    await expectSoundPage(page);
    await button(row, 'Resume').click();
    await button(row, 'Pause').waitFor();

    await button(row, 'Cancel').click();
    await shows(row, 'Cancelled');
    await expect.poll(() => readdirSync(hub.path('Downloads'))).toEqual([]);
    origin.release();
    await button(row, 'Retry').click();
    await shows(row, 'Downloaded');
    expect(sha256(readFileSync(hub.path('Downloads/a.bin')))).toBe(sha256(CONTENT));

    await button(row, 'Remove from the list').click();
    await shows(page.getByRole('main'), 'No downloads yet');
    expect(readdirSync(hub.path('Downloads'))).toEqual(['a.bin']);
  });

  test.for(['SIGKILL', 'SIGINT'])(
    'continues after %s in mid-download, and the page follows',
    async (signal) => {
      const [hub, origin] = await Promise.all([startHub(), serveHalf(CONTENT)]);
      const page = await open(hub);
      await add(page, `${origin.url}/a.bin`);
      await shows(item(page, 'a.bin'), '1.9 MiB of 3.8 MiB');
      // The bar counts bytes as they arrive, a moment before they are on record.
      await button(page, 'Pause').click();
      await button(page, 'Resume').click();
      await expect.poll(() => origin.starts.length).toBe(2);

      await hub.restart(signal, () => shows(page.getByRole('alert'), 'The hub is not answering'));
      await expect.poll(() => origin.starts.length).toBe(3);
      origin.release();
      await shows(item(page, 'a.bin'), 'Downloaded');
      expect(await page.getByRole('alert').count()).toBe(0);
      expect(origin.starts.at(-1)).toBeGreaterThan(0);
      expect(sha256(readFileSync(hub.path('Downloads/a.bin')))).toBe(sha256(CONTENT));
    },
  );

  test('unpacks the sample ZIP into a folder that opens in Files', async () => {
    const page = await open(await startHub());
    await button(page, 'A ZIP to unpack').click();
    await item(page, 'postcards').getByRole('link', { name: 'Open' }).click();
    await shows(page.getByRole('main'), /4 items.*amber-sound\.png/);
  });

  test('says what is wrong with an address or a server', async () => {
    const missing = await serve((_, response) => response.writeHead(404).end());
    const page = await open(await startHub());
    await add(page, 'not an address');
    await shows(page.getByRole('alert'), 'That is not an address');
    await page.getByLabel('Unpack a ZIP').check();
    await add(page, `${missing}/gone.pdf`);
    await expect.poll(() => page.getByLabel('Unpack a ZIP').isChecked()).toBe(false);
    await shows(item(page, 'gone.pdf'), /Failed.*404.*Retry/);
    await button(page, 'Clear finished').click();
    await shows(page.getByRole('main'), 'No downloads yet');
  });

  test('takes another address while the first is still being added', async () => {
    const [hub, origin] = await Promise.all([startHub(), serveHalf(CONTENT)]);
    const page = await open(hub);
    const held = [];
    await page.route('**/downloads.add', (route) => held.push(route));
    for (const name of ['a.bin', 'a.bin', 'b.bin']) await add(page, `${origin.url}/${name}`);
    await expect
      .poll(() => held.map((route) => route.request().postDataJSON().url))
      .toEqual([`${origin.url}/a.bin`, `${origin.url}/b.bin`]);
    for (const route of held) await route.continue();
    await shows(page.getByRole('main'), /a\.bin.*b\.bin|b\.bin.*a\.bin/);
  });

  test('the speed limit holds a running download back until it is switched off', async () => {
    const url = await serve((_, response) => response.end(Buffer.alloc(50_000_000)));
    const hub = await startHub();
    await hub.call('settings.set', { key: 'limit_speed', value: true });
    await hub.call('settings.set', { key: 'speed_limit', value: 100 });
    const page = await open(hub);
    await add(page, `${url}/large.bin`);
    await shows(item(page, 'large.bin'), /of 47\.7 MiB · [\d.]+ KiB\/s · \d+ minutes left/);

    await goTo(page, 'Settings');
    await page.getByLabel('Limit the speed').uncheck();
    await goTo(page, 'Downloads');
    await shows(item(page, 'large.bin'), 'Downloaded');
  });
});
