import { readFileSync } from 'node:fs';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { setUpGateway } from './http.ts';

describeWithTools(['chromium'], 'in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    // In the C locale, Chromium cannot save under a name that is not ASCII.
    const env = { ...process.env, LC_ALL: 'C.UTF-8' };
    browser = await chromium.launch({ executablePath: requireTool('chromium'), env });
  });
  afterAll(() => browser.close());

  async function visit(url) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) => /Content Security/.test(message.text()) && complaints.push(message.text()),
    );
    await page.goto(url);
    return { page, complaints };
  }

  const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

  test('names stay text, folders can be walked, and HTML is saved instead of run', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const tree = { [`docs/${name}/résumé 😀.html`]: '<script>throw new Error("ran")</script>' };
    const { url } = await (await setUpGateway({ mount: 'Hono', tree })).link('docs');
    const { page, complaints } = await visit(url);
    await page.getByRole('link', { name }).click();
    await page.getByRole('heading', { name }).waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('résumé').click()]);
    expect(await download.failure()).toBeNull();
    expect(download.suggestedFilename()).toBe('résumé 😀.html');
    await page.getByRole('link', { name: 'docs' }).click();
    await page.getByText('a.txt').waitFor();
    expect(complaints).toEqual([]);
  });

  test('the upload page sends files, keeps a namesake and says what is too large', async () => {
    const { link, path } = await setUpGateway({ maxUploadBytes: 10 });
    const { page, complaints } = await visit((await link('docs', { access: 'write' })).url);
    await page.setInputFiles('input', [
      fileOf('a.txt', 'mine'),
      fileOf('é #1.txt', 'two'),
      fileOf('big', 'x'.repeat(11)),
    ]);
    await expect
      .poll(() => page.locator('#uploads li').allTextContents())
      .toEqual(['a (1).txtSent', 'é #1.txtSent', 'bigToo large']);
    const stored = ['a.txt', 'a (1).txt', 'é #1.txt'].map((name) =>
      readFileSync(path(`docs/${name}`), 'utf8'),
    );
    expect(stored).toEqual(['alpha', 'mine', 'two']);
    expect(complaints).toEqual([]);
  });

  test('an upload appears in the listing, and a file link takes a new version', async () => {
    const { link, path } = await setUpGateway();
    const { page } = await visit((await link('docs', { access: 'read-write' })).url);
    await page.setInputFiles('input', fileOf('new.txt', 'new'));
    await page.getByRole('link', { name: 'new.txt' }).waitFor();
    await page.goto(`${(await link('docs/a.txt', { access: 'read-write' })).url}?upload`);
    await page.setInputFiles('input', fileOf('other.txt', 'second'));
    await page.getByText('Sent').waitFor();
    expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe('second');
  });
});
