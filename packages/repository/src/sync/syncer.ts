import { throwStorageError } from '../errors.ts';
import { type Activity, createJob } from '../job.ts';
import type { Changes } from '../watch/changes.ts';
import { pull } from './pull.ts';
import { drain } from './push.ts';
import type { SyncContext } from './request.ts';

/** All of a repository's traffic: at most one pull and one drain at a time. */
export interface Syncer {
  refresh(options?: { force?: boolean; signal?: AbortSignal }): Promise<void>;
  push(signal?: AbortSignal): Promise<void>;
  sync(options?: { signal?: AbortSignal }): Promise<void>;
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

  function push(signal?: AbortSignal): Promise<void> {
    // The drain under way may already have seen an empty outbox.
    return pusher.join('follow', signal);
  }

  return {
    async refresh({ force = false, signal } = {}) {
      if (!force && timing.maxAgeMs > 0 && (await isFresh())) return;
      await puller.join('share', signal);
    },

    push,

    async sync({ signal } = {}) {
      wake();
      pullsDue++;
      activityChanged();
      // A write that cannot be sent must not keep the app from reading.
      const [pushed] = await Promise.allSettled([push(signal)]);
      const pulling = puller.join(pushedSincePullBegan ? 'restart' : 'share', signal);
      pullsDue--;
      activityChanged();
      const [pulled] = await Promise.allSettled([pulling]);
      for (const outcome of [pushed, pulled]) if (outcome.status === 'rejected') throw outcome.reason;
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
