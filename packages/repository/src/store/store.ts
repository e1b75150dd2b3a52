import type { SqlDatabase, SqlExecutor } from '@fileferry/sqlite';
import { RepositoryError } from '../errors.ts';
import { peersOn } from '../peers.ts';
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
  /** How many of the app's migrations the items have been through. */
  itemVersion?: number;
  /** The name of the repository that each referring field points to. */
  references?: Record<string, string>;
  hasAliases?: boolean;
  /** The revision of the last `clear`. */
  clearedAt?: number;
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
  /** The same transaction, for changing another repository. */
  edit(id: number): Promise<Change>;
  /** The same transaction, for reading another repository, whose watches are then left alone. */
  peek(id: number): Promise<Change>;
}

/** One repository's part of a database. */
export interface Store extends Scope {
  db: SqlDatabase;
  readState(): Promise<State>;
  /** This repository's side of a transaction that another began. */
  join(change: Change): Promise<Change>;
  /** Runs a transaction, and resolves once the watches show its result. */
  change<T>(work: (change: Change) => Promise<T>): Promise<T>;
  /** Runs one of the many transactions of a pull or a drain, which large watches may show later. */
  step<T>(work: (change: Change) => Promise<T>): Promise<T>;
}

type Notice = 'committed' | 'stepped';

/** The id of the repository of this name. */
export async function findId(sql: SqlExecutor, name: string): Promise<number | undefined> {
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

async function readState(sql: SqlExecutor, id: number): Promise<State> {
  const row = await sql.get('SELECT state FROM fileferry_repositories WHERE id = ?', [id]);
  return JSON.parse(row?.state as string);
}

/** Runs `work` on repository `id`, and saves the state of each repository that it edits. */
async function applyChange<T>(
  sql: SqlExecutor,
  id: number,
  work: (change: Change) => Promise<T>,
): Promise<{ result: T; edited: Set<Change> }> {
  const opened = new Map<number, Change>();
  const edited = new Set<Change>();

  async function peek(id: number): Promise<Change> {
    const change = opened.get(id) ?? {
      sql,
      id,
      table: itemsTable(id),
      state: await readState(sql, id),
      edit,
      peek,
    };
    opened.set(id, change);
    return change;
  }

  async function edit(id: number): Promise<Change> {
    const change = await peek(id);
    if (!edited.has(change)) change.state.revision++;
    edited.add(change);
    return change;
  }

  const result = await work(await edit(id));
  for (const { id, state } of edited) {
    await sql.run('UPDATE fileferry_repositories SET state = ? WHERE id = ?', [JSON.stringify(state), id]);
  }
  return { result, edited };
}

/**
 * Opens the repository of this name, creating it if need be. Each commit is reported to `watches`.
 * Items of a later version than `itemVersion` are refused, also if another process migrates them meanwhile.
 */
export async function openStore(
  db: SqlDatabase,
  { name, itemVersion }: { name: string; itemVersion: number },
  watches: Record<Notice, (revision: number) => Promise<void>>,
): Promise<Store> {
  await migrateSchema(db);
  const id = (await findId(db, name)) ?? (await db.transaction((tx) => register(tx, name)));

  async function join(outer: Change): Promise<Change> {
    const change = await outer.edit(id);
    const stored = change.state.itemVersion ?? 0;
    if (stored <= itemVersion) return change;
    const message = `The items of "${name}" have version ${stored}, but this app has ${itemVersion} migration(s). Upgrade it.`;
    throw new RepositoryError('NEWER_FORMAT', message);
  }

  async function commit<T>(work: (change: Change) => Promise<T>, notice: Notice): Promise<T> {
    const { result, edited } = await db.transaction((tx) =>
      applyChange(tx, id, async (change) => work(await join(change))),
    );
    const notices = [...edited].flatMap((change) => {
      const { revision } = change.state;
      if (change.id === id) return watches[notice](revision);
      return [...peersOn(db)]
        .filter((peer) => peer.id === change.id)
        .map((peer) => peer.changed(revision, notice));
    });
    await Promise.all(notices);
    return result;
  }

  return {
    db,
    sql: db,
    id,
    table: itemsTable(id),
    readState: () => readState(db, id),
    join,
    change: (work) => commit(work, 'committed'),
    step: (work) => commit(work, 'stepped'),
  };
}
