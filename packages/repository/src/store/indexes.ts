import { RepositoryError } from '../errors.ts';
import type { Change, Store } from './store.ts';

/** Stands for a missing value. Unlike NULL it compares, so paging needs no special cases; it sorts first. */
export const MISSING = -1e308;

const BACKFILL_ROWS = 1000;
const BULK_ROWS = 10_000;

/** A property's value as its column holds it: the same before and after a trip through JSON. */
export function columnValue(value: unknown): string | number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : MISSING;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'string') {
    // U+0000 cannot be bound; this spelling keeps texts distinct and in order.
    if (!value.includes('\0') && !value.includes('\x01')) return value;
    return value.replaceAll('\x01', '\x01\x02').replaceAll('\0', '\x01\x01');
  }
  const serializable = value as { toJSON?: unknown } | null | undefined;
  return typeof serializable?.toJSON === 'function' ? columnValue(serializable.toJSON()) : MISSING;
}

/** The value of an item's indexed field. */
export function fieldValue(item: unknown, field: string): string | number {
  return columnValue((item as Record<string, unknown>)[field]);
}

/** A field's column. Columns are numbered, so that no name of the user's ever becomes SQL. */
export function columnOf(fields: readonly string[], field: string): string {
  return `field_${fields.indexOf(field)}`;
}

async function addFields({ sql, table, state }: Change, added: readonly string[]): Promise<void> {
  if (added.length === 0) return;
  state.fields.push(...added);
  const columns = added.map((field) => columnOf(state.fields, field));
  for (const column of columns) await sql.run(`ALTER TABLE ${table} ADD COLUMN ${column}`);
  const select = `SELECT rowid AS id, data FROM ${table} WHERE rowid > ? ORDER BY rowid LIMIT ${BACKFILL_ROWS}`;
  const update = `UPDATE ${table} SET ${columns.map((column) => `${column} = ?`)} WHERE rowid = ?`;
  for (let last: number | undefined = 0; last !== undefined; ) {
    const rows: { id: number; data: string }[] = await sql.all(select, [last]);
    const values = rows.map(({ id, data }) => {
      const item = JSON.parse(data);
      return [...added.map((field) => fieldValue(item, field)), id];
    });
    await sql.runMany(update, values);
    last = rows.at(-1)?.id;
  }
}

/**
 * Builds the declared indexes that do not exist yet, and returns the column of each declared field.
 * None is ever dropped, since another process may still rely on it.
 */
export async function ensureIndexes(
  store: Store,
  declared: readonly (string | readonly string[])[],
): Promise<ReadonlyMap<string, string>> {
  const indexes = declared.map((index) => [index].flat());
  if (indexes.some((index) => index.length === 0 || index.some((field) => typeof field !== 'string'))) {
    throw new RepositoryError(
      'INVALID_ARGUMENT',
      "Name each index by its fields, as in ['date', ['tag', 'date']].",
    );
  }
  const wanted = [...new Set(indexes.flat())];
  let { fields } = await store.readState();
  const columnsOf = (index: string[]): string[] => index.map((field) => columnOf(fields, field));
  const nameOf = (index: string[]): string => [store.table, ...columnsOf(index)].join('_');

  const existing = await store.sql.all('SELECT name FROM sqlite_master WHERE tbl_name = ?', [store.table]);
  if (!indexes.every((index) => existing.some(({ name }) => name === nameOf(index)))) {
    await store.change(async (change) => {
      fields = change.state.fields;
      await addFields(
        change,
        wanted.filter((field) => !fields.includes(field)),
      );
      for (const index of indexes) {
        await change.sql.run(
          `CREATE INDEX IF NOT EXISTS ${nameOf(index)} ON ${store.table} (${columnsOf(index)}, key)`,
        );
      }
    });
  }
  return new Map(wanted.map((field) => [field, columnOf(fields, field)]));
}

/**
 * Runs `load`, which adds `count` items. When many go into an empty table, sorting them once afterwards costs
 * less than finding each one's place, so the indexes are built after the load.
 */
export async function withIndexesDeferred(
  { sql, table }: Change,
  count: number,
  load: () => Promise<void>,
): Promise<void> {
  if (count < BULK_ROWS || (await sql.get(`SELECT 1 FROM ${table} LIMIT 1`))) return load();
  const indexes = await sql.all<{ name: string; definition: string }>(
    "SELECT name, sql AS definition FROM sqlite_master WHERE type = 'index' AND tbl_name = ? AND sql IS NOT NULL",
    [table],
  );
  for (const { name } of indexes) await sql.run(`DROP INDEX ${name}`);
  await load();
  for (const { definition } of indexes) await sql.run(definition);
}
