import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { startCli } from './cli.ts';

/** The flags that keep `receive` on this machine. */
export const LOOPBACK = ['--host', '127.0.0.1', '--port', '0', '--no-discovery'];

/** A home that has an identity already, since making one is the slowest step of a first run. */
export function knownHome() {
  const home = tempDir();
  const sample = new URL('../../../tooling/formats/nearby-identity-v1/identity.json', import.meta.url);
  copyFileSync(sample, join(home, 'nearby-identity.json'));
  return home;
}

/** A new folder with these files in it. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const dir = tempDir();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** Starts `fileferry receive --json` on loopback and waits until it listens. */
export async function startReceive(flags: string[] = [], home = knownHome()) {
  const dir = join(tempDir(), 'inbox');
  const receiver = startCli(['receive', '--dir', dir, ...LOOPBACK, '--json', ...flags], { home });
  const nextEvent = async () => JSON.parse(await receiver.nextLine());
  const listening = await nextEvent();
  return { ...receiver, dir, listening, nextEvent, to: `127.0.0.1:${listening.port}` };
}
