import type { SqlConnection, SqlRow, SqlValue } from '../port.ts';
import { maskSql, parametersIn } from '../statement.ts';
import { cacheStatements } from './statement-cache.ts';

type Arguments = readonly (SqlValue | Record<string, SqlValue>)[];

/** The part of `node:sqlite` in use, which Node 20's types do not describe. */
interface NodeSqlite {
  DatabaseSync: new (
    file: string,
  ) => {
    prepare(sql: string): {
      all(...params: Arguments): SqlRow[];
      get(...params: Arguments): SqlRow | undefined;
      run(...params: Arguments): { changes: number };
    };
    exec(sql: string): void;
    close(): void;
  };
}

/** An empty blob with no memory behind it would be bound as NULL. */
function bindable(value: SqlValue): SqlValue {
  return value instanceof Uint8Array && value.length === 0 ? new Uint8Array(new ArrayBuffer(1), 0, 0) : value;
}

/** Before 22.20 and 24.7, Node binds `?1` only by name. So where one is numbered, all are, and go by name. */
function portableBinding(sql: string): { text: string; bind(params: readonly SqlValue[]): Arguments } {
  const parameters = parametersIn(maskSql(sql));
  if (parameters.every(({ length }) => length === 1))
    return { text: sql, bind: (params) => params.map(bindable) };
  const text = parameters.reduceRight(
    (text, { at, length, number }) => `${text.slice(0, at)}?${number}${text.slice(at + length)}`,
    sql,
  );
  const bind = (params: readonly SqlValue[]): Arguments => [
    Object.fromEntries(
      parameters.map(({ number }) => [`?${number}`, bindable(params[number - 1] as SqlValue)]),
    ),
  ];
  return { text, bind };
}

/** Node's own SQLite, or `undefined` when the running Node has none. */
export function loadBuiltinDriver(): ((file: string) => SqlConnection) | undefined {
  const sqlite = process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined;
  if (!sqlite) return undefined;
  return (file) => {
    const db = new sqlite.DatabaseSync(file);
    const schemaVersion = db.prepare('PRAGMA schema_version');
    const prepare = cacheStatements(
      (sql) => {
        const { text, bind } = portableBinding(sql);
        return { statement: db.prepare(text), bind, returns: /\breturning\b/i.test(maskSql(sql)) };
      },
      { version: () => schemaVersion.get()?.schema_version, exec: (sql) => db.exec(sql) },
    );
    // Rows arrive without a prototype; copies behave like any other object.
    const plain = (row: SqlRow): SqlRow => ({ ...row });

    function runMany(sql: string, rows: readonly (readonly SqlValue[])[]): number {
      const { statement, bind, returns } = prepare(sql);
      // Early versions count the changes before a statement with RETURNING has ended.
      if (returns)
        return rows.reduce((changes, params) => changes + statement.all(...bind(params)).length, 0);
      return rows.reduce((changes, params) => changes + statement.run(...bind(params)).changes, 0);
    }

    return {
      all(sql, params) {
        const { statement, bind } = prepare(sql);
        return statement.all(...bind(params)).map(plain);
      },
      get(sql, params) {
        const { statement, bind } = prepare(sql);
        const row = statement.get(...bind(params));
        return row && plain(row);
      },
      run: (sql, params) => runMany(sql, [params]),
      runMany,
      close: () => db.close(),
    };
  };
}
