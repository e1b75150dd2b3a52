import { checkText } from '../errors.ts';
import { type Key, storedKey } from '../key.ts';
import type { UnsentWrite, Write } from '../remote.ts';
import { RANDOM_ID } from './schema.ts';
import { saveShadows, shadowOf } from './shadows.ts';
import type { Change, Scope } from './store.ts';

/** A row of the outbox. */
export interface Entry {
  seq: number;
  id: string;
  key: Key;
  /** The key as the app spelled it. */
  keyJson: string;
  /** The item as JSON, or `null` for a deletion. */
  data: string | null;
  base: string | null;
  refused: number;
  attempts: number;
  error: string | null;
  /** The cursor to go back to once the write is settled, in a JSON object. */
  rewind: string | null;
}

const SELECT_ENTRIES = `
  SELECT seq, id, key, key_json AS keyJson, data, base, refused, attempts, error, rewind
  FROM fileferry_outbox WHERE repository = ?`;

/** Every entry, oldest first. */
export function readEntries({ sql, id }: Scope): Promise<Entry[]> {
  return sql.all(`${SELECT_ENTRIES} ORDER BY seq`, [id]);
}

/** The entry whose turn it is. Only this one can have reached the server without our knowing. */
export function nextEntry({ sql, id }: Scope): Promise<Entry | undefined> {
  return sql.get(`${SELECT_ENTRIES} AND refused = 0 ORDER BY seq LIMIT 1`, [id]);
}

/** The newest entry of a key. */
export function newestEntry({ sql, id }: Scope, key: Key): Promise<Entry | undefined> {
  return sql.get(`${SELECT_ENTRIES} AND key = ? ORDER BY seq DESC LIMIT 1`, [id, key]);
}

/** An entry as it is now, unless it was settled, replaced or discarded meanwhile. */
export function rereadEntry({ sql, id }: Scope, entry: Entry): Promise<Entry | undefined> {
  return sql.get(`${SELECT_ENTRIES} AND seq = ? AND id = ?`, [id, entry.seq, entry.id]);
}

function findEntry({ sql, id }: Scope, writeId: string): Promise<Entry | undefined> {
  checkText("A write's id", writeId);
  return sql.get(`${SELECT_ENTRIES} AND id = ?`, [id, writeId]);
}

/** An entry as the remote gets it. */
export function toWrite<Item>({ id, keyJson, data, base }: Entry): Write<Item> {
  const common = { id, key: JSON.parse(keyJson), base: base === null ? undefined : JSON.parse(base) };
  return data === null ? { ...common, op: 'delete' } : { ...common, op: 'put', item: JSON.parse(data) };
}

/** An entry as the app sees it. */
export function toUnsentWrite<Item>(entry: Entry): UnsentWrite<Item> {
  const status = entry.refused ? 'refused' : 'pending';
  return { ...toWrite<Item>(entry), status, attempts: entry.attempts, error: entry.error ?? undefined };
}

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
    `INSERT INTO fileferry_outbox (repository, id, key, key_json, data, base) VALUES (?, ${RANDOM_ID}, ?, ?, ?, ?)`,
    [change.id, key, JSON.stringify(appKey), data, earlier ? earlier.base : shadow.data],
  );
  await saveShadows(change, [{ ...shadow, covered: 1, writeData: data }]);
}

/**
 * Tells the next write of an entry's key what it builds on. Each passes this on when its turn is over, since
 * updating them all would make many edits of one item cost their square.
 */
export async function handOnBase({ sql, id }: Change, entry: Entry, base: string | null): Promise<void> {
  await sql.run(
    `UPDATE fileferry_outbox SET base = ?
      WHERE seq = (SELECT min(seq) FROM fileferry_outbox WHERE repository = ? AND key = ? AND seq > ?)`,
    [base, id, entry.key, entry.seq],
  );
}

/** Removes a write, and shows what lay under it. Returns whether it was still there. */
export async function discard(change: Change, writeId: string): Promise<boolean> {
  const entry = await findEntry(change, writeId);
  if (!entry) return false;
  await change.sql.run('DELETE FROM fileferry_outbox WHERE seq = ?', [entry.seq]);
  if (!entry.refused) await handOnBase(change, entry, entry.base);
  await saveShadows(change, [await shadowOf(change, entry.key)]);
  return true;
}

/**
 * Queues a refused write afresh. It gets a new id, as the server may remember refusing the old one.
 * One that a later write has replaced stays put: queued last, it would overwrite that newer write.
 */
export async function requeue(change: Change, writeId: string): Promise<boolean> {
  const entry = await findEntry(change, writeId);
  if (!entry?.refused || (await newestEntry(change, entry.key))?.seq !== entry.seq) return false;
  await change.sql.run('DELETE FROM fileferry_outbox WHERE seq = ?', [entry.seq]);
  await enqueue(change, JSON.parse(entry.keyJson), entry.data, true);
  return true;
}

/** Takes the next entry and records, before anything is sent, that it may reach the server. */
export async function beginAttempt(change: Change): Promise<Entry | undefined> {
  const entry = await nextEntry(change);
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
    'UPDATE fileferry_outbox SET error = ?, refused = ? WHERE seq = ? AND id = ? AND refused = 0',
    [error.replaceAll('\0', ' '), Number(refused), entry.seq, entry.id],
  );
  if (refused && changes > 0) await handOnBase(change, entry, entry.base);
}
