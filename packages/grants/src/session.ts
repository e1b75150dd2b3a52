import { newId } from './ids.ts';
import type { GrantStore } from './store.ts';

/**
 * The life of one `Grants` object, as other processes see it. It renews a lease in the store, so
 * the grants that last "until restart" end even when their process is killed.
 */
export interface Session {
  readonly id: string;
  /** Takes out the lease, unless that is done already. */
  start(): Promise<void>;
  /** Gives up the lease, and tells whether there was one. */
  end(): Promise<boolean>;
}

/** A session that costs nothing until it is started. */
export function createSession(store: GrantStore, now: () => number, leaseMs: number): Session {
  const id = newId();
  let started: Promise<void> | undefined;
  let renewal: Promise<void> | undefined;
  let timer: ReturnType<typeof setInterval> | undefined;

  const renew = (): Promise<void> => store.setLease(id, Math.ceil(now() + leaseMs));

  function keepRenewing(): void {
    timer = setInterval(() => {
      // A failed renewal is tried again at the next beat; until then other processes deny, which is safe.
      renewal ??= renew()
        .catch(() => {})
        .finally(() => {
          renewal = undefined;
        });
    }, leaseMs / 3);
    timer.unref?.();
  }

  return {
    id,
    start() {
      started ??= renew().then(keepRenewing, (error) => {
        started = undefined;
        throw error;
      });
      return started;
    },
    async end() {
      if (started === undefined) return false;
      await started.catch(() => {});
      clearInterval(timer);
      await renewal;
      await store.setLease(id, 0);
      return true;
    },
  };
}

/** The session of grants that no other object can see, which needs no lease. */
export function createPrivateSession(): Session {
  return { id: newId(), start: async () => {}, end: async () => true };
}
