import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { launchNginx, type Nginx } from '@fileferry/tooling/servers/nginx';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { runFolder } from '../../src/run-folder.ts';

/** Chromium with a profile on disk, as users have. A private window would keep its files in memory. */
export function launchChromium(
  profile: string = mkdtempSync(join(runFolder(), 'profile-')),
): Promise<BrowserContext> {
  return chromium.launchPersistentContext(profile, { executablePath: requireTool('chromium') });
}

/** Serves a built site as a plain static host does, with no headers for cross-origin isolation. */
export function serve(dir: string): Promise<Nginx> {
  const types = 'types { text/html html; text/javascript js; application/wasm wasm; }';
  const worker = 'location = /worker { try_files /worker.js =404; }';
  return launchNginx(
    mkdtempSync(join(runFolder(), 'nginx-')),
    `root ${dir}; log_not_found off; ${types} ${worker}`,
  );
}

/** A tab on the app, which is closed when the test ends. */
export async function openTab(browser: BrowserContext, port: number): Promise<Page> {
  const tab = await browser.newPage();
  onTestFinished(() => tab.close());
  await tab.goto(`http://127.0.0.1:${port}/`, { timeout: 0 });
  await tab.waitForFunction('globalThis.openSqlite', null, { timeout: 0 });
  return tab;
}

/** The test of the packed SQL contract, against the `openSqlite` of a page. */
export function testTheContract(open: () => Promise<Page>): void {
  test('passes the SQL contract', async () => {
    const outcomes: [string, string][] = await (await open()).evaluate(`(async () => {
      const outcomes = [];
      for (const [index, { name, run }] of sqlDatabaseContract.entries()) {
        outcomes.push([name, await run(() => openSqlite('case-' + index + '.db')).then(() => 'passed', String)]);
      }
      return outcomes;
    })()`);
    expect(outcomes.filter(([, outcome]) => outcome !== 'passed')).toEqual([]);
    expect(outcomes.length).toBeGreaterThan(15);
  });
}
