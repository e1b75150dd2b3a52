import type { SqlExecutor, SqlValue } from '@fileferry/sqlite';
import type { Key } from '../key.ts';

/** The most values that one statement may bind on Android's oldest SQLite. */
export const MAX_VARIABLES = 999;

const ROWS_PER_STATEMENT = 100;
const STATEMENTS_PER_CALL = 20;
const KEYS_PER_SELECT = 500;

/** `?, ?, ?` for `count` values. */
export function placeholders(count: number): string {
  return Array(count).fill('?').join(', ');
}

/**
 * Inserts or replaces many rows, whose values `append` adds to a list. Calls into the driver cost more than
 * the rows they carry, so each statement carries many.
 */
export async function replaceRows<Row>(
  sql: SqlExecutor,
  { table, columns }: { table: string; columns: readonly string[] },
  rows: readonly Row[],
  append: (values: SqlValue[], row: Row, index: number) => void,
): Promise<void> {
  const tuple = `(${placeholders(columns.length)})`;
  const fullSize = Math.min(ROWS_PER_STATEMENT, Math.floor(MAX_VARIABLES / columns.length));
  let next = 0;
  for (const size of [fullSize, 1]) {
    while (rows.length - next >= size) {
      const batch: SqlValue[][] = [];
      while (rows.length - next >= size && batch.length * size < fullSize * STATEMENTS_PER_CALL) {
        const values: SqlValue[] = [];
        for (const end = next + size; next < end; next++) append(values, rows[next] as Row, next);
        batch.push(values);
      }
      await sql.runMany(
        `INSERT OR REPLACE INTO ${table} (${columns}) VALUES ${Array(size).fill(tuple)}`,
        batch,
      );
    }
  }
}

/** Runs a query that ends in `key IN` for any number of keys. */
export async function selectByKeys<Row>(
  sql: SqlExecutor,
  query: string,
  params: readonly SqlValue[],
  keys: readonly Key[],
): Promise<Row[]> {
  const rows: Row[] = [];
  for (let start = 0; start < keys.length; start += KEYS_PER_SELECT) {
    const some = keys.slice(start, start + KEYS_PER_SELECT);
    rows.push(...(await sql.all<Row>(`${query} (${placeholders(some.length)})`, [...params, ...some])));
  }
  return rows;
}
