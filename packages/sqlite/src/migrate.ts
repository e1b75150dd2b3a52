import { SqlError } from './errors.ts';
import type { SqlDatabase, SqlExecutor } from './port.ts';

/** One step from a version to the next: a list of statements, or a function for steps that need code. */
export type Migration = readonly string[] | ((tx: SqlExecutor) => Promise<unknown>);

async function storedVersion(db: SqlExecutor, component: string): Promise<number> {
  if (!(await db.get("SELECT 1 FROM sqlite_master WHERE name = 'fileferry_migrations'"))) return 0;
  const sql = 'SELECT version FROM fileferry_migrations WHERE component = ?';
  return (await db.get<{ version: number }>(sql, [component]))?.version ?? 0;
}

/**
 * Brings the tables of one named component up to date; its version is the length of `migrations`, so only
 * ever append to them. The missing steps run once, in one transaction, however many processes start together.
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

  // The usual start needs no write lock.
  if ((await missingSteps(db)).length === 0) return;
  await db.transaction(async (tx) => {
    for (const step of await missingSteps(tx)) {
      if (typeof step === 'function') await step(tx);
      else for (const sql of step) await tx.run(sql);
    }
    await tx.run(
      'CREATE TABLE IF NOT EXISTS fileferry_migrations (component TEXT PRIMARY KEY, version INTEGER NOT NULL)',
    );
    await tx.run('INSERT OR REPLACE INTO fileferry_migrations (component, version) VALUES (?, ?)', [
      component,
      migrations.length,
    ]);
  });
}
