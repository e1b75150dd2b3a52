import { type Key, storedKey } from '../key.ts';
import { type Entry, findEntry, newestEntry, PENDING, REFUSED } from './entries.ts';
import { RANDOM_ID } from './schema.ts';
import { saveShadows, shadowOf } from './shadows.ts';
import type { Change } from './store.ts';
import { nextSendable, release } from './waiting.ts';

/** Queues a write and shows it. `overwrite` bases it on the server's item even if earlier writes were not. */
export async function enqueue(
  change: Change,
  appKey: Key,
  data: string | null,
  overwrite = false,
): Promise<void> {
  const key = storedKey(appKey);
  const shadow = await shadowOf(change, key);
  const earlier = overwrite || !shadow.covered ? undefined : await newestEntry(change, key);
  await change.sql.run(
    `INSERT INTO fileferry_outbox (repository, id, key, key_json, data, base, previous)
      VALUES (?, ${RANDOM_ID}, ?, ?, ?, ?, ?)`,
    [
      change.id,
      key,
      JSON.stringify(appKey),
      data,
      earlier ? earlier.base : shadow.data,
      earlier?.previous ?? null,
    ],
  );
  await saveShadows(change, [{ ...shadow, covered: 1, writeData: data }]);
}

/**
 * Tells the next write of an entry's key what it builds on. Each passes this on when its turn is over, since
 * updating them all would make many edits of one item cost their square.
 */
export async function handOnBase(
  { sql, id }: Change,
  entry: Entry,
  { base, previous }: Pick<Entry, 'base' | 'previous'> = entry,
): Promise<void> {
  await sql.run(
    `UPDATE fileferry_outbox SET base = ?, previous = ?
      WHERE seq = (SELECT min(seq) FROM fileferry_outbox WHERE repository = ? AND key = ? AND seq > ?)`,
    [base, previous, id, entry.key, entry.seq],
  );
}

/** Removes a write, and shows what lay under it. Returns whether it was still there. */
export async function discard(change: Change, writeId: string): Promise<boolean> {
  const entry = await findEntry(change, writeId);
  if (!entry) return false;
  await change.sql.run('DELETE FROM fileferry_outbox WHERE seq = ?', [entry.seq]);
  if (entry.refused !== REFUSED) await handOnBase(change, entry);
  await release(change, entry.key);
  await saveShadows(change, [await shadowOf(change, entry.key)]);
  return true;
}

/**
 * Queues a refused write afresh. It gets a new id, as the server may remember refusing the old one.
 * One that a later write has replaced stays put: queued last, it would overwrite that newer write.
 */
export async function requeue(change: Change, writeId: string): Promise<boolean> {
  const entry = await findEntry(change, writeId);
  if (entry?.refused !== REFUSED || (await newestEntry(change, entry.key))?.seq !== entry.seq) return false;
  await change.sql.run('DELETE FROM fileferry_outbox WHERE seq = ?', [entry.seq]);
  await enqueue(change, JSON.parse(entry.keyJson), entry.data, true);
  return true;
}

/** Takes the next entry and records, before anything is sent, that it may reach the server. */
export async function beginAttempt(change: Change): Promise<Entry | undefined> {
  const entry = await nextSendable(change);
  if (entry)
    await change.sql.run('UPDATE fileferry_outbox SET attempts = attempts + 1 WHERE seq = ?', [entry.seq]);
  return entry;
}

/** Notes why an entry was not accepted, and whether that is for good. */
export async function noteFailure(
  change: Change,
  entry: Entry,
  { error, refused }: { error: string; refused: boolean },
): Promise<void> {
  const { changes } = await change.sql.run(
    `UPDATE fileferry_outbox SET error = ?, refused = ? WHERE seq = ? AND id = ? AND refused = ${PENDING}`,
    [error.replaceAll('\0', ' '), refused ? REFUSED : PENDING, entry.seq, entry.id],
  );
  if (!refused || changes === 0) return;
  await handOnBase(change, entry);
  await release(change, entry.key);
}
