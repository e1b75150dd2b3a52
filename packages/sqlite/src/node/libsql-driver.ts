import type Libsql from 'libsql';
import { SqlError, toSqlError } from '../errors.ts';
import { memoizeBySql } from '../memoize.ts';
import type { SqlConnection, SqlRow, SqlValue } from '../port.ts';
import { inspectStatement } from '../statement.ts';
import { markText, unmark } from './libsql-text.ts';
import { cacheStatements } from './statement-cache.ts';

type LibsqlStatement = Libsql.Statement<[readonly SqlValue[]]>;

/** A statement, with libsql's quirks kept inside. */
interface Prepared {
  all(params: readonly SqlValue[]): SqlRow[];
  get(params: readonly SqlValue[]): SqlRow | undefined;
  run(params: readonly SqlValue[]): number;
}

function prepareStatement(db: Libsql.Database, sql: string, isUtf8: () => boolean): Prepared {
  const plain: LibsqlStatement = db.prepare(sql);
  const names = plain.columns().map(({ name }) => name);
  const marked = markText(sql, names);
  const text = marked && isUtf8() ? marked : sql;
  const reader = (): LibsqlStatement => db.prepare<[readonly SqlValue[]]>(text).raw();
  const toValue =
    text === marked ? unmark : (value: SqlValue) => (Buffer.isBuffer(value) ? new Uint8Array(value) : value);
  // `get` binds new values only after a `get` that succeeded, so it has a statement of its own.
  let [allReader, getReader]: (LibsqlStatement | undefined)[] = [];

  function toRow(values: unknown): SqlRow {
    const row: SqlRow = {};
    for (let at = 0; at < names.length; at++)
      row[names[at] as string] = toValue((values as Buffer[])[at] as Buffer);
    return row;
  }

  if (names.length === 0) {
    const run = (params: readonly SqlValue[]): number => plain.run(params).changes;
    return { run, all: (params) => plain.all(params) as [], get: (params) => void run(params) };
  }
  function all(params: readonly SqlValue[]): SqlRow[] {
    allReader ??= reader();
    return allReader.all(params).map(toRow);
  }
  return {
    all,
    run: (params) => all(params).length,
    get(params) {
      getReader ??= reader();
      try {
        const values = getReader.get(params);
        return values === undefined ? undefined : toRow(values);
      } catch (error) {
        // One that met a busy database is still running, and is finished before any other call.
        if (toSqlError(error).code !== 'BUSY') getReader = undefined;
        throw error;
      }
    },
  };
}

const TRANSACTION_CONTROL = new Set(['BEGIN IMMEDIATE', 'COMMIT', 'ROLLBACK']);

/**
 * libsql cannot reset a prepared statement. One that met a busy database or was read in part stays active,
 * which pins the connection to an old snapshot and blocks every commit. So writes take their lock through
 * `exec` first, queries are read to their end, and a query that met a busy database is finished later.
 */
function connect(db: Libsql.Database): SqlConnection {
  const isWrite = memoizeBySql((sql) => inspectStatement(sql).writes);
  const pragma = memoizeBySql((name) => prepareStatement(db, `PRAGMA ${name}`, () => false));
  const isUtf8 = (): boolean => pragma('encoding').get([])?.encoding === 'UTF-8';
  const prepare = cacheStatements((sql) => prepareStatement(db, sql, isUtf8), {
    version: () => pragma('schema_version').get([])?.schema_version,
    exec: (sql) => db.exec(sql),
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

  function execute<T>(sql: string, use: (statement: Prepared) => T): T {
    finishQuery();
    const call = (): T => use(prepare(sql));
    if (isWrite(sql)) return db.inTransaction ? call() : withWriteLock(call);
    try {
      return call();
    } catch (error) {
      if (toSqlError(error).code === 'BUSY') unfinishedQuery = call;
      throw error;
    }
  }

  function runMany(sql: string, rows: readonly (readonly SqlValue[])[]): number {
    return execute(sql, (statement) => rows.reduce((changes, params) => changes + statement.run(params), 0));
  }

  return {
    all: (sql, params) => execute(sql, (statement) => statement.all(params)),
    get: (sql, params) => execute(sql, (statement) => statement.get(params)),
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
  // A native module cannot be bundled. Bundlers leave a name in a variable alone, to be found at run time.
  const name = 'libsql';
  try {
    const { default: Database }: { default: typeof Libsql } = await import(
      /* webpackIgnore: true */ /* @vite-ignore */ name
    );
    return (file) => connect(new Database(file));
  } catch (cause) {
    const advice =
      'Run `npm install libsql` (beside the bundle, if the app is one), or use the built-in driver of Node 22.13 or later.';
    throw new SqlError('NO_DRIVER', `The libsql driver could not be loaded. ${advice}`, { cause });
  }
}
