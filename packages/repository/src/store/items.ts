import type { Encoded } from '../codec.ts';
import type { Key } from '../key.ts';
import { replaceRows } from './batches.ts';
import { columnOf, fieldValue } from './columns.ts';
import type { Change, Scope } from './store.ts';

/** The position of an item that has no place in a snapshot. Those that have one are negative, so come first. */
export const UNPLACED = 0;

/** Reads the JSON of the item shown under a key, and its position. */
export function readItem(
  { sql, table }: Scope,
  key: Key,
): Promise<{ data: string; position: number } | undefined> {
  return sql.get(`SELECT data, position FROM ${table} WHERE key = ?`, [key]);
}

/** Stores items, filling every indexed column, whichever process declared it. */
export function writeItems<Row extends Encoded>(
  { sql, table, state: { fields } }: Change,
  rows: readonly Row[],
  positionOf: (row: Row, index: number) => number,
): Promise<void> {
  const columns = ['key', 'position', 'data', ...fields.map((field) => columnOf(fields, field))];
  return replaceRows(sql, { table, columns }, rows, (values, row, index) => {
    values.push(row.key, positionOf(row, index), row.data);
    for (const field of fields) values.push(fieldValue(row.item, field));
  });
}

/** Removes items. */
export async function deleteItems({ sql, table }: Change, keys: readonly Key[]): Promise<void> {
  if (keys.length === 0) return;
  await sql.runMany(
    `DELETE FROM ${table} WHERE key = ?`,
    keys.map((key) => [key]),
  );
}
