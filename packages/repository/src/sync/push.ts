import { messageOf, RepositoryError } from '../errors.ts';
import { wholeItem } from '../item-json.ts';
import type { Key } from '../key.ts';
import type { PushResult } from '../remote.ts';
import { type Entry, nextEntry, rereadEntry, toWrite } from '../store/entries.ts';
import { withLease } from '../store/lease.ts';
import { beginAttempt, noteFailure } from '../store/outbox.ts';
import { acknowledge } from '../store/settle.ts';
import { sleep } from '../wait.ts';
import { resolveConflict } from './conflict.ts';
import { awaitsLogin, backoffMs, honourRetryAfter, request, type SyncContext } from './request.ts';
import { yieldToLikelyParents } from './siblings.ts';

const MOST_CONFLICTS_IN_A_ROW = 5;

/** How a drain keeps in touch with its owner. */
export interface DrainHooks {
  /** Settles when someone asks for a push, which ends a backoff early. */
  woken(): Promise<void>;
  /** Called when the server has answered a write. */
  onAnswer(): void;
}

/** The server's verdict, with its item as JSON. */
type Verdict =
  { status: 'accepted' | 'conflict'; server: string | null } | { status: 'refused'; reason: string };

async function send(context: SyncContext, entry: Entry, signal: AbortSignal): Promise<Verdict> {
  const { remote, codec } = context;
  const edited = entry.previous ?? entry.base;
  const reply = await request(context, signal, async (signal) =>
    remote.push?.(toWrite(entry), { signal, previous: edited === null ? undefined : wholeItem(edited) }),
  );
  const result = reply as (PushResult<unknown> & { ok?: unknown }) | undefined;
  // `push: (write) => fetch(…)` resolves on a 500 too, which must not pass for acceptance.
  if (result?.ok === false) {
    throw new RepositoryError('REMOTE_FAILED', `The server did not accept a write (${result.status}).`);
  }
  if (result?.status === 'refused') return { status: 'refused', reason: String(result.reason) };
  if (result?.status === 'conflict') {
    const [row] = result.item === null ? [] : await codec.encodeWire([result.item]);
    if (!row || row.key === entry.key) return { status: 'conflict', server: row?.data ?? null };
    return { status: 'refused', reason: `It conflicts with another item, ${JSON.stringify(row.key)}.` };
  }
  const echo = result?.status === 'accepted' && entry.data !== null ? result.item : undefined;
  // The write is in, so an unusable echo must not make us send it again.
  const [row] = echo === undefined ? [] : await codec.encodeWire([echo]).catch(() => []);
  return { status: 'accepted', server: row?.data ?? entry.data };
}

async function sendAll(context: SyncContext, hooks: DrainHooks, signal: AbortSignal): Promise<void> {
  const { store, codec, timing } = context;
  const conflicts = new Map<Key, number>();

  async function settle(entry: Entry, verdict: Verdict): Promise<void> {
    const conflictCount = (conflicts.get(entry.key) ?? 0) + 1;
    conflicts.delete(entry.key);
    if (verdict.status === 'refused') {
      return store.step((change) => noteFailure(change, entry, { error: verdict.reason, refused: true }));
    }
    const answer = { entry, server: verdict.server, codec };
    if (verdict.status === 'accepted') return store.step((change) => acknowledge(change, answer));
    conflicts.set(entry.key, conflictCount);
    await resolveConflict(context, answer, signal);
    if (conflictCount < MOST_CONFLICTS_IN_A_ROW) return;
    const message = `The item ${entry.keyJson} keeps changing on the server. Sync again later.`;
    throw new RepositoryError('REMOTE_FAILED', message);
  }

  for (let failures = 0; ; ) {
    await honourRetryAfter(context, signal);
    const entry = await store.step(beginAttempt);
    if (!entry) return;
    if ((await yieldToLikelyParents(store, entry, signal)) && !(await rereadEntry(store, entry))) continue;
    let verdict: Verdict;
    try {
      verdict = await send(context, entry, signal);
    } catch (error) {
      if (signal.aborted) throw error;
      const woken = hooks.woken();
      await store.step((change) => noteFailure(change, entry, { error: messageOf(error), refused: false }));
      if (++failures >= timing.attempts || awaitsLogin(context, error)) throw error;
      await sleep(backoffMs(timing, failures), signal, woken);
      continue;
    }
    failures = 0;
    await settle(entry, verdict).finally(hooks.onAnswer);
  }
}

/** Sends the outbox in order until it is empty, in one process at a time. */
export async function drain(context: SyncContext, hooks: DrainHooks, signal: AbortSignal): Promise<void> {
  const { store, remote, timing } = context;
  if (!remote.push) return;
  // In a transaction, so that it comes after writes that were made but not awaited.
  if (!(await store.db.transaction((sql) => nextEntry({ ...store, sql }), { signal }))) return;
  const terms = { db: store.db, name: `outbox ${store.id}`, leaseMs: timing.leaseMs, now: timing.now };
  await withLease(terms, signal, (leased) => sendAll(context, hooks, leased));
}
