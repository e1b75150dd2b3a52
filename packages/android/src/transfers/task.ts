import type { DownloadStatus } from '@fileferry/download';
import { createProgressMeter, type ProgressMeter } from '@fileferry/streams';
import type { Channel } from '../channel.ts';
import type { TransferLabel, TransferSnapshot, TransferTask } from './types.ts';
import {
  type Failure,
  labelOf,
  type Outcome,
  type State,
  statusAfter,
  toError,
  toFailure,
  toResult,
} from './wire.ts';

const STILL = { bytesPerSecond: 0, etaMs: undefined };

/** A task of either kind. */
export type AnyTask = TransferTask<TransferLabel['kind'], object, TransferSnapshot['error']>;

/** A transfer in the core, and the way to follow it. */
export interface Origin {
  label: TransferLabel;
  state: State;
  paused: boolean;
  signal?: AbortSignal | undefined;
  /** Runs before the core hears of the transfer. It may wait for the user. */
  prepare?: ((cancellation: AbortSignal) => Promise<void>) | undefined;
  /** Passes each new state to `show`, and resolves to the outcome. */
  follow(show: (state: State) => void): Promise<Outcome>;
}

/** Mirrors a transfer of the core as a task. */
export function mirrorTask(channel: Channel, origin: Origin): AnyTask {
  const { label, signal } = origin;
  const listeners = new Set<(snapshot: TransferSnapshot) => void>();
  const cancellation = new AbortController();
  // The core hears of a pause a moment later; until then its reports must not undo it.
  let { state, paused } = origin;
  let snapshot: TransferSnapshot = { ...fields(statusOf(state, paused)), ...STILL };
  let meter: ProgressMeter | undefined;
  let ended = false;

  function fields(status: DownloadStatus): Omit<TransferSnapshot, keyof typeof STILL> {
    const { bytes, total, resumedFrom, restartReason, failure } = state;
    const error = status === 'retrying' && failure ? toError(label, failure) : undefined;
    const waitingFor = status === state.status ? state.waitingFor : undefined;
    return { status, waitingFor, bytes, total, resumedFrom, restartReason, error };
  }

  function publish(next: TransferSnapshot): void {
    snapshot = next;
    for (const listener of [...listeners]) {
      try {
        listener(snapshot);
      } catch (error) {
        // A faulty listener must not fail the transfer, or go unnoticed.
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
    const moving = status === 'running' && !next.waitingFor;
    if (!moving || !continues) stopMeter();
    if (meter && moved > 0) {
      meter.add(moved);
      return;
    }
    if (moving) meter ??= startMeter();
    publish({ ...fields(status), ...STILL });
  }

  function startMeter(): ProgressMeter {
    return createProgressMeter({
      total: state.total,
      initialBytes: state.bytes,
      // The core has already spaced the reports out.
      intervalMs: 0,
      onProgress: ({ bytesPerSecond, etaMs }) => publish({ ...fields('running'), bytesPerSecond, etaMs }),
    });
  }

  function control(action: 'pause' | 'resume' | 'cancel', keepPartial = false): void {
    // If this cannot be carried, the transfer itself fails the same way.
    if (!ended) channel.call('transfer.control', { id: label.id, action, keepPartial }).catch(() => {});
  }

  function setPaused(next: boolean): void {
    if (ended || paused === next || (next && state.status === 'finishing')) return;
    paused = next;
    control(next ? 'pause' : 'resume');
    show(state);
  }

  function end(last: State, failure?: Failure): TransferSnapshot['error'] {
    ended = true;
    state = last;
    stopMeter();
    signal?.removeEventListener('abort', abort);
    const error = failure && toError(label, failure);
    const status = failure ? statusAfter(failure) : 'done';
    publish({ ...fields(status), ...STILL, etaMs: error ? undefined : 0, error });
    return error;
  }

  function cancel({ keepPartial = false } = {}): void {
    control('cancel', keepPartial);
    cancellation.abort();
  }

  function abort(): void {
    cancel();
  }

  async function runInCore(): Promise<Outcome> {
    if (signal?.aborted) cancellation.abort();
    signal?.addEventListener('abort', abort);
    if (origin.prepare) await origin.prepare(cancellation.signal);
    if (cancellation.signal.aborted) throw cancellation.signal.reason;
    const outcome = origin.follow(show);
    // A pause that came while preparing found nothing to pause.
    if (paused && origin.prepare) control('pause');
    return outcome;
  }

  async function run(): Promise<object> {
    const outcome = await runInCore().catch((cause) => ({
      state,
      failure: toFailure(cause, cancellation.signal),
    }));
    if ('result' in outcome) {
      end(outcome.state);
      return toResult(label, outcome.result);
    }
    const { failure } = outcome;
    throw end(outcome.state, failure.code === 'CANCELLED' ? { ...failure, cause: signal?.reason } : failure);
  }

  const result = run();
  // A caller that only watches snapshots has not overlooked the failure.
  result.catch(() => {});
  return {
    ...labelOf(label),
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
