import { chmodSync, existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { makeFolder, moveIntoPlace, scratchPath } from '@fileferry/disk/node';
import { desktopFolders } from '@fileferry/paths/node';
import { APP } from './places.ts';
import { run } from './programs.ts';
import type { Toolchain } from './toolchain.ts';

/** A key store must have one. What guards the key is the mode of its file. */
const PASSWORD = 'fileferry';

/** Outside the checkout, so that it is never committed, and an APK from a new clone still updates the last. */
async function signingKey(): Promise<string> {
  const file = resolve(
    process.env.FILEFERRY_HOME || desktopFolders('fileferry').files,
    'apk/signing-key.p12',
  );
  if (existsSync(file)) return file;
  await makeFolder(dirname(file), { mode: 0o700 });
  const draft = scratchPath(dirname(file));
  await run('keytool', [
    ...['-genkeypair', '-keystore', draft, '-storetype', 'PKCS12', '-storepass', PASSWORD, '-alias', 'demo'],
    ...['-keyalg', 'RSA', '-keysize', '3072', '-validity', '10000', '-dname', 'CN=fileferry demo'],
  ]);
  chmodSync(draft, 0o600);
  await moveIntoPlace(draft, file, { overwrite: false });
  return file;
}

/** Joins resources and code into a signed APK at `output`. The first call makes the key. */
export async function packAndSign(
  { tools }: Toolchain,
  parts: { resources: string; code: string },
  output: string,
): Promise<void> {
  const program = join(APP, 'tools/SignedApk.java');
  await run('java', [
    '-cp',
    tools,
    program,
    parts.resources,
    parts.code,
    await signingKey(),
    PASSWORD,
    output,
  ]);
}
