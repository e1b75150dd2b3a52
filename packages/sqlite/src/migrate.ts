import { SqlError } from './errors.ts';
import { runMeaningCascade } from './migrate-cascade.ts';
import { runRebuild, runUnlessRebuild } from './migrate-rebuild.ts';
import type { SqlDatabase, SqlExecutor } from './port.ts';

/** One step from a version to the next: a list of statements, or a function for steps that need code. */
export type Migration = readonly string[] | ((tx: SqlExecutor) => Promise<unknown>);

const START_AGAIN = Symbol('start again');

function asFunction(step: Migration = []): (tx: SqlExecutor) => Promise<unknown> {
  if (typeof step === 'function') return step;
  return async (tx) => {
    for (const sql of step) await tx.run(sql);
  };
}

async function storedVersion(db: SqlExecutor, component: string): Promise<number> {
  if (!(await db.get("SELECT 1 FROM sqlite_master WHERE name = 'fileferry_migrations'"))) return 0;
  const sql = 'SELECT version FROM fileferry_migrations WHERE component = ?';
  return (await db.get<{ version: number }>(sql, [component]))?.version ?? 0;
}

/**
 * Brings the tables of one named component up to date; its version is the length of `migrations`, so only
 * ever append to them. The missing steps run once, in one transaction, however many processes start together.
 * A step that drops a table that others refer to runs in one of its own, with foreign keys checked at its end.
 * A database that a newer release has migrated is refused with `NEWER_FORMAT` and left as it is.
 */
export async function migrate(
  db: SqlDatabase,
  component: string,
  migrations: readonly Migration[],
): Promise<void> {
  const isStep = (step: unknown): boolean => Array.isArray(step) || typeof step === 'function';
  if (typeof component !== 'string' || !Array.isArray(migrations) || !migrations.every(isStep)) {
    const example = "migrate(db, 'notes', [['CREATE TABLE …']])";
    throw new SqlError(
      'INVALID_ARGUMENT',
      `Each migration is a list of statements or a function, as in ${example}.`,
    );
  }

  async function missingSteps(executor: SqlExecutor): Promise<readonly Migration[]> {
    const version = await storedVersion(executor, component);
    if (version <= migrations.length) return migrations.slice(version);
    throw new SqlError(
      'NEWER_FORMAT',
      `The stored "${component}" data has version ${version}, but this release reads up to version ` +
        `${migrations.length}. Upgrade to open it.`,
    );
  }

  // The steps found to need foreign keys off, by their index. Each gets a transaction of its own.
  const rebuilds = new Set<number>();

  async function advance(tx: SqlExecutor, rebuild?: number, run = runRebuild): Promise<void> {
    let version = migrations.length - (await missingSteps(tx)).length;
    if (rebuild === undefined) {
      for (; version < migrations.length && !rebuilds.has(version); version++) {
        if ((await runUnlessRebuild(tx, asFunction(migrations[version]))) === 'done') continue;
        rebuilds.add(version);
        throw START_AGAIN;
      }
    } else if (version === rebuild) await run(tx, asFunction(migrations[version++]));
    await tx.run(
      'CREATE TABLE IF NOT EXISTS fileferry_migrations (component TEXT PRIMARY KEY, version INTEGER NOT NULL)',
    );
    await tx.run('INSERT OR REPLACE INTO fileferry_migrations (component, version) VALUES (?, ?)', [
      component,
      version,
    ]);
  }

  async function advanceByRebuild(index: number): Promise<void> {
    try {
      await db.transaction((tx) => advance(tx, index), { foreignKeys: false });
    } catch (error) {
      if (!(error instanceof SqlError) || error.code !== 'CONSTRAINT') throw error;
      // The step may have been written for the cascade, and steps are never edited.
      const cascading: typeof runRebuild = async (tx, step) => {
        if (!(await runMeaningCascade(tx, step).catch(() => false))) throw error;
      };
      await db.transaction((tx) => advance(tx, index, cascading));
    }
  }

  // The usual start needs no write lock.
  for (let missing = await missingSteps(db); missing.length > 0; missing = await missingSteps(db)) {
    const next = migrations.length - missing.length;
    const transaction = rebuilds.has(next) ? advanceByRebuild(next) : db.transaction((tx) => advance(tx));
    await transaction.catch((error) => {
      if (error !== START_AGAIN) throw error;
    });
  }
}
