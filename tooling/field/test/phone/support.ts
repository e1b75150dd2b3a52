import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { installApk } from '../../../../apps/demo/simulator/install.ts';
import { connectPhone, SCREEN } from '../../../../apps/demo/simulator/phone.ts';
import {
  expectSoundPage,
  launch,
  PATIENCE_MS,
  recordPassingTexts,
} from '../../../../apps/demo/test/support/browser.ts';
import { runFolder } from '../../src/run-folder.ts';

const FIRST_BUILD_TIMEOUT_MS = 900_000;

/** Builds and installs the APK for the suite. Gives a function that launches it on a new device. */
export function useInstalledApk() {
  const shared = {};
  beforeAll(async () => {
    vi.stubEnv('FILEFERRY_HOME', join(runFolder(), 'signing'));
    shared.jvm = await installApk(() => {});
    shared.browser = await launch();
  }, FIRST_BUILD_TIMEOUT_MS);
  afterAll(async () => {
    shared.jvm?.stop();
    await shared.browser?.close();
  });

  return async (apiLevel, { action, data: earlier } = {}) => {
    const context = await shared.browser.newContext({
      viewport: SCREEN,
      reducedMotion: 'reduce',
      hasTouch: true,
      isMobile: true,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    await context.addInitScript(recordPassingTexts);
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    const phone = await connectPhone(shared.jvm, apiLevel, page, (error) => faults.push(String(error)));
    onTestFinished(async () => {
      await phone.close();
      await context.close();
      expect(faults).toEqual([]);
    });
    const data = await phone.ask('dataFolder');
    if (earlier) cpSync(earlier, data, { recursive: true });
    await phone.launch(action);
    await page.getByRole('heading', { level: 1 }).waitFor();
    return { ...phone, page, data, control: (name, args) => phone.ask(`device.${name}`, args) };
  };
}

/** Checks the screen with axe in both themes. `FILEFERRY_SCREENSHOTS` names a folder to keep pictures of it in. */
export async function inspect(page, name) {
  await expectSoundPage(page, SCREEN.width);
  const folder = process.env.FILEFERRY_SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`) });
  }
}
