import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { expect } from 'vitest';
import { npmPackages } from '../../src/cache.ts';

/** The system's Chromium or Firefox, with pages as wide as a small phone. Downloads go to `downloads`. */
export async function launchBrowser(name, downloads) {
  const modules = await npmPackages(['puppeteer-core@24.43.1', 'axe-core@4.14.1']);
  const browser = await createRequire(`${modules}/`)('puppeteer-core').launch({
    browser: name === 'firefox' ? 'firefox' : 'chrome',
    executablePath: requireTool(name),
    timeout: 180_000,
    defaultViewport: { width: 360, height: 720 },
    args: name === 'firefox' ? [] : ['--no-sandbox'],
    downloadBehavior: name === 'firefox' ? undefined : { policy: 'allow', downloadPath: downloads },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
  });
  const axe = readFileSync(join(modules, 'axe-core/axe.min.js'), 'utf8');

  /** Expects no finding by axe and nothing wider than the screen. FILEFERRY_SCREENSHOTS names a folder for pictures. */
  async function expectSoundPage(page, title) {
    await page.evaluate(`${axe}; 0`);
    const findings = await page.evaluate(
      'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + ": " + nodes[0].html))',
    );
    const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
    const folder = process.env.FILEFERRY_SCREENSHOTS;
    if (folder) {
      mkdirSync(folder, { recursive: true });
      await page.screenshot({ path: join(folder, `${name}-${title}.png`) });
    }
    expect({ title, findings, overflows: overflow > 0 }).toEqual({ title, findings: [], overflows: false });
  }

  async function newPage() {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    return { page, expectSoundPage: (title) => expectSoundPage(page, title) };
  }

  return { newPage, close: () => browser.close() };
}
