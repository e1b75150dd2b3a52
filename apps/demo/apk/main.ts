// `npm run apk [-- --share]`. Only the APK's path goes to standard output, and it comes last.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../src/core/errors.ts';
import { formatSize } from '../src/web/format.ts';
import { APK, buildApk } from './build.ts';
import { DEMO } from './places.ts';

function offerToPhone(): void {
  console.error('Scan the code with a phone on this network, and open the file. Ctrl+C ends the link.');
  // Ctrl+C is for the command, and this process still has the path to print.
  process.on('SIGINT', () => {});
  const args = [join(DEMO, '../cli/dist/main.js'), 'share', APK, '--lan', '--expires', '30m'];
  process.exitCode =
    spawnSync(process.execPath, args, { stdio: ['inherit', process.stderr, 'inherit'] }).status ?? 0;
}

try {
  const { values } = parseArgs({ options: { share: { type: 'boolean' } } });
  await buildApk((step) => console.error(`${step}…`));
  console.error(`The APK is ${formatSize(statSync(APK).size)}.`);
  if (values.share) offerToPhone();
  console.log(APK);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
