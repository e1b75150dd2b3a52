import type { Android, AndroidDownloadTask, TransferOutcome } from '@fileferry/android';
import { uniqueFileName } from '@fileferry/paths';
import type { SqlDatabase } from '@fileferry/sqlite';
import { coalesce } from '../../core/coalesce.ts';
import { Refusal } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Download, Entry } from '../../core/state.ts';
import { isOver } from '../../core/status.ts';
import { isWebAddress, nameInUrl } from '../../core/web-address.ts';
import { openDownloadHistory, type PastDownload } from './download-history.ts';
import type { Files } from './files.ts';
import { pathOf, type Storage } from './storage.ts';
import { askForNotifications, describeWait } from './waiting.ts';

/** The download list, newest first. Each download goes on when the app is left or ended. */
export interface Downloads extends Live<Download[]> {
  add(url: string, unpack: boolean): Promise<void>;
  pause(id: string): void;
  /** Continues a paused download, or tries an ended one again. */
  resume(id: string): Promise<void>;
  cancel(id: string): void;
  remove(id: string): Promise<void>;
  /** Takes all that has ended off the list. The files stay. */
  clear(): Promise<void>;
  record(outcome: TransferOutcome & { kind: 'download' }): Promise<void>;
}

interface DownloadsOptions {
  android: Android;
  db: SqlDatabase;
  storage: Storage;
  files: Files;
}

function toRow(past: PastDownload, task: AndroidDownloadTask | undefined, file: Entry | undefined): Download {
  const { id, url, status, error } = past;
  const now = status ? undefined : task?.getSnapshot();
  return {
    id,
    url,
    file,
    name: file?.displayName ?? nameInUrl(url),
    // Until its outcome is recorded, a task that has ended is still finishing.
    status: status ?? (now && !isOver(now.status) ? now.status : 'finishing'),
    bytes: now?.bytes ?? 0,
    total: now?.total,
    bytesPerSecond: now?.bytesPerSecond ?? 0,
    etaMs: now?.etaMs,
    error: error ?? now?.error?.message,
    restarted: now?.restartReason !== undefined,
    waiting: now && describeWait(now),
  };
}

/** Takes back the downloads that are still under way. */
export async function openDownloads({ android, db, storage, files }: DownloadsOptions): Promise<Downloads> {
  const history = await openDownloadHistory(db);
  const dir = pathOf(storage.uriOf('downloads'));
  const tasks = new Map<string, AndroidDownloadTask>();
  let rows: [PastDownload, Entry | undefined][] = [];
  const live = createLive(() => rows.map(([past, file]) => toRow(past, tasks.get(past.id), file)));

  const reload = coalesce(async () => {
    const withFile = async (past: PastDownload): Promise<(typeof rows)[number]> => [
      past,
      past.path ? await storage.entryAt(past.path) : undefined,
    ];
    rows = await Promise.all((await history.all()).map(withFile));
    live.changed();
  });

  function follow(task: AndroidDownloadTask): void {
    tasks.set(task.id, task);
    task.subscribe(live.changed);
    // The outcome comes to `record`.
    task.result.catch(() => {});
  }

  /** A folder appears only when its download ends, so the tags of unfinished ones count as taken too. */
  async function start(url: string, unpack: boolean): Promise<AndroidDownloadTask> {
    const listed = unpack ? await android.list(dir) : [];
    const taken = new Set([...listed.map(({ name }) => name), ...[...tasks.values()].map(({ tag }) => tag)]);
    const title = nameInUrl(url);
    const tag = uniqueFileName(title.replace(/(?<=.)\.zip$/i, ''), (name) => taken.has(name));
    const place = unpack ? { to: `${dir}/${tag}`, extract: true, tag } : { dir };
    const task = android.download(url, { ...place, background: true, title });
    follow(task);
    return task;
  }

  async function add(text: string, unpack: boolean): Promise<void> {
    const url = text.trim();
    if (!isWebAddress(url))
      throw new Refusal('That is not an address. One starts with https://, for example.');
    if (rows.some(([past]) => past.url === url && !past.status)) {
      throw new Refusal('That address is already in the list below.');
    }
    await askForNotifications(android);
    const task = await start(url, unpack);
    await history.begin(task.id, url, unpack);
    await reload();
    // A download that Android refused to start has no outcome to deliver.
    task.result.catch(({ code, message }) => {
      const status = code === 'CANCELLED' ? 'cancelled' : 'failed';
      return history.end(task.id, { status, path: null, error: message }).then(reload);
    });
  }

  for (const task of await android.listTransfers()) if (task.kind === 'download') follow(task);
  files.subscribe(reload);
  await reload();

  return {
    ...live,
    add,
    pause: (id) => tasks.get(id)?.pause(),
    cancel: (id) => tasks.get(id)?.cancel(),
    remove: (id) => history.remove(id).then(reload),
    clear: () => history.clear().then(reload),
    async resume(id) {
      const [past] = rows.find(([each]) => each.id === id) ?? [];
      if (!past?.status) return tasks.get(id)?.resume();
      await add(past.url, past.unpack === 1);
      await history.remove(id).then(reload);
    },
    async record(outcome) {
      const isDone = outcome.status === 'done';
      const [path, error] = isDone ? [outcome.result.path, null] : [null, outcome.error.message];
      await history.end(outcome.id, { status: outcome.status, path, error });
      tasks.delete(outcome.id);
      files.changed();
    },
  };
}
