import { SqlError, toSqlError } from './errors.ts';
import type { SqlExecutor } from './port.ts';

/** Sets up a new connection to a file: WAL, foreign keys, and commits as durable as `synchronous` asks. */
export async function configureConnection(
  db: SqlExecutor,
  synchronous: 'full' | 'normal' = 'full',
): Promise<void> {
  // On Apple's systems a plain fsync leaves the data in the drive's cache. Others ignore this.
  await db.run('PRAGMA fullfsync = ON');
  await db.all('PRAGMA journal_mode = WAL');
  await db.run(`PRAGMA synchronous = ${synchronous}`);
  await db.run('PRAGMA foreign_keys = ON');
}

/** The error for a database that failed while it was being opened. */
export function cannotOpen(name: string, cause: unknown): SqlError {
  const { code, message } = toSqlError(cause);
  return new SqlError(code === 'FAILED' ? 'CANNOT_OPEN' : code, `Cannot open ${name}: ${message}`, { cause });
}
