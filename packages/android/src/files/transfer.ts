import { createProgressMeter, type Progress, type ProgressMeter } from '@fileferry/streams';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';

const DEFAULT_INTERVAL_MS = 100;

/** How to follow and stop a native copy. */
export interface CopyOptions {
  signal?: AbortSignal;
  /** The last event, with `done`, always arrives. If the listener throws, the copy stops with that error. */
  onProgress?: (progress: Progress) => void;
  /** The least time between events. Default 100. */
  intervalMs?: number;
}

/** A finished copy. */
export interface CopyResult {
  /** The path or content URI that was written. */
  location: string;
  bytes: number;
}

/** Runs a method that copies, turning the core's byte counts into progress events. */
export async function transfer<Result extends { bytes: number } = CopyResult>(
  channel: Channel,
  method: string,
  args: object,
  { signal, onProgress, intervalMs = DEFAULT_INTERVAL_MS }: CopyOptions = {},
): Promise<Result> {
  if (!onProgress) return channel.call(method, args, { signal });
  if (!(Number.isFinite(intervalMs) && intervalMs >= 0)) {
    throw new AndroidError('INVALID_ARGUMENT', `intervalMs must be 0 or more, not ${intervalMs}.`);
  }

  let meter: ProgressMeter | undefined;
  let counted = 0;
  const count = ({ bytes, total }: { bytes: number; total?: number }): ProgressMeter => {
    meter ??= createProgressMeter({ total, intervalMs, onProgress });
    meter.add(bytes - counted);
    counted = bytes;
    return meter;
  };
  try {
    const result = await channel.call<Result & { counted?: number }, { bytes: number; total?: number }>(
      method,
      { ...args, intervalMs },
      { signal, onUpdate: count },
    );
    // What a method read is `counted`, where that differs from what it wrote.
    count({ bytes: Math.max(counted, result.counted ?? result.bytes) }).finish();
    return result;
  } finally {
    meter?.stop();
  }
}
