import type { RepositoryError } from '../errors.ts';
import type { AutoSyncOptions } from '../options.ts';
import { startTimer } from '../wait.ts';
import { awaitsLogin, backoffMs, pauseAfter, type SyncContext } from './request.ts';
import type { Syncer } from './syncer.ts';

/** Syncing that needs no asking. Its failures show in the watches. */
export interface AutoSync {
  afterWrite(): void;
  /** Does nothing more until the app syncs or writes. */
  rest(): void;
  /** The app has synced by itself, so a pause for a login or after `rest` is over. */
  resume(): void;
  stop(): void;
}

/** Syncs now, then on the interval, on reconnect and, with backoff, after a failure. */
export function startAutoSync(syncer: Syncer, context: SyncContext, options: AutoSyncOptions): AutoSync {
  const { timing } = context;
  const { intervalMs = 60_000, online } = options;
  let isOnline = online?.getSnapshot() ?? true;
  let cancelTimer = (): void => {};
  let failures = 0;
  let stopped = false;
  let pausedFor: 'login' | 'clear' | undefined;
  const isIdle = (): boolean => stopped || !isOnline || pausedFor !== undefined;

  function schedule(ms: number): void {
    cancelTimer();
    if (!isIdle()) cancelTimer = startTimer(ms, sync);
  }

  function backOff(error: RepositoryError): void {
    if (awaitsLogin(context, error)) pausedFor = 'login';
    if (error.code !== 'CLOSED') schedule(Math.max(backoffMs(timing, ++failures), pauseAfter(error)));
  }

  function sync(): void {
    cancelTimer();
    if (isIdle()) return;
    syncer.sync().then(() => {
      failures = 0;
      schedule(intervalMs);
    }, backOff);
  }

  function resume(): void {
    if (!pausedFor) return;
    pausedFor = undefined;
    failures = 0;
    schedule(intervalMs);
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
      if (pausedFor === 'clear') resume();
      // While backing off, the retry that is due takes this write along.
      if (isIdle() || failures > 0) return;
      syncer.push().catch((error) => {
        // Many writes may have joined the one drain that failed.
        if (failures === 0) backOff(error);
      });
    },
    rest() {
      pausedFor = 'clear';
      cancelTimer();
    },
    resume,
    stop() {
      stopped = true;
      cancelTimer();
      unsubscribe?.();
    },
  };
}
