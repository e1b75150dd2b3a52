import type { DownloadError } from '../errors.ts';
import type { DownloadTask } from '../task.ts';
import { checkOption, hasMethod } from './arguments.ts';
import { cancelled } from './failures.ts';
import type { Controls } from './job.ts';
import { Monitor } from './monitor.ts';
import { Scope } from './scope.ts';
import { PauseSwitch } from './transfer/pause-switch.ts';

function isSignal(value: unknown): boolean {
  return hasMethod(value, 'addEventListener');
}

/** Starts `work`, and wraps it in the task that callers hold. */
export function createTask<Result>(
  work: (controls: Controls) => Promise<Result>,
  signal?: AbortSignal,
): DownloadTask<Result> {
  const monitor = new Monitor();
  const pauseSwitch = new PauseSwitch();
  const scope = new Scope();
  let keepPartial = false;

  const stopListening = scope.follow(isSignal(signal) ? signal : undefined, cancelled);

  async function run(): Promise<Result> {
    try {
      // Lets the caller subscribe before anything can happen, a refusal of its arguments included.
      await undefined;
      checkOption('signal', signal, isSignal, 'an AbortSignal');
      const result = await work({
        monitor,
        pauseSwitch,
        scope,
        keepsPartial: () => keepPartial,
      });
      monitor.update({ status: 'done' });
      return result;
    } catch (cause) {
      const error = cause as DownloadError;
      monitor.update({ status: error.code === 'CANCELLED' ? 'cancelled' : 'failed', error });
      throw error;
    } finally {
      stopListening();
    }
  }

  const result = run();
  // A caller may follow the snapshots alone, or await the result much later.
  result.catch(() => {});

  return {
    result,
    getSnapshot: () => monitor.snapshot,
    subscribe: (listener) => monitor.listeners.add(listener),
    pause() {
      if (!['running', 'retrying'].includes(monitor.snapshot.status)) return;
      pauseSwitch.pause();
      monitor.update({ status: 'paused', error: undefined });
    },
    resume() {
      pauseSwitch.resume();
      if (monitor.snapshot.status === 'paused') monitor.update({ status: 'running' });
    },
    cancel(options) {
      if (scope.aborted || ['done', 'failed'].includes(monitor.snapshot.status)) return;
      keepPartial = options?.keepPartial === true;
      scope.abort(cancelled());
    },
  };
}
