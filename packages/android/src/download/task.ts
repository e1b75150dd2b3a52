import type {
  DownloadError,
  DownloadResult,
  DownloadSnapshot,
  DownloadStatus,
  DownloadTask,
} from '@fileferry/download';
import { createProgressMeter, type ProgressMeter } from '@fileferry/streams';
import type { Channel } from '../channel.ts';
import { requirePermission } from '../system/permissions.ts';
import type { AndroidDownloadOptions } from './options.ts';
import { type Outcome, type State, toArguments, toDownloadError, toFailure } from './wire.ts';

const STILL = { bytesPerSecond: 0, etaMs: undefined };

/** Starts a download in the core, and mirrors it as a task. */
export function startDownload(
  channel: Channel,
  url: string | URL,
  options: AndroidDownloadOptions,
): DownloadTask {
  const id = `${Date.now()}-${Math.random()}`;
  const listeners = new Set<(snapshot: DownloadSnapshot) => void>();
  const cancellation = new AbortController();
  let state: State = { status: 'running', bytes: 0, resumedFrom: 0 };
  let snapshot: DownloadSnapshot = { ...fieldsOf(state, 'running'), ...STILL };
  let meter: ProgressMeter | undefined;
  // The core hears of a pause a moment later; until then its reports must not undo it.
  let paused = false;
  let ended = false;

  function publish(next: DownloadSnapshot): void {
    snapshot = next;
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
    if (meter && moved > 0) {
      meter.add(moved);
      return;
    }
    if (status === 'running') meter ??= startMeter();
    publish({ ...fieldsOf(next, status), ...STILL });
  }

  function startMeter(): ProgressMeter {
    return createProgressMeter({
      total: state.total,
      initialBytes: state.bytes,
      // The core has already spaced the reports out.
      intervalMs: 0,
      onProgress: ({ bytesPerSecond, etaMs }) =>
        publish({ ...fieldsOf(state, 'running'), bytesPerSecond, etaMs }),
    });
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
    publish({ ...fieldsOf(last, status), ...STILL, etaMs: error ? undefined : 0, error });
  }

  function cancel({ keepPartial = false } = {}): void {
    control('cancel', keepPartial);
    cancellation.abort();
  }

  function abort(): void {
    cancel();
  }

  async function runInCore(): Promise<Outcome> {
    if (options.signal?.aborted) abort();
    options.signal?.addEventListener('abort', abort);
    const args = { ...toArguments(options), id, url: String(url) };
    // Asked first, so that a refusal does not come after the whole transfer.
    if (args.media) await requirePermission(channel, 'writeSharedStorage', cancellation.signal);
    return channel.call<Outcome, State>('download.run', args, { onUpdate: show });
  }

  async function run(): Promise<DownloadResult> {
    const outcome = await runInCore().catch((cause) => ({
      state,
      failure: toFailure(cause, cancellation.signal),
    }));
    if ('result' in outcome) {
      end(outcome.state);
      return { ...outcome.result, contentType: outcome.result.contentType };
    }
    const { failure } = outcome;
    const error = toDownloadError(
      failure.code === 'CANCELLED' ? { ...failure, cause: options.signal?.reason } : failure,
    );
    end(outcome.state, error);
    throw error;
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
    cancel,
  };
}

function statusOf({ status }: State, paused: boolean): State['status'] {
  if (status === 'finishing') return status;
  if (paused) return 'paused';
  return status === 'paused' ? 'running' : status;
}

function fieldsOf(state: State, status: DownloadStatus): Omit<DownloadSnapshot, keyof typeof STILL> {
  const { bytes, total, resumedFrom, restartReason, failure } = state;
  const error = status === 'retrying' && failure ? toDownloadError(failure) : undefined;
  return { status, bytes, total, resumedFrom, restartReason, error };
}
