import { messageOf } from '../errors.ts';
import { shownItem } from '../item-json.ts';
import { type Entry, newestEntry } from '../store/entries.ts';
import { type Answer, type Resolution, settleConflict } from '../store/settle.ts';
import { untilAborted } from '../wait.ts';
import { acknowledgeIfOwn } from './own-write.ts';
import type { SyncContext } from './request.ts';

function parse(data: string | null): unknown {
  return data === null ? null : shownItem(data);
}

async function decide(
  { onConflict, codec }: SyncContext,
  { entry, server }: Answer,
  newest: Entry,
): Promise<Resolution> {
  if (newest.data === server) return { newest, data: server };
  // No handler could help: its result would meet the same answer.
  if (entry.base === server)
    return { refusal: 'The server reports a conflict, but its item has not changed.' };
  if (onConflict === 'server-wins') return { newest, data: server };
  if (onConflict === 'client-wins')
    return { newest, data: newest.data && (await codec.keepStripped(newest.data, server ?? newest.data)) };
  if (!onConflict)
    return { refusal: 'It was changed on the server. Retry to overwrite that, or discard this.' };
  try {
    const key = JSON.parse(entry.keyJson);
    const kept = await onConflict({
      key,
      local: parse(newest.data),
      server: parse(server),
      base: parse(entry.base),
    });
    if (kept === null) return { newest, data: null };
    const merged = await codec.encode(kept);
    if (merged.key !== entry.key) throw new Error('It returned an item with another key.');
    return { newest, data: await codec.keepStripped(merged.data, server ?? newest.data) };
  } catch (error) {
    return { refusal: `The conflict handler failed: ${messageOf(error)}` };
  }
}

/** Settles a conflict for all of a key's writes at once. */
export async function resolveConflict(
  context: SyncContext,
  answer: Answer,
  signal: AbortSignal,
): Promise<void> {
  const { store } = context;
  const isRepeat = answer.entry.attempts > 0;
  if (isRepeat && (await store.step((change) => acknowledgeIfOwn(change, answer)))) return;
  for (let settled = false; !settled; ) {
    const newest = await newestEntry(store, answer.entry.key);
    if (!newest) return;
    const resolution = await untilAborted(decide(context, answer, newest), signal);
    settled = await store.step((change) => settleConflict(change, answer, resolution));
  }
}
