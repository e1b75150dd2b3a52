import { clearedError, throwStorageError } from '../errors.ts';
import { type Activity, createJob } from '../job.ts';
import { abortReason, withController } from '../wait.ts';
import type { Changes } from '../watch/changes.ts';
import { pull } from './pull.ts';
import { drain } from './push.ts';
import { awaitsLogin, type SyncContext } from './request.ts';
import { sendAwaited } from './siblings.ts';

/** All of a repository's traffic: at most one pull and one drain at a time. */
export interface Syncer {
  refresh(options?: { force?: boolean; signal?: AbortSignal }): Promise<void>;
  /** Sends the writes that wait for no other repository. */
  drain(signal: AbortSignal): Promise<void>;
  /** Sends all writes, and those of other repositories that they wait for. */
  push(): Promise<void>;
  sync(options?: { signal?: AbortSignal }): Promise<void>;
  /** Ends every call under way, for `clear`. */
  interrupt(): void;
  pulling(): Activity;
  pushing(): Activity;
  close(): Promise<void>;
}

/** Creates the syncer. The watches hear when a pull or a drain starts or ends. */
export function createSyncer(context: SyncContext, { activityChanged, catchUp }: Changes): Syncer {
  const { store, timing } = context;
  let wake = (): void => {};
  let pushedSincePullBegan = false;
  // A sync counts as pulling while it still pushes, or a new store would show as empty before it loads.
  let pullsDue = 0;
  let closed = false;
  const calls = new Set<AbortController>();

  const puller = createJob((signal) => {
    pushedSincePullBegan = false;
    return pull(context, signal).finally(catchUp);
  }, activityChanged);

  const hooks = {
    woken: () =>
      new Promise<void>((resolve) => {
        wake = resolve;
      }),
    onAnswer() {
      pushedSincePullBegan = true;
    },
  };
  const pusher = createJob((signal) => drain(context, hooks, signal).finally(catchUp), activityChanged);

  async function isFresh(): Promise<boolean> {
    const { pulledAt } = await store.readState().catch(throwStorageError);
    const age = timing.now() - (pulledAt ?? Number.POSITIVE_INFINITY);
    return age >= 0 && age < timing.maxAgeMs;
  }

  /** Runs a call with a signal that follows the caller's, and that `interrupt` aborts. */
  function interruptible(
    signal: AbortSignal = new AbortController().signal,
    call: (signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    return withController(signal, (controller) => {
      calls.add(controller);
      return call(controller.signal).finally(() => calls.delete(controller));
    });
  }

  // The drain under way may already have seen an empty outbox.
  const drainOwn = (signal: AbortSignal): Promise<void> => pusher.join('follow', signal);

  async function push(signal: AbortSignal): Promise<void> {
    await drainOwn(signal);
    if (!context.remote.push) return;
    await sendAwaited(store, drainOwn, signal).catch((error) => {
      if (signal.aborted) throw abortReason(signal);
      throwStorageError(error);
    });
  }

  async function sync(signal: AbortSignal): Promise<void> {
    wake();
    pullsDue++;
    activityChanged();
    // A write that cannot be sent must not keep the app from reading, unless it has just been asked for a login.
    const [pushed] = await Promise.allSettled([push(signal)]);
    const isPaused = pushed.status === 'rejected' && awaitsLogin(context, pushed.reason);
    const pulling = isPaused ? undefined : puller.join(pushedSincePullBegan ? 'restart' : 'share', signal);
    pullsDue--;
    activityChanged();
    const [pulled] = await Promise.allSettled([pulling]);
    for (const outcome of [pushed, pulled]) if (outcome.status === 'rejected') throw outcome.reason;
  }

  return {
    refresh: ({ force = false, signal } = {}) =>
      interruptible(signal, async (signal) => {
        if (!force && timing.maxAgeMs > 0 && (await isFresh())) return;
        await puller.join('share', signal);
      }),
    drain: (signal) => interruptible(signal, drainOwn),
    push: () => interruptible(undefined, push),
    sync: ({ signal } = {}) => interruptible(signal, sync),

    interrupt() {
      for (const controller of calls) controller.abort(clearedError());
    },

    pulling() {
      const { running, error } = puller.activity();
      return { running: running || (pullsDue > 0 && !closed), error };
    },
    pushing: pusher.activity,

    async close() {
      closed = true;
      await Promise.all([puller.close(), pusher.close()]);
    },
  };
}
