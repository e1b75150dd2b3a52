import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { makeFolder } from '@fileferry/disk/node';
import { desktopFolders } from '@fileferry/paths/node';

// Two levels up is the app's own folder, from the source and from the bundle alike.
const APP_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

/** The built page. */
export const WEB_FOLDER: string = join(APP_FOLDER, 'dist/web');

/** The files that come with the app. */
export const ASSETS_FOLDER: string = join(APP_FOLDER, 'res/assets');

/** Reads one of the app's Android-style resources, such as `xml/preferences.xml`. */
export function readResource(name: string): Promise<Uint8Array> {
  return readFile(join(APP_FOLDER, 'res', name));
}

/** Creates the folder that holds all that the hub keeps, private to this user. */
export async function createHome(): Promise<string> {
  const home = resolve(process.env.FILEFERRY_HOME || desktopFolders('fileferry').files, 'hub');
  await makeFolder(home, { mode: 0o700 }).catch((cause) => {
    const message = `Cannot keep files in ${home} (${cause.code}). Set FILEFERRY_HOME to a folder you can write.`;
    throw new Error(message, { cause });
  });
  return home;
}
