import { type Access, modesOf, READ, toAccess, toMask, WRITE } from './access.ts';
import { CONFLICT, type Context, untilCommitted } from './context.ts';
import { GrantError } from './errors.ts';
import { type GrantFilter, type RevokeReason, toGrant } from './grant.ts';
import { findRecords, revise, sourceOf } from './holdings.ts';
import type { GrantChange, GrantRecord } from './store.ts';
import { assertFields } from './validation.ts';

/** The modes to clear from each mask of a record, and why. */
interface Withdrawal {
  temporary: number;
  persisted: number;
  reason: RevokeReason;
}

type Reduction = Extract<GrantChange, { before: GrantRecord }>;

const ALL = READ | WRITE;
const BATCH_SIZE = 500;
/** A process that was only suspended gets its grants back if it wakes within this time. */
const KEEP_LAPSED_MS = 7 * 24 * 60 * 60 * 1000;

function reduce(record: GrantRecord, withdrawal: Withdrawal): Reduction[] {
  const temporary = record.temporary & ~withdrawal.temporary;
  const persisted = record.persisted & ~withdrawal.persisted;
  if (temporary === record.temporary && persisted === record.persisted) return [];
  if (!temporary && !persisted) return [{ before: record }];
  return [revise(record, { temporary, persisted, session: temporary ? record.session : undefined })];
}

/** The present state of those of the records that still exist. */
export async function reload(context: Context, ids: Iterable<string>): Promise<GrantRecord[]> {
  return (await Promise.all([...ids].map((id) => context.store.find({ by: 'id', id })))).flat();
}

async function commitBatch(context: Context, batch: GrantRecord[], what: Withdrawal): Promise<Reduction[]> {
  let records = batch;
  return untilCommitted(async () => {
    const changes = records.flatMap((record) => reduce(record, what));
    if (changes.length === 0 || (await context.store.commit(changes))) return changes;
    const sweepTimes = new Map(batch.map(({ id, sweepAt }) => [id, sweepAt ?? Number.POSITIVE_INFINITY]));
    // Only a lock's time moves on, and then it is no longer the one that had run out.
    records = (await reload(context, sweepTimes.keys())).filter(
      ({ id, sweepAt = 0 }) => sweepAt <= (sweepTimes.get(id) ?? 0),
    );
    return CONFLICT;
  });
}

/** Reports what a record lost, and takes the same from those it was passed on to. */
async function cascade(context: Context, { before, after }: Reduction, reason: RevokeReason): Promise<void> {
  const lost = (before.temporary | before.persisted) & ~(after ? after.temporary | after.persisted : 0);
  if (!lost) return;
  context.emit(() => ({ type: 'revoked', grant: toGrant(before), access: toAccess(lost), reason }));
  // Passing on revises the source, so a first revision has no heirs.
  if (before.revision === 1) return;
  for (const heir of await context.store.find({ by: 'source', id: before.id })) {
    const modes = modesOf(lost).filter((mode) => sourceOf(heir, mode) === before.id);
    const mask = modes.reduce<number>((all, mode) => all | mode, 0);
    await withdraw(context, [heir], { temporary: mask, persisted: mask, reason });
  }
}

/** Clears modes from records and from all that was passed on from them. Gives how many of `records` changed. */
export async function withdraw(context: Context, records: GrantRecord[], what: Withdrawal): Promise<number> {
  let count = 0;
  for (let start = 0; start < records.length; start += BATCH_SIZE) {
    const changes = await commitBatch(context, records.slice(start, start + BATCH_SIZE), what);
    for (const change of changes) await cascade(context, change, what.reason);
    count += changes.length;
  }
  return count;
}

/** Ends `access` in the grants that the filter picks. */
export async function revoke(context: Context, filter: GrantFilter & { access?: Access }): Promise<number> {
  // An id picks one grant whatever comes with it, so a whole `Grant` may be passed.
  if (filter?.id === undefined) assertFields('revoke', filter, ['id', 'to', 'uri', 'access']);
  if ((filter.id ?? filter.to ?? filter.uri) === undefined) {
    throw new GrantError('INVALID_ARGUMENT', 'Say what to revoke: give an id, a uri or to.');
  }
  const mask = toMask(filter.access ?? 'read-write');
  const records = await findRecords(context, filter);
  return withdraw(context, records, { temporary: mask, persisted: mask, reason: 'revoked' });
}

/** Ends what `records` allowed for now, as when their scope closes. What was persisted stays. */
export function endTemporary(context: Context, records: GrantRecord[]): Promise<number> {
  return withdraw(context, records, { temporary: ALL, persisted: 0, reason: 'closed' });
}

/** Clears away a session whose lease has ended. */
export async function removeSession(context: Context, session: string): Promise<number> {
  const count = await endTemporary(context, await context.store.find({ by: 'session', session }));
  await context.store.setLease(session, undefined);
  return count;
}

/** Removes expired records, and those of processes that are long gone. No check depends on it. */
export async function sweep(context: Context): Promise<number> {
  const at = Math.floor(context.now());
  let count = 0;
  for (;;) {
    const due = await context.store.find({ by: 'due', at, limit: BATCH_SIZE });
    count += await withdraw(context, due, { temporary: ALL, persisted: ALL, reason: 'expired' });
    if (due.length < BATCH_SIZE) break;
    // A store that answers at once would otherwise keep the event loop to itself.
    await new Promise((resolve) => setTimeout(resolve));
  }
  for (const session of await context.store.findLapsedSessions(at - KEEP_LAPSED_MS)) {
    if (session !== context.session.id) count += await removeSession(context, session);
  }
  return count;
}
