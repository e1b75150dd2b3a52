import type { RepositoryError } from '../errors.ts';
import type { AutoSyncOptions, Timing } from '../options.ts';
import { startTimer } from '../wait.ts';
import { backoffMs, pauseAfter } from './request.ts';
import type { Syncer } from './syncer.ts';

/** Syncing that needs no asking. Its failures show in the watches. */
export interface AutoSync {
  afterWrite(): void;
  stop(): void;
}

/** Syncs now, then on the interval, on reconnect and, with backoff, after a failure. */
export function startAutoSync(syncer: Syncer, timing: Timing, options: AutoSyncOptions): AutoSync {
  const { intervalMs = 60_000, online } = options;
  let isOnline = online?.getSnapshot() ?? true;
  let cancelTimer = (): void => {};
  let failures = 0;
  let stopped = false;

  function schedule(ms: number): void {
    cancelTimer();
    if (!stopped && isOnline) cancelTimer = startTimer(ms, sync);
  }

  function backOff(error: RepositoryError): void {
    if (error.code !== 'CLOSED') schedule(Math.max(backoffMs(timing, ++failures), pauseAfter(error)));
  }

  function sync(): void {
    cancelTimer();
    if (stopped || !isOnline) return;
    syncer.sync().then(() => {
      failures = 0;
      schedule(intervalMs);
    }, backOff);
  }

  const unsubscribe = online?.subscribe(() => {
    if (online.getSnapshot() === isOnline) return;
    isOnline = !isOnline;
    failures = 0;
    sync();
  });
  sync();

  return {
    afterWrite() {
      // While backing off, the retry that is due takes this write along.
      if (stopped || !isOnline || failures > 0) return;
      syncer.push().catch((error) => {
        // Many writes may have joined the one drain that failed.
        if (failures === 0) backOff(error);
      });
    },
    stop() {
      stopped = true;
      cancelTimer();
      unsubscribe?.();
    },
  };
}
