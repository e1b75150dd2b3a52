import { retryWhileBusy } from './busy.ts';
import { SqlError, toSqlError } from './errors.ts';
import { createExecutor } from './executor.ts';
import { createLock } from './lock.ts';
import { memoizeBySql } from './memoize.ts';
import type { SqlDatabase, SqlRow, SqlValue } from './port.ts';
import { inspectStatement } from './statement.ts';
import { superviseTransaction } from './transaction.ts';

/**
 * What a driver supplies: one connection, synchronous or not. It gets one call at a time, with values
 * already checked, and may throw its own errors as long as they keep SQLite's wording.
 */
export interface SqlConnection {
  all(sql: string, params: readonly SqlValue[]): SqlRow[] | Promise<SqlRow[]>;
  /** Returns the number of changed rows. Also receives `BEGIN IMMEDIATE`, `COMMIT` and `ROLLBACK`. */
  run(sql: string, params: readonly SqlValue[]): number | Promise<number>;
  /** A faster way to the first row, if the driver has one. */
  get?(sql: string, params: readonly SqlValue[]): SqlRow | undefined | Promise<SqlRow | undefined>;
  /** A faster way to repeat `run`, such as one trip across a bridge. Always called inside a transaction. */
  runMany?(sql: string, rows: readonly (readonly SqlValue[])[]): number | Promise<number>;
  close(): void | Promise<void>;
}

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

  function inTransaction<T>(body: () => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    if (closing) return refuseClosed();
    const attempt = async (): Promise<{ outcome: Promise<T> }> => {
      await connection.run('BEGIN IMMEDIATE', []);
      // Wrapped, so that only a failure to begin is retried and the body's own errors arrive untouched.
      const outcome = commitAfter(body);
      await outcome.catch(() => {});
      return { outcome };
    };
    return writers.run(async () => (await whenFree(attempt, signal)).outcome, signal);
  }

  return {
    ...createExecutor(connection, inspect, {
      read: (call) => (closing ? refuseClosed() : whenFree(call)),
      write: (call) => (closing ? refuseClosed() : writers.run(() => whenFree(call))),
      atomic: (call) => inTransaction(call).catch(rethrowAsSqlError),
    }),

    transaction: (work, { signal } = {}) =>
      inTransaction(
        () =>
          superviseTransaction(
            (gates) => work(createExecutor(connection, inspect, gates)),
            idleTransactionTimeoutMs,
          ),
        signal,
      ),

    close() {
      closing ??= writers.run(() => access.run(() => connection.close())).catch(rethrowAsSqlError);
      return closing;
    },
  };
}
