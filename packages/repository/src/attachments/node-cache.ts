import { rm, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { makeFolder } from '@fileferry/disk/node';
import { checkText } from '../errors.ts';
import { type AttachmentCache, type AttachmentCacheOptions, createAttachmentCache } from './cache.ts';

async function size(path: string): Promise<number | undefined> {
  try {
    return (await stat(path)).size;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Opens an attachment cache in a folder on disk. It only ever removes what it put there. */
export async function openAttachmentCache(options: AttachmentCacheOptions): Promise<AttachmentCache> {
  checkText('dir', options.dir);
  return createAttachmentCache({
    ...options,
    dir: resolve(options.dir),
    files: {
      size,
      makeFolder,
      removeFolder: (path) => rm(path, { recursive: true, force: true }),
    },
  });
}
