import { checkAll, wrapError } from '../errors.ts';
import { isFields, shownItem } from '../item-json.ts';
import { CASELESS, checkIndexable, columnOf, fieldValue, propertyOf } from './columns.ts';
import type { Change, Store } from './store.ts';

/** An indexed property's stored field and column. */
export interface Column {
  field: string;
  name: string;
}

const BACKFILL_ROWS = 1000;
const BULK_ROWS = 10_000;

function storedField(declared: unknown): string | undefined {
  const { field, ignoreCase = false } = isFields(declared) ? declared : { field: declared };
  return typeof field === 'string' ? (ignoreCase ? CASELESS : '') + field : undefined;
}

/** The stored fields of each index that the app declared. */
export function readIndexes(declared: readonly unknown[] = []): string[][] {
  const indexes = declared.map((index) => [index].flat().map(storedField));
  const areNamed = indexes.every((index) => index.length > 0 && !index.includes(undefined));
  checkAll([[areNamed, "Name each index by its fields, as in ['date', ['tag', 'date']]."]]);
  const fields = new Set(indexes.flat() as string[]);
  const areConsistent = new Set([...fields].map(propertyOf)).size === fields.size;
  checkAll([[areConsistent, 'A field must have the same `ignoreCase` in every index.']]);
  return indexes as string[][];
}

function backfilledValue(item: unknown, field: string): string | number {
  try {
    checkIndexable(item, propertyOf(field));
  } catch (cause) {
    throw wrapError(cause, 'INVALID_ARGUMENT', 'A stored item does not fit `indexes`');
  }
  return fieldValue(item, field);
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
      const item = shownItem(data);
      return [...added.map((field) => backfilledValue(item, field)), id];
    });
    await sql.runMany(update, values);
    last = rows.at(-1)?.id;
  }
}

/**
 * Builds the declared indexes that do not exist yet, and returns the column of each declared property.
 * None is ever dropped, since another process may still rely on it.
 */
export async function ensureIndexes(
  store: Store,
  indexes: readonly string[][],
): Promise<ReadonlyMap<string, Column>> {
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
  return new Map(wanted.map((field) => [propertyOf(field), { field, name: columnOf(fields, field) }]));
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
