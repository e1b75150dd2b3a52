import type { Fields } from '../item-json.ts';
import { type Key, storedKey } from '../key.ts';
import type { Change } from './store.ts';

/** The key that the server gave an item, and the fields that make an item have it. */
export interface NewKey {
  /** As the app spells it. */
  appKey: Key;
  fields: Fields;
}

const MOST_ALIASES = 10_000;

/** SQL for the key that an item has now. It takes the key twice. */
export function currentKeySql(id: number): string {
  return `coalesce((SELECT target FROM fileferry_aliases WHERE repository = ${id} AND key = ?), ?)`;
}

/** SQL for a reference as it reads now. It takes the repository's name, the stored key and the reference. */
export const CURRENT_REFERENCE_SQL = `coalesce((SELECT app_key FROM fileferry_aliases
  WHERE repository = (SELECT id FROM fileferry_repositories WHERE name = ?) AND key = ?), ?)`;

/** Where an item that was made under this key went, and at which revision. */
export async function readAlias(
  { sql, id, state }: Change,
  key: Key,
): Promise<(NewKey & { revision: number }) | undefined> {
  if (!state.hasAliases) return undefined;
  const row = await sql.get<{ appKey: Key; fields: string; revision: number }>(
    'SELECT app_key AS appKey, fields, revision FROM fileferry_aliases WHERE repository = ? AND key = ?',
    [id, key],
  );
  return row && { ...row, fields: JSON.parse(row.fields) };
}

/** Makes a key mean itself again. */
export async function dropAlias({ sql, id }: Change, key: Key): Promise<void> {
  await sql.run('DELETE FROM fileferry_aliases WHERE repository = ? AND key = ?', [id, key]);
}

/** Makes a key, and those that led to it, lead to a new one. */
export async function saveAlias(change: Change, key: Key, { appKey, fields }: NewKey): Promise<void> {
  const { sql, id, state } = change;
  const values = [storedKey(appKey), appKey, JSON.stringify(fields), id, key];
  state.hasAliases = true;
  await sql.run(
    'UPDATE fileferry_aliases SET target = ?, app_key = ?, fields = ? WHERE repository = ? AND target = ?',
    values,
  );
  await sql.run(
    `INSERT OR REPLACE INTO fileferry_aliases (target, app_key, fields, repository, key, revision)
      VALUES (?, ?, ?, ?, ?, ?)`,
    [...values, state.revision],
  );
  await sql.run(
    `DELETE FROM fileferry_aliases WHERE rowid <= (SELECT max(rowid) FROM fileferry_aliases) - ${MOST_ALIASES}`,
  );
}

/** Drops the aliases whose key the server has since used for an item of its own. */
export async function dropTakenAliases({ sql, id, table, state }: Change): Promise<void> {
  if (!state.hasAliases) return;
  await sql.run(
    `DELETE FROM fileferry_aliases
      WHERE repository = ? AND EXISTS (SELECT 1 FROM ${table} WHERE key = fileferry_aliases.key)`,
    [id],
  );
}
