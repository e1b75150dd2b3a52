import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { createZip } from '@fileferry/archive/node';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { button, expectSoundPage, hasSaid, shows, useBrowser } from './support/browser.ts';
import { startHub } from './support/hub.ts';

const rows = (page) => page.getByRole('list', { name: 'Files and folders' }).getByRole('listitem');
const entry = (page, name) => rows(page).getByText(name, { exact: true });

/** Drops files and folders from disk, as a file manager does. */
async function drop(page, files) {
  const browser = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    const data = { items: [], files, dragOperationsMask: 1 };
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  }
}

describeWithTools(['chromium'], 'Files', () => {
  const open = useBrowser();

  test("copies a URI where the clipboard API is refused, as in Android's WebView", async () => {
    const hub = await startHub();
    hub.write('Downloads/a.txt', 'content');
    const page = await open(hub, 'files');
    await page.context().grantPermissions(['clipboard-read']);
    await page.evaluate(() => {
      navigator.clipboard.writeText = () =>
        Promise.reject(new DOMException('Write permission denied.', 'NotAllowedError'));
    });
    await entry(page, 'a.txt').click();
    await button(page, 'Copy URI').click();
    const shown = await page.getByRole('dialog').locator('.file-facts code').textContent();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(shown);
    await hasSaid(page, 'Copied');
  });

  test('takes dropped, chosen and bundled files and a photo, and overwrites nothing', async () => {
    const hub = await startHub();
    hub.write('Documents/Trip/day 1/a.txt', 'nested');
    hub.write('Documents/a.txt', 'dropped');
    const page = await open(hub, 'files');
    await shows(page.getByRole('main'), 'This folder is empty');
    await drop(page, [hub.path('Documents/a.txt'), hub.path('Documents/Trip')]);
    await hasSaid(page, 'Added 2 files');
    expect(readFileSync(hub.path('Downloads/Trip/day 1/a.txt'), 'utf8')).toBe('nested');

    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Add files').click(),
    ]);
    await chooser.setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('chosen') });
    await shows(rows(page), /a \(1\)\.txtcontent:\/\/fileferry\.hub\/downloads\/a%20\(1\)\.txtPlain text6 B/);
    expect(readFileSync(hub.path('Downloads/a.txt'), 'utf8')).toBe('dropped');

    await button(page, 'Bundled files').click();
    await button(page, 'Copy Timetable.csv').click();
    await entry(page, 'Timetable.csv').waitFor();

    await button(page, 'Pictures').click();
    await button(page, 'Camera').click();
    await shows(page.getByRole('alert'), /camera|supported/);
    await page.keyboard.press('Escape');
    await page.context().grantPermissions(['camera']);
    await button(page, 'Camera').click();
    await page.getByLabel('What the camera sees').waitFor();
    await button(page, 'Take photo').click();
    await shows(rows(page), /Photo .*JPG picture/);
    await rows(page).locator('canvas').waitFor();
    await expectSoundPage(page);
  });

  test('opens a file with each viewer whose filter matches', async () => {
    const hub = await startHub();
    const text = Buffer.from('\ufeffGrüße <b>', 'utf16le');
    hub.write('Downloads/note.txt', text);
    const latin1 = '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<a><b name="é">Grüße</b></a>';
    hub.write('Downloads/old.xml', Buffer.from(latin1, 'latin1'));
    hub.write('Downloads/torn.xml', '<a>\n<b></a>');
    hub.write('Downloads/fake.png', 'no picture');
    hub.write('Downloads/box.zip', await buffer(createZip([{ name: 'inside/it.txt', data: 'abc' }])));
    const page = await open(hub, 'files');
    const viewers = page.getByRole('group', { name: 'Open with' }).getByRole('button');
    const output = (name) => page.getByRole('textbox', { name }).inputValue();

    await entry(page, 'note.txt').click();
    expect(await output('Text reader')).toBe('Grüße <b>');
    expect(await viewers.allTextContents()).toEqual(['Text reader', 'Inspector']);
    await expectSoundPage(page);
    await button(page, 'Inspector').click();
    expect(await output('Inspector')).toContain(sha256(text));
    await page.keyboard.press('Escape');

    await entry(page, 'box.zip').click();
    expect(await output('ZIP browser')).toContain('3  inside/it.txt');
    await page.keyboard.press('Escape');

    await entry(page, 'old.xml').click();
    await button(page, 'XML outline').click();
    expect(await output('XML outline')).toBe('a\n  b name="é" "Grüße"');
    await page.keyboard.press('Escape');
    await entry(page, 'torn.xml').click();
    await button(page, 'XML outline').click();
    await shows(page.getByRole('alert'), 'line 2');
    await page.keyboard.press('Escape');

    await entry(page, 'fake.png').click();
    await shows(page.getByRole('alert'), 'cannot show the file');
  });

  test('saves as, makes a folder and deletes, with markup in a name staying text', async () => {
    const hub = await startHub();
    const name = `<img src=x onerror="throw 1"> & ${'long'.repeat(30)}.txt`;
    hub.write(`Downloads/${name}`, 'content');
    const page = await open(hub, 'files');

    await entry(page, name).click();
    await shows(page.getByRole('dialog').getByRole('heading'), name);
    expect(await page.locator('main img').count()).toBe(0);
    await button(page, 'Save as').click();
    await page.getByRole('textbox', { name: 'Name' }).fill('out.txt');
    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Save').click()]);
    expect(saved.suggestedFilename()).toBe('out.txt');
    expect(readFileSync(await saved.path(), 'utf8')).toBe('content');

    await entry(page, name).click();
    await button(page, 'Save as').click();
    await page.getByRole('textbox', { name: 'Name' }).fill('copy.txt');
    await page.getByLabel('Where').selectOption('Documents');
    await button(page, 'Save').click();
    await hasSaid(page, 'Saved as copy.txt in Documents');
    expect(readFileSync(hub.path('Documents/copy.txt'), 'utf8')).toBe('content');

    await button(page, 'New folder').click();
    await page.keyboard.type('Old\n');
    await entry(page, 'Old').waitFor();
    hub.write('Downloads/Old/a.txt', '');
    await button(page, 'Details of Old').click();
    await button(page, 'Delete').click();
    await shows(page.getByRole('dialog'), 'gone for good');
    expect(existsSync(hub.path('Downloads/Old'))).toBe(true);
    await button(page, 'Delete').click();
    await expect.poll(() => rows(page).count()).toBe(1);
    expect(readdirSync(hub.path('Downloads'))).toEqual([name]);
  });

  test('shrinks each picture once, to the square in its middle, and gives a broken one an icon', async () => {
    const hub = await startHub();
    const page = await open(hub, 'files');
    const wide = await page.evaluate(() => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 3000, height: 1000 });
      const context = canvas.getContext('2d');
      context.fillStyle = 'red';
      context.fillRect(1000, 0, 1000, 1000);
      return canvas.toDataURL().split(',')[1];
    });
    hub.write('Pictures/broken.png', 'no picture');
    hub.write('Pictures/drawing.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>');
    hub.write('Pictures/wide.png', Buffer.from(wide, 'base64'));
    const previews = rows(page).locator('canvas');
    const corner = (canvas) => [canvas.width, ...canvas.getContext('2d').getImageData(4, 4, 1, 1).data];

    await button(page, 'Pictures').click();
    expect(await previews.evaluate(corner)).toEqual([132, 255, 0, 0, 255]);
    await expect
      .poll(() =>
        rows(page)
          .locator('img')
          .evaluate((img) => img.naturalWidth),
      )
      .toBe(7);
    expect(await rows(page).first().locator('.emblem svg').count()).toBe(1);

    // With the hub gone, only a kept preview can come back.
    await hub.process.kill();
    await page.getByLabel('Search this folder').fill('nothing');
    await shows(page.getByRole('main'), '0 items');
    await page.getByLabel('Search this folder').fill('wide');
    expect(await previews.evaluate(corner)).toEqual([132, 255, 0, 0, 255]);
  });

  test('renders only what is in view of 10,000 files, and is used by keyboard alone', async () => {
    const hub = await startHub();
    for (let n = 1; n <= 10_000; n++) hub.write(`Downloads/file ${n}.txt`, '');
    const page = await open(hub, 'files');
    const focused = page.locator(':focus');
    await shows(page.getByRole('main'), '10,000 items');
    await entry(page, 'file 1.txt').waitFor();

    for (let tabs = 0; tabs < 20 && (await rows(page).locator(':focus').count()) === 0; tabs++) {
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('End');
    await shows(focused, /^file 10000\.txt/);
    await page.keyboard.press('ArrowUp');
    await shows(focused, /^file 9999\.txt/);
    expect(await rows(page).count()).toBeLessThan(30);
    await page.keyboard.press('Enter');
    await shows(page.getByRole('dialog'), /file 9999\.txt.*This file is empty/);
    await page.keyboard.press('Escape');
    await shows(focused, /^file 9999\.txt/);

    await page.getByLabel('Search this folder').fill('FILE 777');
    await shows(page.getByRole('main'), '11 items');
  });
});
