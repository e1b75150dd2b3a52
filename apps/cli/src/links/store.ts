import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createGrants, type Grants } from '@fileferry/grants';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import { CliError } from '../failure.ts';
import { homeFolder } from '../home.ts';

/** Runs `work` with the grants that every `fileferry` process of this user shares. */
export async function withGrants<T>(work: (grants: Grants) => Promise<T>): Promise<T> {
  const home = homeFolder();
  // Whoever can write the database can make links, so it is kept from other users.
  await mkdir(home, { recursive: true, mode: 0o700 }).catch((cause) => {
    const message = `Cannot keep links in ${home} (${cause.code}). Set FILEFERRY_HOME to a folder you can write.`;
    throw new CliError('NO_HOME', message, { cause });
  });
  const db = await openSqlite(join(home, 'links.db'));
  try {
    const grants = createGrants({ store: await openSqliteStore(db) });
    return await work(grants).finally(grants.close);
  } finally {
    await db.close();
  }
}
