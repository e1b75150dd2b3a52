import type { SqlDatabase, SqlExecutor } from '@fileferry/sqlite';
import { abortReason, sleep, startTimer, withController } from '../wait.ts';
import { RANDOM_ID } from './schema.ts';

/** Which lease to take, and how long it outlasts an owner that stops renewing it. */
export interface LeaseTerms {
  db: SqlDatabase;
  name: string;
  leaseMs: number;
  now: () => number;
}

const POLL_MS = 50;

/** Whether a living process holds the lease. One renewed in the future is as stale: the clock was set back. */
export async function isLeased(sql: SqlExecutor, { name, leaseMs, now }: LeaseTerms): Promise<boolean> {
  const query = 'SELECT 1 FROM fileferry_leases WHERE name = ? AND abs(renewed_at - ?) < ?';
  return (await sql.get(query, [name, now(), Math.min(leaseMs, Number.MAX_SAFE_INTEGER)])) !== undefined;
}

async function tryToTake(terms: LeaseTerms): Promise<string | undefined> {
  const { db, name, now } = terms;
  if (await isLeased(db, terms)) return undefined;
  return db.transaction(async (tx) => {
    if (await isLeased(tx, terms)) return undefined;
    await tx.run(`INSERT OR REPLACE INTO fileferry_leases VALUES (?, ${RANDOM_ID}, ?)`, [name, now()]);
    return (await tx.get<{ owner: string }>('SELECT owner FROM fileferry_leases WHERE name = ?', [name]))
      ?.owner;
  });
}

async function hold<T>(
  { db, name, leaseMs, now }: LeaseTerms,
  owner: string,
  controller: AbortController,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  let released = false;
  let cancelRenewal = startTimer(leaseMs / 4, renew);

  async function renew(): Promise<void> {
    const sql = 'UPDATE fileferry_leases SET renewed_at = ? WHERE name = ? AND owner = ?';
    const renewal = await db.run(sql, [now(), name, owner]).catch(() => undefined);
    if (released) return;
    if (renewal?.changes === 0) controller.abort();
    else cancelRenewal = startTimer(leaseMs / 4, renew);
  }

  try {
    return await work(controller.signal);
  } finally {
    released = true;
    cancelRenewal();
    // If this fails, the lease runs out by itself.
    await db.run('DELETE FROM fileferry_leases WHERE name = ? AND owner = ?', [name, owner]).catch(() => {});
  }
}

/**
 * Runs `work` in one process at a time, waiting for its turn. A process that was suspended for so long that
 * another took over has its `work` aborted, and started again when its turn comes back.
 */
export async function withLease<T>(
  terms: LeaseTerms,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  while (!signal.aborted) {
    const finished = await withController(signal, async (controller) => {
      const owner = await tryToTake(terms);
      if (owner === undefined) return undefined;
      try {
        return { result: await hold(terms, owner, controller, work) };
      } catch (error) {
        if (controller.signal.aborted) return undefined;
        throw error;
      }
    });
    if (finished) return finished.result;
    await sleep(POLL_MS, signal);
  }
  throw abortReason(signal);
}
