import type { SqlConnection } from '../database.ts';
import { memoizeBySql } from '../memoize.ts';
import type { SqlRow, SqlValue } from '../port.ts';

/** The part of `node:sqlite` in use, which Node 20's types do not describe. */
interface NodeSqlite {
  DatabaseSync: new (
    file: string,
  ) => {
    prepare(sql: string): {
      all(...params: SqlValue[]): SqlRow[];
      get(...params: SqlValue[]): SqlRow | undefined;
      run(...params: SqlValue[]): { changes: number };
    };
    close(): void;
  };
}

/** Node's own SQLite, or `undefined` when the running Node has none. */
export function loadBuiltinDriver(): ((file: string) => SqlConnection) | undefined {
  const sqlite = process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined;
  if (!sqlite) return undefined;
  return (file) => {
    const db = new sqlite.DatabaseSync(file);
    const prepare = memoizeBySql((sql) => db.prepare(sql));
    // Rows arrive without a prototype; copies behave like any other object.
    const plain = (row: SqlRow): SqlRow => ({ ...row });
    return {
      all: (sql, params) =>
        prepare(sql)
          .all(...params)
          .map(plain),
      get(sql, params) {
        const row = prepare(sql).get(...params);
        return row && plain(row);
      },
      run: (sql, params) => prepare(sql).run(...params).changes,
      runMany(sql, rows) {
        const statement = prepare(sql);
        return rows.reduce((changes, params) => changes + statement.run(...params).changes, 0);
      },
      close: () => db.close(),
    };
  };
}
