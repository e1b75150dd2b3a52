import { join } from 'node:path';
import { DownloadError, type DownloadQueue, openDownloadQueue } from '@fileferry/download/node';
import type { RateLimiter } from '@fileferry/streams';

const CONCURRENCY = 3;

/** Opens the stored queue, which continues what was unfinished. Only one process at a time can have it open. */
export async function openQueue(home: string, rateLimit: RateLimiter): Promise<DownloadQueue> {
  try {
    return await openDownloadQueue({
      file: join(home, 'downloads.jsonl'),
      concurrency: CONCURRENCY,
      rateLimit,
    });
  } catch (cause) {
    if (!(cause instanceof DownloadError && cause.code === 'DESTINATION_BUSY')) throw cause;
    throw new Error(`Another hub is using ${home}. Stop it, or set FILEFERRY_HOME to another folder.`, {
      cause,
    });
  }
}
