import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { button, expectSoundPage, goTo, shows, useBrowser } from './support/browser.ts';
import { startHub } from './support/hub.ts';

describeWithTools(['chromium'], 'Settings', () => {
  const open = useBrowser();

  test('are rendered from the XML, take effect, reach other tabs and are kept in Android’s format', async () => {
    const hub = await startHub();
    hub.write('Downloads/note.txt', '');
    const [page, other] = [await open(hub, 'settings'), await open(hub, 'settings')];
    const background = () => other.evaluate(() => getComputedStyle(document.body).backgroundColor);
    await shows(page.getByRole('heading', { level: 2 }), 'Appearance\nDownloads\nGallery\nSharing');
    await expectSoundPage(page);

    expect(await background()).toBe('rgb(246, 243, 236)');
    await page.getByLabel('Theme').selectOption('Dark');
    await expect.poll(background).toBe('rgb(11, 22, 29)');

    expect(await page.getByLabel('Speed limit').isDisabled()).toBe(true);
    await page.getByLabel('Limit the speed').press('Space');
    await expect.poll(() => page.getByLabel('Speed limit').isDisabled()).toBe(false);
    for (let presses = 0; presses < 3; presses++) await page.getByLabel('Speed limit').press('ArrowRight');
    await expect.poll(() => other.getByLabel('Speed limit').inputValue()).toBe('800');

    await page.getByLabel('New links expire').selectOption('Never');
    await page.getByRole('link', { name: 'Nearby devices' }).click();
    await page.getByLabel('Device name').fill('Desk <1>');
    await page.getByRole('link', { name: 'All settings' }).click();
    const stored = () => readFileSync(join(hub.home, 'hub/settings.xml'), 'utf8');
    await expect.poll(stored).toContain('<string name="nearby_name">Desk &lt;1&gt;</string>');

    await hub.restart();
    await other.reload();
    await expect.poll(background).toBe('rgb(11, 22, 29)');
    await goTo(other, 'Files');
    await button(other, 'Share note.txt').click();
    await button(other, 'Create link').click();
    await shows(other.getByRole('dialog'), 'Never expires');
  });
});
