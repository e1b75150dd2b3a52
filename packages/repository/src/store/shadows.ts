import { shownItem } from '../item-json.ts';
import type { Key } from '../key.ts';
import { replaceRows, selectByKeys } from './batches.ts';
import { deleteItems, readItem, UNPLACED, writeItems } from './items.ts';
import type { Change } from './store.ts';

/**
 * The server's side of a key that was written locally. The items table shows the newest local write and the
 * shadow keeps what lies under it, so queries never merge the two. It lasts until a pull has caught up.
 */
export interface Shadow {
  key: Key;
  /** The server's item as JSON, or `null` if it has none. */
  data: string | null;
  position: number;
  /** The revision at which a push last told us `data`. A pull that began before then knows less. */
  settledAt: number;
  /** The last version of an item that we deleted, until a pull confirms the deletion. */
  tombstone: number | string | null;
  /** 1 while a write in the outbox lies over it; `writeData` is then the newest one's. */
  covered: number;
  writeData: string | null;
}

const SELECT_SHADOWS = `
  SELECT s.key AS key, s.data AS data, position, settled_at AS settledAt, tombstone,
    w.seq IS NOT NULL AS covered, w.data AS writeData
  FROM fileferry_shadows s LEFT JOIN fileferry_outbox w
    ON w.seq = (SELECT max(seq) FROM fileferry_outbox WHERE repository = s.repository AND key = s.key)
  WHERE s.repository = ?`;

/** Whether any key has a shadow. */
export async function hasShadows({ sql, id }: Change): Promise<boolean> {
  return (await sql.get('SELECT 1 FROM fileferry_shadows WHERE repository = ? LIMIT 1', [id])) !== undefined;
}

/** Reads the shadows of some keys, or all. */
export function readShadows({ sql, id }: Change, keys?: readonly Key[]): Promise<Shadow[]> {
  return keys
    ? selectByKeys(sql, `${SELECT_SHADOWS} AND s.key IN`, [id], keys)
    : sql.all(SELECT_SHADOWS, [id]);
}

/** A key's shadow. A key that has none is showing the server's item, which then becomes its shadow. */
export async function shadowOf(change: Change, key: Key): Promise<Shadow> {
  const [shadow] = await readShadows(change, [key]);
  if (shadow) return shadow;
  const { data = null, position = UNPLACED } = (await readItem(change, key)) ?? {};
  return { key, data, position, settledAt: 0, tombstone: null, covered: 0, writeData: null };
}

/** Saves shadows, and shows for each its newest write or else the server's item. */
export async function saveShadows(change: Change, shadows: readonly Shadow[]): Promise<void> {
  const columns = ['repository', 'key', 'data', 'position', 'settled_at', 'tombstone'];
  await replaceRows(change.sql, { table: 'fileferry_shadows', columns }, shadows, (values, shadow) => {
    values.push(change.id, shadow.key, shadow.data, shadow.position, shadow.settledAt, shadow.tombstone);
  });
  const present = [];
  const absent = [];
  for (const { key, position, ...shadow } of shadows) {
    const data = shadow.covered ? shadow.writeData : shadow.data;
    if (data === null) absent.push(key);
    else present.push({ key, position, data, item: shownItem(data) });
  }
  await writeItems(change, present, (row) => row.position);
  await deleteItems(change, absent);
}

/** Drops the shadows that guard nothing any more, after a pull that began at revision `pulledFrom`. */
export async function dropSpentShadows({ sql, id }: Change, pulledFrom: number): Promise<void> {
  await sql.run(
    `DELETE FROM fileferry_shadows WHERE repository = ?1 AND settled_at <= ?2 AND tombstone IS NULL
      AND NOT EXISTS (SELECT 1 FROM fileferry_outbox WHERE repository = ?1 AND key = fileferry_shadows.key)`,
    [id, pulledFrom],
  );
}
