import { CONFLICT, type Context, untilCommitted } from './context.ts';
import { type AccessRequest, toGrant } from './grant.ts';
import { findChains, recordsOf, revise } from './holdings.ts';
import type { GrantRecord } from './store.ts';

/** A used-up grant stays for a week, so that the work its last use began can still be revoked. */
const KEEP_USED_UP_MS = 7 * 24 * 60 * 60 * 1000;

function spend(record: GrantRecord, usesLeft: number, now: number): ReturnType<typeof revise> {
  if (usesLeft > 0) return revise(record, { usesLeft });
  const sweepAt = Math.ceil(Math.min(record.sweepAt ?? Number.POSITIVE_INFINITY, now + KEEP_USED_UP_MS));
  return revise(record, { usesLeft, sweepAt });
}

/**
 * Spends one use of each limited grant that the request rests on, sources included, all or none.
 * Without limits nothing is written, and the request does not wait in `queue`.
 */
export async function use(
  context: Context,
  request: AccessRequest,
  queue: (task: () => Promise<boolean>) => Promise<boolean>,
): Promise<boolean> {
  async function attempt(mayWrite: boolean): Promise<boolean | typeof CONFLICT> {
    const chains = await findChains(context, request);
    if (chains === undefined) return false;
    const records = recordsOf(chains);
    const changes = records.flatMap((record) =>
      record.usesLeft === undefined ? [] : spend(record, record.usesLeft - 1, context.now()),
    );
    if (changes.length > 0 && !(mayWrite && (await context.store.commit(changes)))) return CONFLICT;
    for (const record of records) {
      const after = changes.find(({ before }) => before === record)?.after ?? record;
      context.emit(() => ({ type: 'used', grant: toGrant(after), request }));
    }
    return true;
  }

  const result = await attempt(false);
  return result === CONFLICT ? queue(() => untilCommitted(() => attempt(true))) : result;
}
