import { migrate, type SqlDatabase } from '@fileferry/sqlite';

const VERSION_1 = [
  `CREATE TABLE phone_downloads (
    id TEXT PRIMARY KEY, url TEXT NOT NULL, unpack INTEGER NOT NULL, status TEXT, path TEXT, error TEXT)`,
];

/** A download that was asked for. Android's queue forgets one when it ends, so the ending is kept here. */
export interface PastDownload {
  id: string;
  url: string;
  unpack: number;
  status: 'done' | 'failed' | 'cancelled' | null;
  path: string | null;
  error: string | null;
}

/** The rows of the download list. */
export interface DownloadHistory {
  /** Newest first. */
  all(): Promise<PastDownload[]>;
  begin(id: string, url: string, unpack: boolean): Promise<unknown>;
  end(id: string, ending: Pick<PastDownload, 'status' | 'path' | 'error'>): Promise<unknown>;
  remove(id: string): Promise<unknown>;
  /** Removes all that has ended. */
  clear(): Promise<unknown>;
}

/** Opens the table, and refuses one of a newer version. */
export async function openDownloadHistory(db: SqlDatabase): Promise<DownloadHistory> {
  await migrate(db, 'phone', [VERSION_1]);
  return {
    all: () => db.all<PastDownload>('SELECT * FROM phone_downloads ORDER BY rowid DESC'),
    begin: (id, url, unpack) =>
      db.run('INSERT OR IGNORE INTO phone_downloads (id, url, unpack) VALUES (?, ?, ?)', [
        id,
        url,
        Number(unpack),
      ]),
    end: (id, { status, path, error }) =>
      db.run('UPDATE phone_downloads SET status = ?, path = ?, error = ? WHERE id = ?', [
        status,
        path,
        error,
        id,
      ]),
    remove: (id) => db.run('DELETE FROM phone_downloads WHERE id = ?', [id]),
    clear: () => db.run('DELETE FROM phone_downloads WHERE status IS NOT NULL'),
  };
}
