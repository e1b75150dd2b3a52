import type { SqlDatabase } from '@fileferry/sqlite';
import { checkText } from '../errors.ts';
import { RANDOM_ID } from '../store/schema.ts';

/** A cached file, which lives at `<id>/<file>`. `bytes` is `null` until it is whole. */
export interface CatalogEntry {
  id: string;
  key: string;
  file: string;
  bytes: number | null;
}

/**
 * The database's record of one cache. An entry is made before its folder and outlives it, so no crash leaves
 * a file unaccounted for. A retired entry has lost its key and only waits for its folder to be removed.
 */
export interface Catalog {
  find(key: string): Promise<CatalogEntry | undefined>;
  /** Starts a new entry for a key, retiring any old one. */
  reserve(key: string, file: string): Promise<CatalogEntry>;
  /** Marks an entry as the most recently used, and as whole. Resolves to false if it was retired. */
  use(id: string, bytes: number): Promise<boolean>;
  retire(id: string): Promise<void>;
  /** Retires the least recently used entries until the rest fit. */
  shrinkTo(maxBytes: number): Promise<void>;
  unfinished(): Promise<CatalogEntry[]>;
  retired(): Promise<{ id: string }[]>;
  forget(id: string): Promise<void>;
}

const SELECT = 'SELECT id, key, file, bytes FROM fileferry_attachments WHERE cache = ?';
const RETIRE = 'UPDATE fileferry_attachments SET key = NULL, bytes = NULL WHERE';

/** The catalog of the cache of this name. */
export function createCatalog(db: SqlDatabase, cache: string): Catalog {
  return {
    async find(key) {
      checkText('key', key);
      return db.get(`${SELECT} AND key = ?`, [cache, key]);
    },

    reserve: (key, file) =>
      db.transaction(async (tx) => {
        await tx.run(`${RETIRE} cache = ? AND key = ?`, [cache, key]);
        const insert = `INSERT INTO fileferry_attachments (id, cache, key, file) VALUES (${RANDOM_ID}, ?, ?, ?)`;
        await tx.run(insert, [cache, key, file]);
        return (await tx.get<CatalogEntry>(`${SELECT} AND key = ?`, [cache, key])) as CatalogEntry;
      }),

    async use(id, bytes) {
      const { changes } = await db.run(
        `UPDATE fileferry_attachments
          SET bytes = ?, used = (SELECT max(used) + 1 FROM fileferry_attachments WHERE cache = ?)
          WHERE id = ? AND key IS NOT NULL`,
        [bytes, cache, id],
      );
      return changes > 0;
    },

    async retire(id) {
      await db.run(`${RETIRE} id = ?`, [id]);
    },

    shrinkTo: (maxBytes) =>
      db.transaction(async (tx) => {
        const sum = await tx.get('SELECT total(bytes) AS bytes FROM fileferry_attachments WHERE cache = ?', [
          cache,
        ]);
        for (let total = Number(sum?.bytes); total > maxBytes; ) {
          const oldest = await tx.get<CatalogEntry>(`${SELECT} AND bytes IS NOT NULL ORDER BY used LIMIT 1`, [
            cache,
          ]);
          if (!oldest) return;
          await tx.run(`${RETIRE} id = ?`, [oldest.id]);
          total -= oldest.bytes ?? 0;
        }
      }),

    unfinished: () => db.all(`${SELECT} AND key IS NOT NULL AND bytes IS NULL`, [cache]),
    retired: () => db.all(`${SELECT} AND key IS NULL`, [cache]),

    async forget(id) {
      await db.run('DELETE FROM fileferry_attachments WHERE id = ?', [id]);
    },
  };
}
