import { dirname, resolve } from 'node:path';
import { makeFolder } from '@fileferry/disk/node';
import { createSqlDatabase, type SqlDatabaseOptions } from '../database.ts';
import { SqlError } from '../errors.ts';
import { cannotOpen, configureConnection } from '../opening.ts';
import type { SqlConnection, SqlDatabase } from '../port.ts';
import { loadBuiltinDriver } from './builtin-driver.ts';
import { loadLibsqlDriver } from './libsql-driver.ts';

/** Options of {@link openSqlite}. */
export interface OpenSqliteOptions extends SqlDatabaseOptions {
  /** By default `node:sqlite` where Node has it, and otherwise the `libsql` package. */
  driver?: 'node:sqlite' | 'libsql';
  /**
   * With `'full'`, the default, a commit survives a power cut. With `'normal'` it is much cheaper and survives
   * a crash of the program, but a power cut may undo the latest commits.
   */
  synchronous?: 'full' | 'normal';
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new SqlError('INVALID_ARGUMENT', `${name} must be '${choices.join("' or '")}', not ${value}.`);
}

async function loadDriver(name: OpenSqliteOptions['driver']): Promise<(file: string) => SqlConnection> {
  const builtin = name === 'libsql' ? undefined : loadBuiltinDriver();
  if (builtin) return builtin;
  if (name !== 'node:sqlite') return loadLibsqlDriver();
  throw new SqlError(
    'NO_DRIVER',
    `Node ${process.version} has no node:sqlite. Use 22.13 or later, or libsql.`,
  );
}

/**
 * Opens or creates a database file, and its folder, in WAL mode with foreign keys on. Several processes may
 * open the same file. `':memory:'` gives a private database that is never saved.
 */
export async function openSqlite(file: string, options: OpenSqliteOptions = {}): Promise<SqlDatabase> {
  checkChoice('driver', options.driver, ['node:sqlite', 'libsql']);
  checkChoice('synchronous', options.synchronous, ['full', 'normal']);
  const connect = await loadDriver(options.driver);
  let connection: SqlConnection | undefined;
  try {
    // An absolute path is never mistaken for a URI or for the address of a server.
    const path = file === ':memory:' ? file : resolve(file);
    if (path !== ':memory:') await makeFolder(dirname(path));
    connection = connect(path);
    const db = createSqlDatabase(connection, options);
    await configureConnection(db, options.synchronous);
    return db;
  } catch (cause) {
    await connection?.close();
    throw cannotOpen(file, cause);
  }
}
