import {
  createSqlDatabase,
  type SqlDatabase,
  type SqlDatabaseOptions,
  SqlError,
  type SqlRow,
  type SqlValue,
} from '@fileferry/sqlite';
import { fromBase64, toBase64 } from '../base64.ts';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';

type WireValue = null | number | string | { blob: string } | { real: string };

/** Keeps each message of a `runMany` small enough for the bridge. */
const ROWS_PER_MESSAGE = 500;

function toWire(value: SqlValue): WireValue {
  return value instanceof Uint8Array ? { blob: toBase64(value) } : value;
}

function fromWire(value: WireValue): SqlValue {
  if (typeof value !== 'object' || value === null) return value;
  return 'real' in value ? Number(value.real) : fromBase64(value.blob);
}

function connect(channel: Channel, id: string, options: SqlDatabaseOptions): SqlDatabase {
  async function call<Result>(method: string, args: object): Promise<Result> {
    try {
      return await channel.call<Result>(method, { ...args, id });
    } catch (cause) {
      if (!(cause instanceof AndroidError) || cause.code !== 'CLOSED') throw cause;
      throw new SqlError('CLOSED', cause.message, { cause });
    }
  }

  async function query(sql: string, params: readonly SqlValue[], limit?: number): Promise<SqlRow[]> {
    const args = { sql, values: params.map(toWire), limit };
    const { columns, rows } = await call<{ columns: string[]; rows: WireValue[][] }>('sqlite.query', args);
    return rows.map((row) => Object.fromEntries(row.map((value, at) => [columns[at], fromWire(value)])));
  }

  async function runMany(sql: string, rows: readonly (readonly SqlValue[])[]): Promise<number> {
    let changes = 0;
    for (let start = 0; start < rows.length; start += ROWS_PER_MESSAGE) {
      const valueLists = rows.slice(start, start + ROWS_PER_MESSAGE).map((row) => row.map(toWire));
      changes += await call<number>('sqlite.execute', { sql, valueLists });
    }
    return changes;
  }

  return createSqlDatabase(
    {
      all: query,
      get: async (sql, params) => (await query(sql, params, 1))[0],
      run: (sql, params) => runMany(sql, [params]),
      runMany,
      close: () => call('sqlite.close', {}),
    },
    options,
  );
}

/** Opens or creates a database on Android's own SQLite, with foreign keys on. */
export async function openSqlite(
  channel: Channel,
  name: string,
  options: SqlDatabaseOptions = {},
): Promise<SqlDatabase> {
  let db: SqlDatabase | undefined;
  try {
    db = connect(channel, await channel.call<string>('sqlite.open', { name }), options);
    // The port does the waiting, and could not keep to `busyTimeoutMs` if Android waited as well.
    await db.run('PRAGMA busy_timeout = 0');
    await db.run('PRAGMA foreign_keys = ON');
    await db.run('PRAGMA synchronous = FULL');
    // SQLite looks at the file only when something is read.
    await db.get('SELECT 1 FROM sqlite_master LIMIT 1');
    return db;
  } catch (cause) {
    await db?.close();
    if (cause instanceof AndroidError && cause.code === 'UNSUPPORTED') throw cause;
    const { message } = cause as Error;
    const known = cause instanceof SqlError && cause.code !== 'FAILED' ? cause.code : undefined;
    const code = known ?? (/not a database|malformed/.test(message) ? 'DAMAGED' : 'CANNOT_OPEN');
    throw new SqlError(code, `Cannot open ${name}: ${message}`, { cause });
  }
}
