import { migrate, type SqlDatabase, SqlError, type SqlExecutor, type SqlValue } from '@fileferry/sqlite';
import { GrantError, storeFailure } from '../errors.ts';
import { type GrantChange, type GrantQuery, type GrantRecord, type GrantStore, subjectOf } from '../store.ts';

// `record` is the whole grant as JSON; the other columns repeat what is searched for.
const MIGRATIONS = [
  [
    `CREATE TABLE fileferry_grants (
      id TEXT PRIMARY KEY, revision INTEGER NOT NULL, holder TEXT NOT NULL, uri TEXT NOT NULL,
      session TEXT, read_from TEXT, write_from TEXT, sweep_at INTEGER, record TEXT NOT NULL
    )`,
    'CREATE INDEX fileferry_grants_holder ON fileferry_grants (holder, uri)',
    'CREATE INDEX fileferry_grants_uri ON fileferry_grants (uri)',
    ...['session', 'read_from', 'write_from', 'sweep_at'].map(
      (column) =>
        `CREATE INDEX fileferry_grants_${column} ON fileferry_grants (${column}) WHERE ${column} IS NOT NULL`,
    ),
    'CREATE TABLE fileferry_grant_leases (session TEXT PRIMARY KEY, until INTEGER NOT NULL)',
  ],
];

function conditionOf(query: GrantQuery): [sql: string, params: SqlValue[]] {
  switch (query.by) {
    case 'all':
      return ['1', []];
    case 'id':
      return ['id = ?', [query.id]];
    case 'holder':
      if (query.uris === undefined) return ['holder = ?', [query.to]];
      return [`holder = ? AND uri IN (${query.uris.map(() => '?')})`, [query.to, ...query.uris]];
    case 'subtree':
      // '0' is the character after '/'.
      return ['uri = ? OR (uri >= ? AND uri < ?)', [query.uri, `${query.uri}/`, `${query.uri}0`]];
    case 'source':
      return ['read_from = ?1 OR write_from = ?1', [query.id]];
    case 'session':
      return ['session = ?', [query.session]];
    case 'due':
      return ['sweep_at <= ? LIMIT ?', [query.at, query.limit]];
  }
}

async function find(db: SqlExecutor, query: GrantQuery): Promise<GrantRecord[]> {
  const [condition, params] = conditionOf(query);
  if (query.by === 'holder' || query.by === 'id') {
    // Every check comes this way, and drivers fetch a single row much faster than they open a cursor.
    const sql = `SELECT group_concat(record) AS records FROM fileferry_grants WHERE ${condition}`;
    return JSON.parse(`[${(await db.get<{ records: string | null }>(sql, params))?.records ?? ''}]`);
  }
  const rows = await db.all<{ record: string }>(
    `SELECT record FROM fileferry_grants WHERE ${condition}`,
    params,
  );
  return rows.map(({ record }) => JSON.parse(record));
}

function rowOf(record: GrantRecord): SqlValue[] {
  const { id, revision, to, uri, session, readFrom, writeFrom, sweepAt } = record;
  const optional = [session, readFrom, writeFrom, sweepAt].map((value) => value ?? null);
  return [id, revision, to, uri, ...optional, JSON.stringify(record)];
}

async function commit(tx: SqlExecutor, changes: readonly GrantChange[]): Promise<boolean> {
  for (const change of changes) {
    const stored = await tx.get('SELECT revision FROM fileferry_grants WHERE id = ?', [subjectOf(change).id]);
    if (stored?.revision !== change.before?.revision) return false;
  }
  await tx.runMany(
    'DELETE FROM fileferry_grants WHERE id = ?',
    changes.flatMap(({ before }) => (before ? [[before.id]] : [])),
  );
  await tx.runMany(
    'INSERT INTO fileferry_grants VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
    changes.flatMap(({ after }) => (after ? [rowOf(after)] : [])),
  );
  return true;
}

/** A store in a SQLite database that any number of processes may share. The database stays yours to close. */
export async function openSqliteStore(db: SqlDatabase): Promise<GrantStore> {
  if (typeof db?.transaction !== 'function') {
    throw new GrantError('INVALID_ARGUMENT', 'db is not an open database. Pass await openSqlite(file).');
  }
  try {
    await migrate(db, 'grants', MIGRATIONS);
  } catch (cause) {
    const isNewer = cause instanceof SqlError && cause.code === 'NEWER_FORMAT';
    throw isNewer ? new GrantError('NEWER_FORMAT', cause.message, { cause }) : storeFailure(cause);
  }
  return {
    find: (query) => find(db, query),
    commit: (changes) => db.transaction((tx) => commit(tx, changes)),
    async getLease(session) {
      const sql = 'SELECT until FROM fileferry_grant_leases WHERE session = ?';
      return (await db.get<{ until: number }>(sql, [session]))?.until;
    },
    async setLease(session, until) {
      if (until === undefined)
        await db.run('DELETE FROM fileferry_grant_leases WHERE session = ?', [session]);
      else await db.run('INSERT OR REPLACE INTO fileferry_grant_leases VALUES (?, ?)', [session, until]);
    },
    async findLapsedSessions(at) {
      const sql = 'SELECT session FROM fileferry_grant_leases WHERE until <= ?';
      return (await db.all<{ session: string }>(sql, [at])).map(({ session }) => session);
    },
  };
}
