import { access, constants } from 'node:fs/promises';
import { resolve } from 'node:path';
import { makeFolder } from '@fileferry/disk/node';
import { desktopFolders } from '@fileferry/paths/node';
import { CliError } from './failure.ts';

/** The folder that holds the command's state: `FILEFERRY_HOME`, or the platform's data folder. */
function homeFolder(): string {
  return resolve(process.env.FILEFERRY_HOME || desktopFolders('fileferry').files);
}

/** Runs `work` on that folder. If it fails and the folder cannot be written, the error says how to choose another. */
export async function inHome<T>(kept: string, work: (home: string) => Promise<T>): Promise<T> {
  const home = homeFolder();
  try {
    // Whoever can write here can make links and read the device's key, so it is kept from other users.
    await makeFolder(home, { mode: 0o700 }).catch((error) => Promise.reject(noHome(error)));
    return await work(home);
  } catch (error) {
    if (!(error instanceof CliError))
      await access(home, constants.W_OK).catch((cause) => Promise.reject(noHome(cause)));
    throw error;
  }

  function noHome(cause: NodeJS.ErrnoException): CliError {
    const message = `Cannot keep ${kept} in ${home} (${cause.code}). Set FILEFERRY_HOME to a folder you can write.`;
    return new CliError('NO_HOME', message, { cause });
  }
}
