import { readdirSync, readFileSync } from 'node:fs';
import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { button, expectSoundPage, goTo, item, openPageOn, shows } from './support/browser.ts';
import { startHub } from './support/hub.ts';

const PHONE = '<b>Phone</b>';

/** The hub and its browser on one host, and a phone on another. */
async function startNetwork(section) {
  const [desk, other] = await startHosts(2);
  const received = tempDir();
  const script = other.startScript(new URL('./support/phone.ts', import.meta.url), [received, desk.address]);
  const phone = async (order, details) => {
    script.child.stdin.write(`${JSON.stringify({ order, ...details })}\n`);
    return JSON.parse(await script.nextLine());
  };
  const hub = await startHub({ host: desk });
  hub.write('Downloads/note.txt', 'from the desk');
  return { desk, hub, phone, received, page: await openPageOn(desk, hub, section) };
}

describeWithTools(['chromium', ...NETWORK_TOOLS], 'On a network', () => {
  test('only the links’ port opens, and only while asked', async () => {
    const { desk, hub, phone, page } = await startNetwork('sharing');
    const fromPhone = (url) => phone('get', { url: url.replace('127.0.0.1', desk.address) });
    await button(page, 'New link').click();
    await page.getByText('note.txt', { exact: true }).click();
    await button(page, 'Create link').click();
    const url = await page.getByRole('dialog').getByRole('link').getAttribute('href');
    await page.keyboard.press('Escape');
    expect(await fromPhone(url)).toBe('ECONNREFUSED');

    await page.getByLabel('Open links to my network').check();
    await shows(page.getByRole('article'), url.replace('127.0.0.1', desk.address));
    await shows(page.getByRole('banner'), 'Open to your network');
    expect(await fromPhone(url)).toBe('from the desk');
    expect(await fromPhone(hub.url)).toBe('ECONNREFUSED');

    await page.getByLabel('Open links to my network').uncheck();
    await shows(page.getByRole('article'), url);
    expect(await fromPhone(url)).toBe('ECONNREFUSED');
  });

  test('Nearby is off until switched on, and then finds, sends and asks before it receives', async () => {
    const { hub, phone, received, page } = await startNetwork('nearby');
    await shows(page.getByRole('main'), 'Nearby is off');
    expect(await phone('send', { name: 'early.txt' })).toBe('UNREACHABLE');
    expect(await phone('peers')).toEqual([]);

    await page.getByLabel('Visible to nearby devices').check();
    await button(item(page, PHONE), 'Send').click();
    await page.getByText('note.txt', { exact: true }).click();
    await button(page.getByRole('dialog'), 'Send').click();
    await shows(item(page, 'note.txt'), `To ${PHONE} · Sent`);
    expect(readFileSync(`${received}/note.txt`, 'utf8')).toBe('from the desk');
    await expectSoundPage(page);

    hub.write('Downloads/.film.mp4.0a1b2c3d.part', 'half');
    hub.write('Downloads/Trip/.hidden', 'kept');
    await button(item(page, PHONE), 'Send').click();
    await button(page, 'Choose this folder').click();
    await button(page.getByRole('dialog'), 'Send').click();
    await shows(item(page, '2 files'), 'Sent');
    expect(readdirSync(`${received}/Downloads`, { recursive: true }).sort()).toEqual([
      'Trip',
      'Trip/.hidden',
      'note.txt',
    ]);

    await page.getByRole('link', { name: 'Change the name or PIN' }).click();
    await page.getByLabel('PIN', { exact: true }).fill('1234');
    await page.getByLabel('Device name').fill('Desk');
    await page.keyboard.press('Enter');
    await expect.poll(() => phone('peers')).toEqual(['Desk']);
    expect(await phone('send', { name: 'no-pin.txt' })).toBe('PIN_REQUIRED');

    const unwanted = phone('send', { name: 'unwanted.txt', pin: '1234' });
    await shows(page.getByRole('dialog'), `${PHONE} wants to send you 1 file`);
    await expectSoundPage(page);
    await button(page, 'Decline').click();
    expect(await unwanted).toBe('DECLINED');

    const wanted = phone('send', { name: 'wanted.txt', pin: '1234' });
    await page.getByText('wanted.txt', { exact: true }).waitFor();
    await button(page, 'Accept').click();
    expect(await wanted).toBe('SENT');
    await goTo(page, 'Nearby');
    await shows(item(page, 'wanted.txt'), 'Saved in Inbox');
    expect(readdirSync(hub.path('Inbox'))).toEqual(['wanted.txt']);

    await page.getByLabel('Visible to nearby devices').uncheck();
    await shows(page.getByRole('banner'), 'This computer only');
    expect(await phone('send', { name: 'late.txt', pin: '1234' })).toBe('UNREACHABLE');
  });
});
