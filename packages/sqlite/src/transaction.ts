import { SqlError, toSqlError } from './errors.ts';
import type { Gates } from './executor.ts';
import { createLock } from './lock.ts';

// A longer delay overflows and fires at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Runs the body of a transaction, and rejects unless all of it succeeded. SQLite rolls back by itself after
 * some failures, and the statements after that would each commit alone; so one failure ends them all.
 */
export async function superviseTransaction<T>(
  work: (gates: Gates) => Promise<T>,
  idleTimeoutMs: number,
): Promise<T> {
  const statements = createLock();
  let failure: SqlError | undefined;
  let finished = false;
  let running = 0;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;
  let giveUp: (error: SqlError) => void;
  const stalled = new Promise<never>((_, reject) => {
    giveUp = reject;
  });

  function watchForStall(): void {
    idleTimer = setTimeout(
      () => {
        const advice = 'Inside a transaction use `tx`, not the database, and do slow work beforehand.';
        giveUp(new SqlError('TIMEOUT', `A transaction did nothing for ${idleTimeoutMs} ms. ${advice}`));
      },
      Math.min(idleTimeoutMs, LONGEST_TIMER_MS),
    );
  }

  async function gate<R>(call: () => R | Promise<R>): Promise<R> {
    if (finished) throw new SqlError('CLOSED', 'This transaction has ended. Await its statements inside it.');
    running++;
    clearTimeout(idleTimer);
    return statements.run(async () => {
      try {
        if (failure) throw failure;
        return await call();
      } catch (error) {
        failure ??= toSqlError(error);
        throw failure;
      } finally {
        if (--running === 0 && !finished) watchForStall();
      }
    });
  }

  let result: T;
  watchForStall();
  try {
    result = await Promise.race([work({ read: gate, write: gate, atomic: gate }), stalled]);
  } finally {
    finished = true;
    clearTimeout(idleTimer);
    // Statements that nobody awaited still belong to the transaction.
    await statements.run(() => {});
  }
  if (failure) throw failure;
  return result;
}
