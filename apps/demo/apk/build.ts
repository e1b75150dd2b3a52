import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compileApp, minify } from './code.ts';
import { APP, WORK } from './places.ts';
import { requirePrograms } from './programs.ts';
import { linkResources, type Resources } from './resources.ts';
import { packAndSign } from './signing.ts';
import { openToolchain, type Toolchain } from './toolchain.ts';

/** Where the APK is put. */
export const APK: string = join(APP, 'target/fileferry.apk');

/** Builds the signed, minified APK, and returns what it was made with. */
export async function buildApk(
  report: (step: string) => void,
): Promise<{ toolchain: Toolchain; resources: Resources }> {
  requirePrograms();
  const toolchain = await openToolchain(report);
  for (const old of [WORK, APK]) rmSync(old, { recursive: true, force: true });
  mkdirSync(WORK, { recursive: true });

  report('Building the page and compiling');
  const [resources] = await Promise.all([linkResources(toolchain), compileApp(toolchain)]);
  report('Minifying');
  const code = await minify(toolchain, resources.keepRules, 'dex');
  report('Signing');
  await packAndSign(toolchain, { resources: resources.apk, code }, APK);
  return { toolchain, resources };
}
