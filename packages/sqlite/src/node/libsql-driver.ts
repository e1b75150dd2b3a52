import type Libsql from 'libsql';
import type { SqlConnection } from '../database.ts';
import { SqlError, toSqlError } from '../errors.ts';
import { memoizeBySql } from '../memoize.ts';
import type { SqlRow, SqlValue } from '../port.ts';
import { inspectStatement } from '../statement.ts';

type Prepared = Libsql.Statement<[readonly SqlValue[]]>;

/** libsql gives a blob as an ArrayBuffer or a Buffer, depending on the call. */
function withPlainBlobs(row: Record<string, unknown>): SqlRow {
  for (const column in row) {
    const value = row[column];
    if (typeof value === 'object' && value !== null) row[column] = new Uint8Array(value as ArrayBuffer);
  }
  return row as SqlRow;
}

const TRANSACTION_CONTROL = new Set(['BEGIN IMMEDIATE', 'COMMIT', 'ROLLBACK']);

/**
 * libsql cannot reset a prepared statement. One that met a busy database or was read in part stays active,
 * which pins the connection to an old snapshot and blocks every commit. So writes take their lock through
 * `exec` first, queries are read to their end, and a query that met a busy database is finished later.
 */
function connect(db: Libsql.Database): SqlConnection {
  const prepare = memoizeBySql((sql) => {
    const statement: Prepared = db.prepare(sql);
    return { statement, writes: inspectStatement(sql).writes, returnsRows: statement.columns().length > 0 };
  });
  let unfinishedQuery: (() => unknown) | undefined;

  function finishQuery(): void {
    try {
      unfinishedQuery?.();
    } catch (error) {
      if (toSqlError(error).code === 'BUSY') throw error;
    }
    unfinishedQuery = undefined;
  }

  function withWriteLock<T>(write: () => T): T {
    db.exec('BEGIN IMMEDIATE');
    try {
      const result = write();
      db.exec('COMMIT');
      return result;
    } finally {
      if (db.inTransaction) db.exec('ROLLBACK');
    }
  }

  function execute<T>(sql: string, use: (statement: Prepared, returnsRows: boolean) => T): T {
    finishQuery();
    const { statement, writes, returnsRows } = prepare(sql);
    const call = (): T => use(statement, returnsRows);
    if (writes) return db.inTransaction ? call() : withWriteLock(call);
    try {
      return call();
    } catch (error) {
      if (toSqlError(error).code === 'BUSY') unfinishedQuery = call;
      throw error;
    }
  }

  function runMany(sql: string, rows: readonly (readonly SqlValue[])[]): number {
    return execute(sql, (statement, returnsRows) => {
      let changes = 0;
      for (const params of rows) {
        changes += returnsRows ? statement.all(params).length : statement.run(params).changes;
      }
      return changes;
    });
  }

  return {
    all: (sql, params) => execute(sql, (statement) => statement.all(params) as SqlRow[]).map(withPlainBlobs),
    get(sql, params) {
      const found = execute(sql, (statement) => statement.get(params) as SqlRow | undefined);
      if (!found) return undefined;
      const { _metadata, ...row } = found;
      return withPlainBlobs(row);
    },
    run(sql, params) {
      if (!TRANSACTION_CONTROL.has(sql)) return runMany(sql, [params]);
      finishQuery();
      db.exec(sql);
      return 0;
    },
    runMany,
    close() {
      try {
        // libsql really closes only once its statements are collected; until then the log would lie unmerged.
        db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
      } catch {
        // The log keeps the data, and the next connection merges it.
      }
      db.close();
    },
  };
}

/** The driver for Node versions without `node:sqlite`. */
export async function loadLibsqlDriver(): Promise<(file: string) => SqlConnection> {
  try {
    const { default: Database } = await import('libsql');
    return (file) => connect(new Database(file));
  } catch (cause) {
    const advice = 'Run `npm install libsql`, or use the built-in driver of Node 22.13 or later.';
    throw new SqlError('NO_DRIVER', `The libsql driver could not be loaded. ${advice}`, { cause });
  }
}
