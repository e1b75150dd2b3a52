import type { DownloadQueue, QueueItem } from '@fileferry/download/node';
import { coalesce } from '../../core/coalesce.ts';
import { Refusal } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Download, Entry } from '../../core/state.ts';
import { isOver } from '../../core/status.ts';
import type { Files } from '../files/files.ts';
import type { Storage } from '../files/storage.ts';

/** The download list, newest first. */
export interface Downloads
  extends Live<Download[]>,
    Pick<DownloadQueue, 'pause' | 'resume' | 'cancel' | 'remove'> {
  add(url: string, unpack: boolean): void;
  /** Takes all that has ended off the list. The files stay. */
  clear(): void;
}

/** Shows a queue as rows, each finished one with the file that it saved. */
export async function openDownloads(
  queue: DownloadQueue,
  storage: Storage,
  files: Files,
): Promise<Downloads> {
  const dir = await storage.dirOf('downloads');
  let saved = new Map<string, Entry | undefined>();
  const items = (): readonly QueueItem[] => queue.getSnapshot().items;
  const isNewlyDone = ({ id, status }: QueueItem): boolean => status === 'done' && !saved.has(id);

  function toRow(item: QueueItem): Download {
    const { id, url, name, bytes, total, bytesPerSecond, etaMs } = item;
    return {
      id,
      url,
      name,
      bytes,
      total,
      bytesPerSecond,
      etaMs,
      status: isNewlyDone(item) ? 'finishing' : item.status,
      error: item.error?.message,
      restarted: item.restartReason !== undefined,
      file: saved.get(id),
    };
  }

  const live = createLive(() => items().map(toRow).reverse());

  const findSavedFiles = coalesce(async () => {
    const found: typeof saved = new Map();
    for (const { id, status, path } of items()) {
      // A path outside the roots, as after the home folder was moved, counts as gone.
      if (status === 'done' && path) found.set(id, await storage.entryAt(path).catch(() => undefined));
    }
    saved = found;
    live.changed();
  });

  files.subscribe(findSavedFiles);
  queue.subscribe(() => {
    if (items().some(isNewlyDone)) files.changed();
    live.changed();
  });
  await findSavedFiles();

  return {
    ...queue,
    ...live,
    clear() {
      for (const { id, status } of items()) if (isOver(status)) queue.remove(id);
    },
    add(text, unpack) {
      const url = text.trim();
      if (!URL.canParse(url))
        throw new Refusal('That is not an address. One starts with https://, for example.');
      if (items().some((item) => item.url === new URL(url).href && !isOver(item.status))) {
        throw new Refusal('That address is already in the list below.');
      }
      queue.add(url, { dir, unpack });
    },
  };
}
