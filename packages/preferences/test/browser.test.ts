import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { type Browser, chromium, type Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';

describeWithTools(['chromium'], 'localStorage in Chromium', () => {
  let server: Server;
  let browser: Browser;
  let tabs: Page[];

  beforeAll(async () => {
    const entry = fileURLToPath(new URL('./support/page.ts', import.meta.url));
    const lib = { entry, formats: ['es'] };
    const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { write: false, lib } });
    server = createServer((_, response) => {
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(`<script type="module">${output[0].code}</script>`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await chromium.launch({ executablePath: requireTool('chromium') });
    const context = await browser.newContext();
    tabs = [await context.newPage(), await context.newPage()];
    for (const tab of tabs) await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  it('keeps every key and increment of two racing tabs, and shows them in both', async () => {
    const race = async (name) => {
      globalThis.prefs = await openStore('race');
      for (let n = 0; n < 50; n++) {
        await prefs.set(`${name}${n}`, n);
        await prefs.update('count', (count = 0) => count + 1);
      }
    };
    await Promise.all(tabs.map((tab, index) => tab.evaluate(race, `tab${index}-`)));
    for (const tab of tabs) {
      await expect
        .poll(() => tab.evaluate(() => [prefs.entries().length, prefs.get('count')]))
        .toEqual([101, 100]);
    }
  });

  it('saves an apply, encrypted, when the page goes away', async () => {
    const [tab] = tabs;
    await tab.evaluate(async () => {
      const prefs = await openStore('secrets', { encrypted: true, applyDelayMs: 600_000 });
      prefs.edit().putString('token', 'hunter2').apply();
    });
    await tab.reload();
    expect(await tab.evaluate(() => localStorage.getItem('secrets'))).not.toContain('hunter2');
    expect(
      await tab.evaluate(async () => (await openStore('secrets', { encrypted: true })).get('token')),
    ).toBe('hunter2');
  });

  it("saves what is applied in the page's own last listeners", async () => {
    const [tab] = tabs;
    const events = ['pagehide', 'visibilitychange'];
    await tab.evaluate(async (events) => {
      for (const event of events) {
        const prefs = await openStore(event, { applyDelayMs: 600_000 });
        addEventListener(event, () => prefs.edit().putBoolean('saved', true).apply());
      }
    }, events);
    await tab.reload();
    for (const event of events) {
      expect(await tab.evaluate(async (name) => (await openStore(name)).getAll(), event)).toEqual({
        saved: true,
      });
    }
  });

  it('rejects a commit that is over the quota, and goes on', async () => {
    const error = await tabs[1].evaluate(async () => {
      const prefs = await openStore('large');
      const refusal = await prefs
        .set('text', 'x'.repeat(6_000_000))
        .catch(({ code, cause }) => [code, cause.name]);
      await prefs.set('dark', true);
      return [...refusal, prefs.getAll()];
    });
    expect(error).toEqual(['DISK_FULL', 'QuotaExceededError', { dark: true }]);
  });
});
