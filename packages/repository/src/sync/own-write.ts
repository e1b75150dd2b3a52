import {
  changedFields,
  type Fields,
  isFields,
  pick,
  shownItem,
  wholeItem,
  withFields,
} from '../item-json.ts';
import { type Entry, entriesOf, rereadEntry } from '../store/entries.ts';
import { type Answer, acknowledge } from '../store/settle.ts';
import type { Change } from '../store/store.ts';

/** The fields in which the server's item differs from the write, or `undefined` if it lacks some of the edit. */
function changesBeside(entry: Entry, { server, codec: { versionOf } }: Answer): Fields | undefined {
  if (entry.data === null || server === null) return entry.data === server ? {} : undefined;
  const start = entry.previous ?? entry.base;
  const [sent, theirs] = [shownItem(entry.data), shownItem(server)];
  if (!isFields(sent) || !isFields(theirs)) return undefined;
  const edited = changedFields(start === null ? {} : shownItem(start), sent);
  const isVersion = (field: string): boolean =>
    versionOf?.({ ...theirs, [field]: sent[field] }) !== versionOf?.(theirs);
  const differing = changedFields(sent, theirs);
  if (differing.some((field) => edited.includes(field) && !isVersion(field))) return undefined;
  return pick(wholeItem(server), differing);
}

/**
 * After a lost reply, a repeated write conflicts with what it did itself. So if the server's item holds the whole
 * edit, the write counts as accepted, and later ones take over the fields that have changed besides.
 * Returns false, changing nothing, if the conflict is a real one.
 */
export async function acknowledgeIfOwn(change: Change, answer: Answer): Promise<boolean> {
  const entry = await rereadEntry(change, answer.entry);
  const beside = entry && changesBeside(entry, answer);
  if (!entry || !beside) return false;
  const later = (await entriesOf(change, entry.key)).filter(({ seq }) => seq > entry.seq);
  const touchesBeside = ({ data }: Entry): boolean =>
    data !== null &&
    entry.data !== null &&
    changedFields(shownItem(entry.data), shownItem(data)).some((field) => field in beside);
  if (later.some(touchesBeside)) return false;
  for (const { seq, data } of [entry, ...later]) {
    if (data === null) continue;
    await change.sql.run('UPDATE fileferry_outbox SET data = ? WHERE seq = ?', [
      withFields(data, beside),
      seq,
    ]);
  }
  await acknowledge(change, answer);
  return true;
}
