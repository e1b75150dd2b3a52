import type { SqlDatabase, SqlExecutor } from '@fileferry/sqlite';
import { itemsTable, itemsTableSchema, migrateSchema } from './schema.ts';

/** What a repository remembers besides items and writes. */
export interface State {
  /** Counts changes. It orders events across processes, where clocks could not. */
  revision: number;
  /** The revision at which a pull was last stored or the cursor moved back. */
  pullRevision: number;
  /** The indexed fields, in the order of their columns. */
  fields: string[];
  cursor?: unknown;
  etag?: string;
  /** When a pull last ran to its end. */
  pulledAt?: number;
  /** The end of the server's Retry-After. */
  notBefore?: number;
}

/** Where one repository's rows are. */
export interface Scope {
  sql: SqlExecutor;
  id: number;
  table: string;
}

/** An open transaction. Edits to `state` are saved with it. */
export interface Change extends Scope {
  state: State;
}

/** One repository's part of a database. */
export interface Store extends Scope {
  db: SqlDatabase;
  readState(): Promise<State>;
  /** Runs a transaction, and resolves once the watches show its result. */
  change<T>(work: (change: Change) => Promise<T>): Promise<T>;
  /** Runs one of the many transactions of a pull or a drain, which large watches may show later. */
  step<T>(work: (change: Change) => Promise<T>): Promise<T>;
}

type OnCommit = (revision: number) => Promise<void>;

async function findId(sql: SqlExecutor, name: string): Promise<number | undefined> {
  return (await sql.get<{ id: number }>('SELECT id FROM fileferry_repositories WHERE name = ?', [name]))?.id;
}

async function register(tx: SqlExecutor, name: string): Promise<number> {
  const state: State = { revision: 0, pullRevision: 0, fields: [] };
  const insert = 'INSERT OR IGNORE INTO fileferry_repositories (name, state) VALUES (?, ?)';
  const { changes } = await tx.run(insert, [name, JSON.stringify(state)]);
  const id = (await findId(tx, name)) as number;
  if (changes > 0) for (const statement of itemsTableSchema(id)) await tx.run(statement);
  return id;
}

/** Opens the repository of this name, creating it if need be. Each commit is reported to `watches`. */
export async function openStore(
  db: SqlDatabase,
  name: string,
  watches: { committed: OnCommit; stepped: OnCommit },
): Promise<Store> {
  await migrateSchema(db);
  const id = (await findId(db, name)) ?? (await db.transaction((tx) => register(tx, name)));
  const table = itemsTable(id);

  async function readState(sql: SqlExecutor): Promise<State> {
    const row = await sql.get('SELECT state FROM fileferry_repositories WHERE id = ?', [id]);
    return JSON.parse(row?.state as string);
  }

  async function commit<T>(work: (change: Change) => Promise<T>, onCommit: OnCommit): Promise<T> {
    const { result, revision } = await db.transaction(async (tx) => {
      const state = await readState(tx);
      state.revision++;
      const result = await work({ sql: tx, id, table, state });
      await tx.run('UPDATE fileferry_repositories SET state = ? WHERE id = ?', [JSON.stringify(state), id]);
      return { result, revision: state.revision };
    });
    await onCommit(revision);
    return result;
  }

  return {
    db,
    sql: db,
    id,
    table,
    readState: () => readState(db),
    change: (work) => commit(work, watches.committed),
    step: (work) => commit(work, watches.stepped),
  };
}
