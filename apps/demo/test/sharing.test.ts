import { readdirSync, readFileSync } from 'node:fs';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { button, expectSoundPage, shows, useBrowser } from './support/browser.ts';
import { startHub } from './support/hub.ts';
import { serveHalf } from './support/origin.ts';

const NOTE = 'content://fileferry.hub/downloads/note.txt';

async function createLink(page) {
  await button(page, 'Create link').click();
  const url = await page.getByRole('dialog').getByRole('link', { name: 'Open link' }).getAttribute('href');
  await page.keyboard.press('Escape');
  return url;
}

describeWithTools(['chromium'], 'Sharing', () => {
  const open = useBrowser();

  test('a link counts its uses down in a live list, and outlasts a restart', async () => {
    const hub = await startHub();
    hub.write('Downloads/note.txt', 'hello');
    const page = await open(hub, 'sharing');
    await shows(page.getByRole('main'), /Nothing is shared.*No uses yet/);
    await button(page, 'New link').click();
    await page.getByText('note.txt', { exact: true }).click();
    await page.getByLabel('Expires').selectOption('In 10 minutes');
    await page.getByLabel('Use limit').fill('2');
    await expectSoundPage(page);
    const url = await createLink(page);
    const ticket = page.getByRole('article', { name: 'Link to note.txt' });
    await shows(ticket, /Expires in (9|10) minutes · 2 uses left/);

    expect(await (await fetch(url)).text()).toBe('hello');
    await shows(ticket, '1 use left · 1 recent use');
    await shows(page.getByRole('list', { name: 'Recent uses' }), 'note.txtDownloaded · 5 B');
    await expectSoundPage(page);

    await hub.restart();
    await page.reload();
    await shows(ticket, url);
    expect(await (await fetch(url)).text()).toBe('hello');
    await shows(page.getByRole('main'), /Nothing is shared.*Downloaded.*Downloaded/);
    expect((await fetch(url)).status).toBe(404);
  });

  test('a folder link lists its files, and an upload box takes files and shows none', async () => {
    const hub = await startHub();
    hub.write('Inbox/private.txt', 'mine');
    hub.write('Downloads/note.txt', 'hello');
    const page = await open(hub, 'sharing');
    await button(page, 'New link').click();
    await button(page, 'Choose this folder').click();
    expect(await (await fetch(`${await createLink(page)}/`)).text()).toContain('note.txt');

    await button(page, 'New upload box').click();
    await button(page, 'Inbox').click();
    await button(page, 'Choose this folder').click();
    const box = await createLink(page);
    expect((await fetch(`${box}/gift.txt`, { method: 'PUT', body: 'for you' })).ok).toBe(true);
    expect((await fetch(`${box}/private.txt`)).ok).toBe(false);
    await shows(page.getByRole('list', { name: 'Recent uses' }), 'gift.txtUploaded · 7 B');
    expect(readFileSync(hub.path('Inbox/gift.txt'), 'utf8')).toBe('for you');

    await button(page.getByRole('article').filter({ hasText: 'Upload box' }), 'Revoke').click();
    await expect.poll(() => page.getByRole('article').count()).toBe(1);
    expect((await fetch(`${box}/late.txt`, { method: 'PUT', body: '' })).status).toBe(404);
  });

  test('a folder link names hidden files, leaves out what it is told to, and can have a password', async () => {
    const hub = await startHub();
    for (const name of ['.env', 'app.log', 'note.txt']) hub.write(`Downloads/${name}`, 'hello');
    const page = await open(hub, 'sharing');
    await button(page, 'New link').click();
    await button(page, 'Choose this folder').click();
    await page.getByLabel('Leave out hidden files').uncheck();
    await shows(page.getByRole('dialog').getByRole('status'), '.env');
    await page.getByLabel('Leave out hidden files').check();
    await page.getByLabel('Also leave out').fill('*.tmp, *.log');
    await page.getByLabel('Password').fill('sesame');
    await expectSoundPage(page);
    const url = await createLink(page);
    await shows(page.getByRole('article'), 'Needs its password · Leaves some files out');
    expect((await fetch(url)).status).toBe(401);
    const headers = { authorization: `Basic ${btoa(':sesame')}` };
    expect((await (await fetch(`${url}?json`, { headers })).json()).entries).toMatchObject([
      { name: 'note.txt' },
    ]);
  });
});

test('a link leaves the list when it expires', async () => {
  const hub = await startHub();
  hub.write('Downloads/note.txt', 'hello');
  const lasting = await hub.call('links.create', { uri: NOTE, access: 'read' });
  const brief = await hub.call('links.create', { uri: NOTE, access: 'read', expiresInMs: 300 });
  await expect.poll(async () => (await hub.state()).sharing.links.map(({ id }) => id)).toEqual([lasting.id]);
  expect((await fetch(brief.url)).status).toBe(404);
});

test('a link to Downloads has the name that the page shows, and gives out nothing unfinished', async () => {
  const [hub, origin] = await Promise.all([startHub(), serveHalf(Buffer.alloc(400_000))]);
  hub.write('Downloads/.note', 'hello');
  await hub.call('downloads.add', { url: `${origin.url}/film.bin`, unpack: false });
  await expect.poll(async () => (await hub.state()).downloads[0].bytes).toBe(200_000);
  hub.write('Downloads/.box.0a1b2c3d.part.dir/unpacked.txt', 'half');
  const working = () =>
    readdirSync(hub.path('Downloads'), { recursive: true }).filter((name) => name !== '.note');
  await expect.poll(working).toContainEqual(expect.stringMatching(/\.part$/));
  const { url } = await hub.call('links.create', {
    uri: 'content://fileferry.hub/downloads',
    access: 'read',
  });

  const listing = await (await fetch(`${url}?json`)).json();
  expect(listing).toMatchObject({ name: 'Downloads', entries: [{ name: '.note' }] });
  const zip = await (await fetch(`${url}?zip`)).text();
  expect(zip).toContain('.note');
  expect(zip).not.toContain('.part');
  for (const name of working()) expect((await fetch(`${url}/${name}`)).status, name).toBe(404);
});

test('deleting a folder ends the links to what was in it', async () => {
  const hub = await startHub();
  const folder = 'content://fileferry.hub/downloads/Trip';
  hub.write('Downloads/Trip/note.txt', 'old');
  const { url } = await hub.call('links.create', { uri: `${folder}/note.txt`, access: 'read' });
  await hub.call('files.delete', { uri: folder });
  hub.write('Downloads/Trip/note.txt', 'new');
  expect((await fetch(url)).status).toBe(404);
});

test('a new file does not inherit the link of a deleted one', async () => {
  const hub = await startHub();
  hub.write('Downloads/note.txt', 'old');
  const { url } = await hub.call('links.create', { uri: NOTE, access: 'read' });
  await hub.call('files.delete', { uri: NOTE });
  hub.write('Downloads/note.txt', 'new');
  expect((await fetch(url)).status).toBe(404);
});
