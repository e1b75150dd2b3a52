import type { PreparedStatement, Sqlite3Static } from '@sqlite.org/sqlite-wasm';
import { SqlError } from '../errors.ts';
import type { SqlRow, SqlValue } from '../port.ts';
import { maskSql } from '../statement.ts';

/** A connection of SQLite's WebAssembly build. Every call leaves its statement finished. */
export interface WasmConnection {
  read(sql: string, params: readonly SqlValue[], limit?: number): SqlRow[];
  runMany(sql: string, rows: readonly (readonly SqlValue[])[]): number;
  isInTransaction(): boolean;
}

const CACHED_STATEMENTS = 256;

/** Opens a database. */
export function connect(
  { oo1, capi, wasm }: Sqlite3Static,
  location: { filename: string; vfs?: string },
): WasmConnection {
  const db = new oo1.DB({ ...location, flags: 'c' });
  // Sorts and statement journals have no file to spill into.
  db.exec('PRAGMA temp_store = MEMORY');
  const statements = new Map<string, PreparedStatement>();
  // By default a decoder drops a byte order mark that begins the text.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  function prepare(sql: string): PreparedStatement {
    let statement = statements.get(sql);
    if (statement) return statement;
    // In exclusive mode SQLite trusts its cache, and would overwrite what another tab has stored.
    if (/^\s*pragma\b/i.test(maskSql(sql)) && /locking_mode\W*[=(]/i.test(sql)) {
      throw new SqlError('INVALID_ARGUMENT', 'Leave locking_mode as it is: other tabs share this database.');
    }
    if (statements.size >= CACHED_STATEMENTS) {
      for (const cached of statements.values()) cached.finalize();
      statements.clear();
    }
    statement = db.prepare(sql);
    statements.set(sql, statement);
    return statement;
  }

  function columnValue(pointer: number, column: number): SqlValue {
    const type = capi.sqlite3_column_type(pointer, column);
    if (type === capi.SQLITE_NULL) return null;
    if (type !== capi.SQLITE_TEXT && type !== capi.SQLITE_BLOB)
      return capi.sqlite3_column_double(pointer, column);
    const start = capi.sqlite3_column_blob(pointer, column);
    const bytes = wasm.heap8u().subarray(start, start + capi.sqlite3_column_bytes(pointer, column));
    return type === capi.SQLITE_TEXT ? decoder.decode(bytes) : bytes.slice();
  }

  /** Binds, and steps for as long as there are rows and `onRow` wants more. */
  function execute(
    statement: PreparedStatement,
    params: readonly SqlValue[],
    onRow: (pointer: number) => boolean,
  ): void {
    const pointer = statement.pointer as number;
    try {
      for (const [index, value] of params.entries()) {
        // `bind` would make an integer of a whole number, and the other drivers bind doubles.
        if (typeof value === 'number') capi.sqlite3_bind_double(pointer, index + 1, value);
        else statement.bind(index + 1, value);
      }
      while (statement.step() && onRow(pointer));
    } catch (error) {
      // This would only repeat the step's failure.
      capi.sqlite3_reset(pointer);
      throw error;
    }
    // A write that was read in part commits here, which can fail.
    statement.reset(true);
  }

  return {
    read(sql, params, limit = Number.POSITIVE_INFINITY) {
      const statement = prepare(sql);
      const rows: SqlRow[] = [];
      let names: string[] | undefined;
      execute(statement, params, (pointer) => {
        // Not before the first step, which prepares the statement again if the schema has changed.
        names ??= statement.getColumnNames();
        const row = Object.fromEntries(names.map((name, column) => [name, columnValue(pointer, column)]));
        return rows.push(row) < limit;
      });
      return rows;
    },
    runMany(sql, rows) {
      const statement = prepare(sql);
      let changes = 0;
      for (const params of rows) {
        execute(statement, params, () => true);
        changes += capi.sqlite3_changes(db);
      }
      return changes;
    },
    isInTransaction: () => capi.sqlite3_get_autocommit(db) === 0,
  };
}
