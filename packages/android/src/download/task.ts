import type { DownloadError, DownloadResult, DownloadSnapshot, DownloadTask } from '@fileferry/download';
import { createProgressMeter, type ProgressMeter } from '@fileferry/streams';
import type { Channel } from '../channel.ts';
import type { AndroidDownloadOptions } from './options.ts';
import { fromBridgeError, type Outcome, type State, toArguments, toDownloadError } from './wire.ts';

const STILL = { bytesPerSecond: 0, etaMs: undefined };

/** Starts a download in the core, and mirrors it as a task. */
export function startDownload(
  channel: Channel,
  url: string | URL,
  options: AndroidDownloadOptions,
): DownloadTask {
  const id = `${Date.now()}-${Math.random()}`;
  const listeners = new Set<(snapshot: DownloadSnapshot) => void>();
  let state: State = { status: 'running', bytes: 0, resumedFrom: 0 };
  let snapshot: DownloadSnapshot = { ...fieldsOf(state), ...STILL };
  let meter: ProgressMeter | undefined;
  // The core hears of a pause a moment later; until then its reports must not undo it.
  let paused = false;
  let ended = false;

  function publish(changes: Partial<DownloadSnapshot>): void {
    snapshot = { ...snapshot, ...changes };
    for (const listener of [...listeners]) {
      try {
        listener(snapshot);
      } catch (error) {
        // A faulty listener must not fail the download, or go unnoticed.
        console.error(error);
      }
    }
  }

  function stopMeter(): void {
    meter?.stop();
    meter = undefined;
  }

  function show(next: State): void {
    if (ended) return;
    const moved = next.bytes - state.bytes;
    const continues = next.total === state.total && next.resumedFrom === state.resumedFrom && moved >= 0;
    state = next;
    const status = statusOf(next, paused);
    if (status !== 'running' || !continues) stopMeter();
    if (meter && moved > 0) return meter.add(moved);
    if (status === 'running') {
      meter ??= createProgressMeter({
        total: next.total,
        initialBytes: next.bytes,
        // The core has already spaced the reports out.
        intervalMs: 0,
        onProgress: ({ bytesPerSecond, etaMs }) =>
          publish({ ...fieldsOf(state), status: 'running', bytesPerSecond, etaMs }),
      });
    }
    publish({ ...fieldsOf(next), ...STILL, status, ...(status === 'retrying' ? {} : { error: undefined }) });
  }

  function control(action: 'pause' | 'resume' | 'cancel', keepPartial = false): void {
    // If this cannot be carried, the download itself fails the same way.
    if (!ended) channel.call('download.control', { id, action, keepPartial }).catch(() => {});
  }

  function setPaused(next: boolean): void {
    if (ended || paused === next || state.status === 'finishing') return;
    paused = next;
    control(next ? 'pause' : 'resume');
    show(state);
  }

  function end(last: State, error?: DownloadError): void {
    ended = true;
    stopMeter();
    options.signal?.removeEventListener('abort', abort);
    const status = error === undefined ? 'done' : error.code === 'CANCELLED' ? 'cancelled' : 'failed';
    publish({ ...fieldsOf(last), ...STILL, etaMs: error ? undefined : 0, status, error });
  }

  function abort(): void {
    control('cancel');
  }

  async function run(): Promise<DownloadResult> {
    let outcome: Outcome;
    try {
      if (options.signal?.aborted) abort();
      options.signal?.addEventListener('abort', abort);
      const args = { ...toArguments(options), id, url: String(url) };
      outcome = await channel.call<Outcome, State>('download.run', args, { onUpdate: show });
    } catch (cause) {
      const error = fromBridgeError(cause);
      end(state, error);
      throw error;
    }
    if ('failure' in outcome) {
      const cause = outcome.failure.code === 'CANCELLED' ? options.signal?.reason : undefined;
      const error = toDownloadError(outcome.failure, cause);
      end(outcome.state, error);
      throw error;
    }
    end(outcome.state);
    return { ...outcome.result, contentType: outcome.result.contentType };
  }

  const result = run();
  // A caller that only watches snapshots has not overlooked the failure.
  result.catch(() => {});
  return {
    result,
    getSnapshot: () => snapshot,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    cancel: ({ keepPartial } = {}) => control('cancel', keepPartial),
  };
}

function statusOf({ status }: State, paused: boolean): State['status'] {
  if (status === 'finishing') return status;
  if (paused) return 'paused';
  return status === 'paused' ? 'running' : status;
}

function fieldsOf(state: State): Omit<DownloadSnapshot, keyof typeof STILL> {
  const { status, bytes, total, resumedFrom, restartReason, failure } = state;
  return { status, bytes, total, resumedFrom, restartReason, error: failure && toDownloadError(failure) };
}
