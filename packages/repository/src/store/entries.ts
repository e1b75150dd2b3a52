import { checkText } from '../errors.ts';
import { shownItem, wholeItem } from '../item-json.ts';
import type { Key } from '../key.ts';
import type { UnsentWrite, Write } from '../remote.ts';
import type { Scope } from './store.ts';

/** The `refused` of an entry that is sent in its turn. */
export const PENDING = 0;
/** The `refused` of an entry that the app must decide on. */
export const REFUSED = 1;
/** The `refused` of an entry that must follow a write of another item. */
export const WAITING = 2;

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
  /** The item that the app edited, if that was an earlier write and not `base`. */
  previous: string | null;
  refused: number;
  attempts: number;
  error: string | null;
  /** The cursor to go back to once the write is settled, in a JSON object. */
  rewind: string | null;
}

const SELECT_ENTRIES = `
  SELECT seq, id, key, key_json AS keyJson, data, base, previous, refused, attempts, error, rewind
  FROM fileferry_outbox WHERE repository = ?`;

/** Every entry, oldest first. */
export function readEntries({ sql, id }: Scope): Promise<Entry[]> {
  return sql.all(`${SELECT_ENTRIES} ORDER BY seq`, [id]);
}

/** The entries of a key, oldest first. */
export function entriesOf({ sql, id }: Scope, key: Key): Promise<Entry[]> {
  return sql.all(`${SELECT_ENTRIES} AND key = ? ORDER BY seq`, [id, key]);
}

/** The entries that may have reached the server without our knowing. */
export function attemptedEntries({ sql, id }: Scope): Promise<Entry[]> {
  return sql.all(`${SELECT_ENTRIES} AND refused = ${PENDING} AND attempts > 0`, [id]);
}

/** The entry whose turn it is. */
export function nextEntry({ sql, id }: Scope): Promise<Entry | undefined> {
  return sql.get(`${SELECT_ENTRIES} AND refused = ${PENDING} ORDER BY seq LIMIT 1`, [id]);
}

/** The newest entry of a key. */
export function newestEntry({ sql, id }: Scope, key: Key): Promise<Entry | undefined> {
  return sql.get(`${SELECT_ENTRIES} AND key = ? ORDER BY seq DESC LIMIT 1`, [id, key]);
}

/** An entry as it is now, unless it was settled, replaced or discarded meanwhile. */
export function rereadEntry({ sql, id }: Scope, entry: Entry): Promise<Entry | undefined> {
  return sql.get(`${SELECT_ENTRIES} AND seq = ? AND id = ?`, [id, entry.seq, entry.id]);
}

/** The entry of a write. */
export function findEntry({ sql, id }: Scope, writeId: string): Promise<Entry | undefined> {
  checkText("A write's id", writeId);
  return sql.get(`${SELECT_ENTRIES} AND id = ?`, [id, writeId]);
}

/** An entry as the remote gets it. */
export function toWrite<Item>(
  { id, keyJson, data, base }: Entry,
  parse: (data: string) => Item = wholeItem,
): Write<Item> {
  const common = { id, key: JSON.parse(keyJson), base: base === null ? undefined : parse(base) };
  return data === null ? { ...common, op: 'delete' } : { ...common, op: 'put', item: parse(data) };
}

/** An entry as the app sees it. */
export function toUnsentWrite<Item>(entry: Entry): UnsentWrite<Item> {
  const status = entry.refused === REFUSED ? 'refused' : 'pending';
  return {
    ...toWrite<Item>(entry, shownItem),
    status,
    attempts: entry.attempts,
    error: entry.error ?? undefined,
  };
}
