import { READ } from './access.ts';
import type { Context } from './context.ts';
import { GrantError } from './errors.ts';
import { revise } from './holdings.ts';
import type { GrantRecord } from './store.ts';

/** Options of `withLock`. */
export interface LockOptions {
  /** Ends the wait for the lock. */
  signal?: AbortSignal;
}

const MAX_POLL_MS = 50;

function leaseOf({ now, leaseMs }: Context): Pick<GrantRecord, 'expiresAt' | 'sweepAt'> {
  const expiresAt = Math.ceil(now() + leaseMs);
  return { expiresAt, sweepAt: expiresAt };
}

/** Temporary and in no session, so it allows nothing and is never listed, by any release. */
function lockRecord(context: Context, id: string): GrantRecord {
  return {
    id,
    // An id is used again and again, and a holder must not take a successor's record for its own.
    revision: 1 + Math.floor(Math.random() * 2 ** 30),
    to: 'fileferry:lock',
    uri: 'content://fileferry.lock',
    prefix: false,
    temporary: READ,
    persisted: 0,
    persistable: false,
    createdAt: context.now(),
    ...leaseOf(context),
  };
}

async function acquire(context: Context, id: string, signal: AbortSignal | undefined): Promise<GrantRecord> {
  for (let waitMs = 2; ; waitMs = Math.min(2 * waitMs, MAX_POLL_MS)) {
    if (signal?.aborted) throw signal.reason ?? new GrantError('NOT_HELD', 'The wait for a lock was ended.');
    const [held] = await context.store.find({ by: 'id', id });
    if (held === undefined || (held.expiresAt ?? 0) <= context.now()) {
      const change = held ? revise(held, leaseOf(context)) : { after: lockRecord(context, id) };
      if (await context.store.commit([change])) return change.after;
    }
    await new Promise((resolve) => setTimeout(resolve, waitMs * (0.5 + Math.random())));
  }
}

/** Runs `task` while this call alone, of all on the store, holds the lock called `name`. */
export async function withLock<T>(
  context: Context,
  name: string,
  task: (lost: AbortSignal) => Promise<T>,
  { signal }: LockOptions,
): Promise<T> {
  let record = await acquire(context, `lock:${name}`, signal);
  const losing = new AbortController();
  let renewal: Promise<void> | undefined;

  async function renew(): Promise<void> {
    const change = revise(record, leaseOf(context));
    if (await context.store.commit([change]).catch(() => false)) record = change.after;
    else losing.abort(new GrantError('STORAGE_FAILED', `The lock ${name} could not be renewed. Try again.`));
    renewal = undefined;
  }

  const timer = setInterval(() => {
    renewal ??= renew();
  }, context.leaseMs / 3);
  timer.unref?.();
  try {
    return await task(losing.signal);
  } finally {
    clearInterval(timer);
    await renewal;
    // The task's outcome stands. A lock that cannot be given back runs out.
    await context.store.commit([{ before: record }]).catch(() => {});
  }
}
