import { resolve } from 'node:path';
import { desktopFolders } from '@fileferry/paths/node';

/** The folder that holds the command's state: `FILEFERRY_HOME`, or the platform's data folder. */
export function homeFolder(): string {
  return resolve(process.env.FILEFERRY_HOME || desktopFolders('fileferry').files);
}
