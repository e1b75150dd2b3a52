import { join } from 'node:path';
import { migrate, type SqlDatabase } from '@fileferry/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';

const VERSION_1 = [
  'CREATE TABLE hub_ports (name TEXT PRIMARY KEY, port INTEGER NOT NULL)',
  'CREATE TABLE hub_link_tokens (link_id TEXT PRIMARY KEY, token TEXT NOT NULL)',
  `CREATE TABLE hub_link_uses (
    id INTEGER PRIMARY KEY, link_id TEXT NOT NULL, direction TEXT NOT NULL,
    name TEXT NOT NULL, bytes INTEGER NOT NULL, whole INTEGER NOT NULL, at INTEGER NOT NULL)`,
  'CREATE TABLE sample_favourites (url TEXT PRIMARY KEY)',
];

/** Opens the one database. Grants and repositories keep their own tables, and versions, in it too. */
export async function openDatabase(home: string): Promise<SqlDatabase> {
  const db = await openSqlite(join(home, 'hub.db'));
  await migrate(db, 'hub', [VERSION_1]);
  return db;
}
