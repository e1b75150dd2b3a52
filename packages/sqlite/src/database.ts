import { retryWhileBusy } from './busy.ts';
import { SqlError, toSqlError } from './errors.ts';
import { createExecutor } from './executor.ts';
import { createLock } from './lock.ts';
import { memoizeBySql } from './memoize.ts';
import type { SqlConnection, SqlDatabase } from './port.ts';
import { inspectStatement } from './statement.ts';
import { superviseTransaction } from './transaction.ts';

/** How long a database waits. */
export interface SqlDatabaseOptions {
  /** How long a call waits for another connection's lock before it fails with `BUSY`. Default 10,000. */
  busyTimeoutMs?: number;
  /** How long a transaction may go without a statement before it is rolled back. Default 30,000. */
  idleTransactionTimeoutMs?: number;
}

function rethrowAsSqlError(error: unknown): never {
  throw toSqlError(error);
}

/** Builds the whole port on a driver's connection: ordering, transactions, waiting, checks and errors. */
export function createSqlDatabase(connection: SqlConnection, options: SqlDatabaseOptions = {}): SqlDatabase {
  const { busyTimeoutMs = 10_000, idleTransactionTimeoutMs = 30_000 } = options;
  for (const [name, ms] of Object.entries({ busyTimeoutMs, idleTransactionTimeoutMs })) {
    if (typeof ms === 'number' && ms >= 0) continue;
    throw new SqlError('INVALID_ARGUMENT', `${name} must be a number from 0 upwards, not ${ms}.`);
  }
  const inspect = memoizeBySql(inspectStatement);
  // A write that waits for another process keeps its place among `writers` but leaves `access` to readers.
  const writers = createLock();
  const access = createLock();
  let closing: Promise<void> | undefined;

  function refuseClosed(): Promise<never> {
    return Promise.reject(new SqlError('CLOSED', 'The database is closed. Open it again to use it.'));
  }

  function whenFree<T>(call: () => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    return retryWhileBusy(() => access.run(call), busyTimeoutMs, signal);
  }

  async function commitAfter<T>(body: () => T | Promise<T>): Promise<T> {
    try {
      const result = await body();
      await retryWhileBusy(() => connection.run('COMMIT', []), busyTimeoutMs);
      return result;
    } catch (error) {
      try {
        await connection.run('ROLLBACK', []);
      } catch {
        // SQLite has already rolled back, and the first error says why.
      }
      throw error;
    }
  }

  async function withoutForeignKeys<T>(call: () => Promise<T>): Promise<T> {
    const [setting] = await connection.all('PRAGMA foreign_keys', []);
    await connection.run('PRAGMA foreign_keys = OFF', []);
    try {
      return await call();
    } finally {
      if (setting?.foreign_keys) await connection.run('PRAGMA foreign_keys = ON', []);
    }
  }

  function inTransaction<T>(
    body: () => T | Promise<T>,
    signal?: AbortSignal,
    foreignKeys = true,
  ): Promise<T> {
    if (closing) return refuseClosed();
    const attempt = async (): Promise<{ outcome: Promise<T> }> => {
      await connection.run('BEGIN IMMEDIATE', []);
      // Wrapped, so that only a failure to begin is retried and the body's own errors arrive untouched.
      const outcome = commitAfter(body);
      await outcome.catch(() => {});
      return { outcome };
    };
    const begin = foreignKeys ? attempt : () => withoutForeignKeys(attempt);
    return writers.run(async () => (await whenFree(begin, signal)).outcome, signal);
  }

  return {
    ...createExecutor(connection, inspect, {
      read: (call) => (closing ? refuseClosed() : whenFree(call)),
      write: (call) => (closing ? refuseClosed() : writers.run(() => whenFree(call))),
      atomic: (call) => inTransaction(call).catch(rethrowAsSqlError),
    }),

    transaction: (work, { signal, foreignKeys } = {}) =>
      inTransaction(
        () =>
          superviseTransaction(
            (gates) => work(createExecutor(connection, inspect, gates)),
            idleTransactionTimeoutMs,
          ),
        signal,
        foreignKeys,
      ),

    close() {
      closing ??= writers.run(() => access.run(() => connection.close())).catch(rethrowAsSqlError);
      return closing;
    },
  };
}
