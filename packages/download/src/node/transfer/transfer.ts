import { setTimeout as sleep } from 'node:timers/promises';
import { DownloadError } from '../../errors.ts';
import { Scope } from '../scope.ts';
import { Attempt } from './attempt.ts';
import type { TransferParts } from './parts.ts';
import { mayPass, RetryBudget } from './retry-budget.ts';

const PAUSED = Symbol('paused');
/** After this many restarts, only beating the furthest point so far counts as getting further. */
const FORGIVEN_RESTARTS = 2;

/** Fills the store with the whole file, through pauses and as many retries as the settings allow. */
export async function transfer(parts: TransferParts, parent: Scope): Promise<void> {
  const { settings, store, monitor, pauseSwitch } = parts;
  const budget = new RetryBudget(settings);
  let furthest = store.held.size;
  let restarts = 0;
  let delayMs = 0;

  for (;;) {
    await pauseSwitch.untilResumed(parent);
    parent.throwIfAborted();
    const scope = new Scope(parent);
    let attempt: Attempt | undefined;
    // A connection that could not be taken up again is held open through a pause instead.
    pauseSwitch.onPause = () => {
      if (attempt?.canReconnect ?? true) scope.abort(PAUSED);
    };
    try {
      if (monitor.snapshot.status === 'retrying') {
        await sleep(delayMs, undefined, { signal: scope.signal });
        monitor.update({ status: 'running', error: undefined });
      }
      attempt = new Attempt(parts, scope);
      return await attempt.run(budget.patienceMs);
    } catch (error) {
      parent.throwIfAborted();
      if (scope.reason === PAUSED || !attempt) {
        budget.refill();
        continue;
      }
      const wasReached = store.file !== undefined && !store.isForeign;
      if (!(error instanceof DownloadError) || !mayPass(error, wasReached)) throw error;

      const got = store.held.size;
      if (got > furthest) budget.refill();
      furthest = attempt.restarted && restarts++ < FORGIVEN_RESTARTS ? got : Math.max(furthest, got);
      const wait = budget.spend(performance.now() - attempt.heardAt, error.retryAfterMs);
      if (wait === undefined) throw error;
      delayMs = wait;
      if (!pauseSwitch.isPaused) monitor.update({ status: 'retrying', error });
    } finally {
      pauseSwitch.onPause = undefined;
      scope.close();
    }
  }
}
