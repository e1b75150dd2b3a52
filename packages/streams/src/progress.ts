import { createRateWindow } from './rate-window.ts';
import { startTimer } from './timer.ts';
import { requireAtLeast, requireFunction } from './validate.ts';

const DEFAULT_INTERVAL_MS = 100;
const STALL_INTERVAL_MS = 1000;

/** How far a transfer has come. */
export interface Progress {
  /** Bytes really moved. It never decreases. */
  readonly bytes: number;
  /** The expected size, if known. Should more bytes arrive, it grows with them. */
  readonly total: number | undefined;
  /** The average over the last three seconds. */
  readonly bytesPerSecond: number;
  /** Time left, when the total is known and bytes are moving. */
  readonly etaMs: number | undefined;
  /** True on the last event of a transfer that ended well. */
  readonly done: boolean;
}

/** What to report, and how often. */
export interface ProgressOptions {
  /** The expected size in bytes, if known. */
  total?: number | null | undefined;
  /** Bytes moved earlier, as in a resumed download. They count as progress but not towards the rate. */
  initialBytes?: number | undefined;
  /** The least time between events. Default 100. The last event does not wait. */
  intervalMs?: number | undefined;
  /** Receives each event. If it throws, the transfer fails with that error. */
  onProgress: (progress: Progress) => void;
}

/** Turns byte counts into progress events. After `finish` or `stop`, further calls do nothing. */
export interface ProgressMeter {
  /** Counts bytes that have moved. */
  add(bytes: number): void;
  /** Ends well: sends the last event, with `done`. */
  finish(): void;
  /** Ends early: reports bytes not yet reported, without `done`. Never throws. */
  stop(): void;
}

/** Progress without a stream wrapper, for code that moves the bytes itself. */
export function createProgressMeter(options: ProgressOptions): ProgressMeter {
  const { initialBytes = 0, intervalMs = DEFAULT_INTERVAL_MS, onProgress } = options;
  const total = options.total ?? undefined;
  requireFunction('onProgress', onProgress);
  requireAtLeast(0, 'total', total ?? 0);
  requireAtLeast(0, 'initialBytes', initialBytes);
  requireAtLeast(0, 'intervalMs', intervalMs);

  const rateAt = createRateWindow(performance.now(), initialBytes);
  let bytes = initialBytes;
  let reportedBytes = initialBytes;
  let reportedAt: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let ended = false;
  let listenerFailure: { error: unknown } | undefined;

  function report(done: boolean): void {
    reportedAt = performance.now();
    reportedBytes = bytes;
    const bytesPerSecond = rateAt(reportedAt, bytes);
    clearTimeout(timer);
    // Through a stall, events go on until the rate has fallen to zero, so a display does not freeze.
    if (!ended && bytesPerSecond > 0) reportIn(Math.max(intervalMs, STALL_INTERVAL_MS));
    const canEstimate = total !== undefined && total >= bytes && bytesPerSecond > 0;
    const etaMs = canEstimate ? ((total - bytes) * 1000) / bytesPerSecond : undefined;
    onProgress({
      bytes,
      total: total === undefined ? undefined : Math.max(total, bytes),
      bytesPerSecond,
      etaMs: done ? 0 : etaMs,
      done,
    });
  }

  /** Reports where there is no caller to throw to; the next `add` or `finish` throws instead. */
  function reportQuietly(): void {
    try {
      report(false);
    } catch (error) {
      listenerFailure = { error };
    }
  }

  function reportIn(delayMs: number): void {
    clearTimeout(timer);
    timer = startTimer(reportQuietly, delayMs);
    // Browsers return a number; on Node an abandoned stream must not keep the process alive.
    timer.unref?.();
  }

  return {
    add(count) {
      if (ended || count === 0) return;
      if (listenerFailure) throw listenerFailure.error;
      requireAtLeast(0, 'A byte count', count);
      const isFirstUnreported = bytes === reportedBytes;
      bytes += count;
      const waitMs = reportedAt === undefined ? 0 : reportedAt + intervalMs - performance.now();
      if (waitMs <= 0) report(false);
      else if (isFirstUnreported) reportIn(waitMs);
    },
    finish() {
      if (ended) return;
      ended = true;
      clearTimeout(timer);
      if (listenerFailure) throw listenerFailure.error;
      report(true);
    },
    stop() {
      if (ended) return;
      ended = true;
      clearTimeout(timer);
      if (bytes !== reportedBytes) reportQuietly();
    },
  };
}
