// `npm run phone`: the app in a browser window, on the real Java core, for a contributor who has no phone.
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { chromium } from 'playwright-core';
import { messageOf } from '../src/core/errors.ts';
import { installApk } from './install.ts';
import { connectPhone, SCREEN, type SimulatedPhone } from './phone.ts';

/** No other app is installed, so this says what one would have got, and backs out of whatever waits for an answer. */
async function playOtherApps({ ask }: SimulatedPhone, isOpen: () => boolean): Promise<void> {
  for (let seen = 0; isOpen(); await new Promise((resolve) => setTimeout(resolve, 300))) {
    const opened = await ask<object[]>('device.opened');
    for (; seen < opened.length; seen++) console.log(`The app started ${JSON.stringify(opened[seen])}`);
    const grant = await ask<string[] | undefined>('device.permissionDialog');
    if (grant) await ask('device.answerPermissions', { grant });
    else if ((await ask<number>('device.waitingCount')) > 0) await ask('device.answer');
  }
}

try {
  const executablePath = requireTool('chromium');
  // Before the build, which takes minutes the first time. No window opens until there is a page.
  const browser = await chromium.launch({ executablePath, headless: false }).catch((cause) => {
    if (!messageOf(cause).includes('Missing X server')) throw cause;
    throw new Error(
      'Chromium found no display. Use a desktop, or "npm run test:field -- phone", which needs none.',
    );
  });
  const jvm = await installApk((step) => console.error(`${step}…`));
  const page = await browser.newPage({ viewport: SCREEN, colorScheme: null });
  const phone = await connectPhone(jvm, 35, page, console.error);
  await phone.ask('device.installApp', { action: 'android.intent.action.SEND', type: '*/*' });
  await phone.ask('device.installApp', { action: 'android.intent.action.VIEW', type: '*/*' });
  await phone.launch();
  console.log(
    `The app is open, with its data in ${await phone.ask('dataFolder')}. Close the window to stop.`,
  );
  await playOtherApps(phone, () => !page.isClosed());
  await Promise.all([phone.close(), browser.close()]);
  process.exit();
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
