import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { button, expectSoundPage, goTo, item, shows, useBrowser } from './support/browser.ts';
import { startHub } from './support/hub.ts';
import { serve, serveHalf } from './support/origin.ts';

const cards = (page) => page.getByRole('list', { name: 'Pictures' }).getByRole('listitem');
const widthOf = (card) => card.locator('img').evaluate((img) => img.naturalWidth);

describeWithTools(['chromium'], 'Gallery', () => {
  const open = useBrowser();

  test('keeps the list, a picture and a favourite through going offline and a restart, then syncs', async () => {
    const hub = await startHub();
    const page = await open(hub, 'gallery');
    await expect.poll(() => cards(page).count()).toBe(10);
    await button(page, 'Download amber sound').click();
    await expect.poll(() => widthOf(item(page, 'amber sound'))).toBe(1080);

    await page.getByLabel('Work offline').check();
    await shows(page.getByRole('main'), /this is the stored list.*working offline/);
    await button(page, 'Favourite jade fjord').click();
    await shows(page.getByRole('main'), '1 change to sync');
    await button(page, 'Download violet strait').click();
    await shows(item(page, 'violet strait'), 'You are working offline');
    await expectSoundPage(page);

    const again = await hub.restart();
    await page.reload();
    await button(page, 'Refresh').click();
    await shows(page.getByRole('main'), /1 change to sync.*this is the stored list/);
    expect(await cards(page).count()).toBe(10);
    await expect.poll(() => widthOf(item(page, 'amber sound'))).toBe(1080);
    const origin = new URL((await again.state()).samples[0].url).origin;
    const onServer = async () => (await fetch(`${origin}/api/favourites`)).json();
    expect(await onServer()).toEqual([]);

    await page.getByLabel('Work offline').uncheck();
    await shows(page.getByRole('main'), 'Favourites synced');
    expect(await onServer()).toEqual([{ url: `${origin}/samples/jade-fjord.png` }]);
    await expect.poll(() => page.getByText('Could not refresh').count()).toBe(0);
    await button(page, 'Favourites').click();
    await button(page, 'Favourite jade fjord').click();
    await shows(page.getByRole('main'), 'No favourites yet');
    await expect.poll(onServer).toEqual([]);
  });

  test('follows the count and the API in Settings, and keeps the list when the API fails', async () => {
    const asked = [];
    const pictures = await serveHalf(Buffer.alloc(400_000));
    let reply = { status: 'success', message: [1, 2, 3, 4].map((n) => `${pictures.url}/dog-${n}.jpg`) };
    const api = await serve((request, response) => {
      asked.push(request.url);
      response.end(JSON.stringify(reply));
    });
    const page = await open(await startHub(), 'settings');
    await page.getByLabel('Number of pictures').fill('3');
    await page.getByLabel('Picture API').fill('dogs');
    await page.keyboard.press('Enter');
    await shows(page.getByRole('alert'), 'must start with http');
    await page.getByLabel('Picture API').fill(`${api}/random/{count}`);
    await goTo(page, 'Gallery');
    await shows(cards(page), /^dog 1.*\ndog 2.*\ndog 3[^\n]*$/);
    expect(asked.at(-1)).toBe('/random/3');
    await button(page, 'Download dog 2').click();
    await shows(item(page, 'dog 2'), '195 KiB of 391 KiB');
    await item(page, 'dog 2').getByRole('progressbar').waitFor();
    pictures.release();
    await button(page, 'Open dog 2').waitFor();

    reply = { status: 'error', message: 'Breed not found' };
    await button(page, 'Refresh').click();
    await shows(page.getByRole('main'), /stored list.*Breed not found.*dog 1/);
  });
});

test('an address that is set during the first pull is the one that counts', async () => {
  const held = [];
  const api = await serve((request, response) => {
    const answer = () =>
      response.end(JSON.stringify({ status: 'success', message: `${api}${request.url}.jpg` }));
    if (request.url === '/old') held.push(answer);
    else answer();
  });
  const first = await startHub();
  await first.call('settings.set', { key: 'gallery_api', value: `${api}/old` });
  await expect.poll(() => held.length).toBe(1);
  const hub = await first.restart('SIGINT', async () => {
    for (const suffix of ['', '-wal', '-shm'])
      rmSync(join(first.home, `hub/hub.db${suffix}`), { force: true });
  });
  await expect.poll(() => held.length).toBe(2);

  await hub.call('settings.set', { key: 'gallery_api', value: `${api}/new` });
  held[1]();
  await expect.poll(async () => (await hub.state()).gallery.pictures).toMatchObject([{ title: 'new' }]);
});
