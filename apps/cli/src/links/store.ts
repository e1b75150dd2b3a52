import { join } from 'node:path';
import { createGrants, type Grants } from '@fileferry/grants';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import { inHome } from '../home.ts';

/** Runs `work` with the grants that every `fileferry` process of this user shares. */
export function withGrants<T>(work: (grants: Grants) => Promise<T>): Promise<T> {
  return inHome('links', async (home) => {
    const db = await openSqlite(join(home, 'links.db'));
    try {
      const grants = createGrants({ store: await openSqliteStore(db) });
      return await work(grants).finally(grants.close);
    } finally {
      await db.close();
    }
  });
}
