import type { Codec } from '../codec.ts';
import { changedFields, type Fields, pick, shownItem, withFields } from '../item-json.ts';
import { asKey, type Key, storedKey } from '../key.ts';
import { dropAlias, type NewKey, saveAlias } from './aliases.ts';
import { type Entry, entriesOf } from './entries.ts';
import { referrersOf, replaceKeys } from './references.ts';
import { saveShadows, shadowOf } from './shadows.ts';
import type { Change } from './store.ts';
import { release } from './waiting.ts';

type KeyOf = NonNullable<Codec['keyOf']>;

function hasKey(keyOf: KeyOf, item: Fields, key: Key): boolean {
  try {
    return asKey(keyOf(item)) === asKey(key);
  } catch {
    return false;
  }
}

/** A key is whatever the app's function makes of an item, so the fields behind it are found by trying. */
function newKeyOf(keyOf: KeyOf, sent: Fields, echo: Fields): NewKey {
  const appKey = keyOf(echo);
  let needed = changedFields(sent, echo);
  for (const field of needed) {
    const others = needed.filter((other) => other !== field);
    if (hasKey(keyOf, { ...sent, ...pick(echo, others) }, appKey)) needed = others;
  }
  return { appKey, fields: pick(echo, needed) };
}

async function reshow(change: Change, key: Key): Promise<void> {
  await saveShadows(change, [await shadowOf(change, key)]);
}

/** Moves an item's unsent writes to another key, and points the unsent writes that refer to it there. */
async function moveWrites(change: Change, from: Key, { appKey, fields }: NewKey): Promise<void> {
  const { sql } = change;
  // A key that has writes must have a shadow.
  await reshow(change, storedKey(appKey));
  for (const { seq, data } of await entriesOf(change, from)) {
    await sql.run('UPDATE fileferry_outbox SET key = ?, key_json = ?, data = ? WHERE seq = ?', [
      storedKey(appKey),
      JSON.stringify(appKey),
      data && withFields(data, fields),
      seq,
    ]);
  }
  for (const child of await referrersOf(change, from)) {
    if (child.data === null) continue;
    const data = replaceKeys(child.data, child.fields, new Map([[from, appKey]]));
    await sql.run('UPDATE fileferry_outbox SET data = ? WHERE seq = ?', [data, child.seq]);
    await reshow(await change.edit(child.repository), child.key);
  }
  await reshow(change, storedKey(appKey));
}

/** An app that numbers its drafts may have given one the key that the server has now given to another item. */
async function vacate(change: Change, keyOf: KeyOf, { appKey, fields }: NewKey): Promise<void> {
  const key = storedKey(appKey);
  const [draft] = await entriesOf(change, key);
  if (!draft?.data || draft.base !== null) return;
  const spare = typeof appKey === 'number' ? -Number.parseInt(draft.id.slice(0, 12), 16) : draft.id;
  const spareFields = Object.fromEntries(Object.keys(fields).map((field) => [field, spare]));
  if (!hasKey(keyOf, { ...shownItem(draft.data), ...spareFields }, spare)) return;
  await moveWrites(change, key, { appKey: spare, fields: spareFields });
  await release(change, key);
}

/**
 * Follows an item to the key that the server gave it in accepting `entry`, which has left the outbox.
 * Returns the entry as it would have been under that key.
 */
export async function followNewKey(change: Change, keyOf: KeyOf, entry: Entry, echo: string): Promise<Entry> {
  const sent = entry.data as string;
  const next = newKeyOf(keyOf, shownItem(sent), shownItem(echo));
  const key = storedKey(next.appKey);
  await vacate(change, keyOf, next);
  await dropAlias(change, key);
  await moveWrites(change, entry.key, next);

  const left = await shadowOf(change, entry.key);
  // Under a draft there may lie somebody else's item, which keeps the key.
  const data = entry.base === null ? left.data : null;
  await saveShadows(change, [{ ...left, data, settledAt: entry.base === null ? 0 : change.state.revision }]);
  // Many apps write 0 for "no id yet", on every new item.
  if (data === null && entry.key !== 0) await saveAlias(change, entry.key, next);
  return { ...entry, key, data: withFields(sent, next.fields) };
}
