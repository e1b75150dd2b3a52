import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const PATIENCE_MS = 45_000;

export function launch(executablePath = requireTool('chromium')) {
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--use-fake-device-for-media-stream',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** Runs in the page. Toasts and "Copied" go by themselves, and a test on a busy machine could look too late. */
export function recordPassingTexts() {
  const texts = new Set();
  window.passingTexts = texts;
  new MutationObserver(() => {
    for (const { textContent } of document.querySelectorAll('.toasts p, .button')) texts.add(textContent);
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** Opens a section of the hub. An uncaught error, or a request to anywhere else, fails the test. */
async function openPage(browser, hub, section = '') {
  const context = await browser.newContext({ reducedMotion: 'reduce' });
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(recordPassingTexts);
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(hub.url) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${hub.url}#/${section}`);
  await page.getByRole('heading', { level: 1 }).waitFor();
  return page;
}

/** One Chromium for the suite. Gives a function that opens a page in a fresh profile. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());
  return (hub, section) => openPage(browser, hub, section);
}

/** Opens a page in a Chromium that runs on a host of an isolated network. */
export async function openPageOn(host, hub, section) {
  const launcher = join(tempDir(), 'chromium');
  const words = host.wrap(requireTool('chromium')).flat();
  writeFileSync(launcher, `#!/bin/sh\nexec '${words.join("' '")}' "$@"\n`, { mode: 0o755 });
  const browser = await launch(launcher);
  onTestFinished(() => browser.close());
  return openPage(browser, hub, section);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const item = (scope, name) => scope.getByRole('listitem', { name, exact: true });

export const goTo = (page, name) =>
  page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name }).click();

/** Waits until an element's text holds `expected`, which is a string or a pattern. */
export function shows(locator, expected) {
  const text = async () => (await locator.allTextContents()).join('\n').replaceAll('\u00a0', ' ');
  return expect.poll(text, { timeout: PATIENCE_MS, interval: 50 }).toMatch(expected);
}

/** Waits until a toast or a button has said `expected`, however briefly. */
export function hasSaid(page, expected) {
  const texts = () => page.evaluate(() => [...window.passingTexts].join('\n'));
  return expect.poll(texts, { timeout: PATIENCE_MS, interval: 50 }).toContain(expected);
}

/** Checks what is on the screen with axe, and for sideways scrolling: on a desktop in light, at 390 px in dark. */
export async function expectSoundPage(page, wide = 1280) {
  await page.evaluate(`void (window.axe ?? (() => { ${axe.source} })())`);
  for (const [width, colorScheme] of [
    [390, 'dark'],
    [wide, 'light'],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    const findings = await page.evaluate(async () => {
      const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
      const tooWide = [...document.querySelectorAll('html, dialog')].filter(
        (box) => box.scrollWidth > box.clientWidth,
      );
      return [
        ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        ...tooWide.map(({ tagName }) => `${tagName} scrolls sideways`),
      ];
    });
    expect(findings, `${width} px, ${colorScheme}`).toEqual([]);
  }
}
