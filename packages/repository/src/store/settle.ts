import type { Codec } from '../codec.ts';
import { shownItem } from '../item-json.ts';
import { storedKey } from '../key.ts';
import { type Entry, newestEntry, rereadEntry } from './entries.ts';
import { handOnBase, noteFailure } from './outbox.ts';
import { followNewKey } from './rekey.ts';
import { RANDOM_ID } from './schema.ts';
import { saveShadows, shadowOf } from './shadows.ts';
import type { Change } from './store.ts';
import { release } from './waiting.ts';

/** What a push taught us. */
export interface Answer {
  entry: Entry;
  /** The server's item as JSON, or `null` if it has none. */
  server: string | null;
  codec: Codec;
}

/** How a conflict ends: the item to keep in place of all writes up to `newest`, or why there is none. */
export type Resolution = { newest: Entry; data: string | null } | { refusal: string };

function deletedVersion({ base }: Entry, versionOf: Codec['versionOf']): number | string | undefined {
  const version = base === null ? undefined : versionOf?.(shownItem(base));
  // An item that the server never described may have no version yet.
  return typeof version === 'string' || Number.isFinite(version) ? version : undefined;
}

async function recordServerItem(change: Change, { entry, server, codec }: Answer): Promise<void> {
  const { state } = change;
  const shadow = await shadowOf(change, entry.key);
  const tombstone = server === null ? (deletedVersion(entry, codec.versionOf) ?? shadow.tombstone) : null;
  await saveShadows(change, [{ ...shadow, data: server, settledAt: state.revision, tombstone }]);
  // Were our write undone by someone else, the old tag would match again and hide that.
  state.etag = undefined;
  if (entry.rewind !== null) {
    state.cursor = JSON.parse(entry.rewind).cursor;
    state.pullRevision = state.revision;
  }
}

function removeUpTo({ sql, id }: Change, { key }: Entry, seq: number): Promise<unknown> {
  return sql.run('DELETE FROM fileferry_outbox WHERE repository = ? AND key = ? AND seq <= ?', [
    id,
    key,
    seq,
  ]);
}

/** Removes exactly the accepted write and the refused ones it replaced. Later writes now build on its result. */
export async function acknowledge(change: Change, answer: Answer): Promise<void> {
  let entry = await rereadEntry(change, answer.entry);
  if (!entry) return;
  await removeUpTo(change, entry, entry.seq);
  await release(change, entry.key);
  const {
    server,
    codec: { keyOf },
  } = answer;
  if (server !== null && keyOf && storedKey(keyOf(shownItem(server))) !== entry.key) {
    entry = await followNewKey(change, keyOf, entry, server);
  }
  await handOnBase(change, entry, { base: server, previous: entry.data });
  await recordServerItem(change, { ...answer, entry });
}

/** Stores the end of a conflict. Returns false, changing nothing, if the key was written to meanwhile. */
export async function settleConflict(
  change: Change,
  answer: Answer,
  resolution: Resolution,
): Promise<boolean> {
  const entry = await rereadEntry(change, answer.entry);
  if (!entry) return true;
  if ('refusal' in resolution) {
    await noteFailure(change, entry, { error: resolution.refusal, refused: true });
  } else {
    const { newest, data } = resolution;
    if ((await newestEntry(change, entry.key))?.id !== newest.id) return false;
    await removeUpTo(change, entry, data === answer.server ? newest.seq : newest.seq - 1);
    // A different request needs a different idempotency key.
    await change.sql.run(
      `UPDATE fileferry_outbox SET id = ${RANDOM_ID}, data = ?, base = ?, previous = NULL,
        attempts = 0, error = NULL, rewind = NULL WHERE seq = ?`,
      [data, answer.server, newest.seq],
    );
    await release(change, entry.key);
  }
  await recordServerItem(change, { ...answer, entry });
  return true;
}
