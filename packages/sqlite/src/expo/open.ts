import { createSqlDatabase, type SqlDatabaseOptions } from '../database.ts';
import { SqlError } from '../errors.ts';
import { cannotOpen, configureConnection } from '../opening.ts';
import type { SqlConnection, SqlDatabase, SqlRow, SqlValue } from '../port.ts';
import { maskSql, parametersIn } from '../statement.ts';

interface ExpoStatement {
  getColumnNamesAsync(): Promise<string[]>;
  executeAsync(
    params: SqlValue[],
  ): Promise<{ changes: number; getFirstAsync(): Promise<unknown>; getAllAsync(): Promise<unknown[]> }>;
  finalizeAsync(): Promise<void>;
}

interface ExpoDatabase {
  prepareAsync(sql: string): Promise<ExpoStatement>;
  closeAsync(): Promise<void>;
}

/** The part of the `expo-sqlite` module in use. */
export interface ExpoSqlite {
  openDatabaseAsync(name: string, options: { useNewConnection: boolean }): Promise<ExpoDatabase>;
}

type Values = readonly SqlValue[];

const isEmptyBlob = (value: SqlValue | undefined): boolean =>
  value instanceof Uint8Array && value.length === 0;

/** The statement with which expo-sqlite stores these values as they are. */
function faithful(sql: string, params: Values): string {
  // On Android it casts every whole number to 64 bits.
  const huge = params.find((value) => typeof value === 'number' && Math.abs(value) >= 2 ** 63);
  if (huge)
    throw new SqlError(
      'INVALID_ARGUMENT',
      `expo-sqlite cannot bind ${huge}, which is beyond 2^63. Store it as text.`,
    );
  if (!params.some(isEmptyBlob)) return sql;
  // An empty buffer may reach SQLite as a null pointer, which binds NULL.
  return parametersIn(maskSql(sql))
    .filter(({ number }) => isEmptyBlob(params[number - 1]))
    .reduceRight(
      (text, { at, length }) =>
        `${text.slice(0, at)} coalesce(${text.slice(at, at + length)}, x'') ${text.slice(at + length)}`,
      sql,
    );
}

function connect(db: ExpoDatabase): SqlConnection {
  async function withStatement<T>(sql: string, use: (statement: ExpoStatement) => Promise<T>): Promise<T> {
    const statement = await db.prepareAsync(sql);
    const result = await use(statement).catch(async (error) => {
      // Finalizing then fails too, with an error that may not say why.
      await statement.finalizeAsync().catch(() => {});
      throw error;
    });
    await statement.finalizeAsync();
    return result;
  }

  const read = (sql: string, params: Values, how: 'getAllAsync' | 'getFirstAsync'): Promise<unknown> =>
    withStatement(faithful(sql, params), async (statement) =>
      (await statement.executeAsync([...params]))[how](),
    );

  const repeat = (sql: string, rows: readonly Values[]): Promise<number> =>
    withStatement(sql, async (statement) => {
      const returnsRows = (await statement.getColumnNamesAsync()).length > 0;
      let changes = 0;
      for (const params of rows) {
        const result = await statement.executeAsync([...params]);
        // `changes` is read after the first step, when a statement with RETURNING has not set it yet.
        changes += returnsRows ? (await result.getAllAsync()).length : result.changes;
      }
      return changes;
    });

  const run = (sql: string, params: Values): Promise<number> => repeat(faithful(sql, params), [params]);

  return {
    all: (sql, params) => read(sql, params, 'getAllAsync') as Promise<SqlRow[]>,
    get: async (sql, params) =>
      ((await read(sql, params, 'getFirstAsync')) ?? undefined) as SqlRow | undefined,
    run,
    async runMany(sql, rows) {
      if (rows.every((params) => faithful(sql, params) === sql)) return repeat(sql, rows);
      let changes = 0;
      for (const params of rows) changes += await run(sql, params);
      return changes;
    },
    close: () => db.closeAsync(),
  };
}

/**
 * Opens or creates a database through `expo-sqlite`, which is passed in, in WAL mode with foreign keys on.
 * The connection is its own, so the app's other uses of that database never join its transactions.
 */
export async function openExpoSqlite(
  expo: ExpoSqlite,
  name: string,
  options: SqlDatabaseOptions = {},
): Promise<SqlDatabase> {
  if (typeof expo?.openDatabaseAsync !== 'function') {
    throw new SqlError('INVALID_ARGUMENT', "Pass the module first: import * as SQLite from 'expo-sqlite'.");
  }
  let connection: SqlConnection | undefined;
  try {
    connection = connect(await expo.openDatabaseAsync(name, { useNewConnection: true }));
    const db = createSqlDatabase(connection, options);
    await configureConnection(db);
    return db;
  } catch (cause) {
    await connection?.close();
    throw cannotOpen(name, cause);
  }
}
