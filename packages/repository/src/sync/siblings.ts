import { RepositoryError } from '../errors.ts';
import { isFields, shownItem } from '../item-json.ts';
import { peersOn } from '../peers.ts';
import { selectByKeys } from '../store/batches.ts';
import { type Entry, PENDING } from '../store/entries.ts';
import { keysIn } from '../store/references.ts';
import type { Store } from '../store/store.ts';
import { repositoriesAwaited } from '../store/waiting.ts';
import { sleep } from '../wait.ts';

const POLL_MS = 10;

/**
 * Lets other repositories that are sending right now first create the items, written earlier, whose keys appear in
 * `entry`. A value can look like a key by chance, so this never waits for one that has stopped. Returns whether it waited.
 */
export async function yieldToLikelyParents(
  store: Store,
  entry: Entry,
  signal: AbortSignal,
): Promise<boolean> {
  for (let waited = false; ; waited = true) {
    const sending = [...peersOn(store.db)].filter((peer) => peer.id !== store.id && peer.isDraining());
    const item = sending.length > 0 && entry.data !== null ? shownItem(entry.data) : undefined;
    if (!isFields(item)) return waited;
    const query = `SELECT 1 FROM fileferry_outbox WHERE repository IN (${sending.map(({ id }) => id)})
      AND +refused = ${PENDING} AND base IS NULL AND +seq < ? AND key IN`;
    const parents = await selectByKeys(store.sql, query, [entry.seq], keysIn(entry.data, Object.keys(item)));
    if (parents.length === 0) return waited;
    await sleep(POLL_MS, signal);
  }
}

/** Has the repositories that this one's writes wait for send theirs, and `drain`s this one after each round. */
export async function sendAwaited(
  store: Store,
  drain: (signal: AbortSignal) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  for (let awaited = await repositoriesAwaited(store); awaited.length > 0; ) {
    const others = awaited.filter(({ id }) => id !== store.id);
    const outcomes = await Promise.allSettled(
      others.map(async ({ id, name }) => {
        const peer = [...peersOn(store.db)].find((open) => open.id === id && open.drain);
        if (peer) return peer.drain?.(signal);
        const message = `A write waits for one in "${name}". Open that repository on the same \`db\`, or sync it.`;
        throw new RepositoryError('REMOTE_FAILED', message);
      }),
    );
    await drain(signal);
    awaited = await repositoriesAwaited(store);
    for (const outcome of outcomes)
      if (outcome.status === 'rejected' && awaited.length > 0) throw outcome.reason;
  }
}
