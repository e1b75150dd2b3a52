import type { Progress, ProgressOptions } from './progress.ts';

const CLOSE_GRACE_MS = 1000;

/** How to follow and stop a copy. */
export interface CopyOptions extends Omit<ProgressOptions, 'onProgress'> {
  /** Stops the copy, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Receives progress, counted as the sink accepts bytes. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Waits for both ends of a failed copy to close, but not for one that is stuck. */
export async function awaitClosing(ends: Promise<unknown>[]): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const grace = new Promise((resolve) => {
    timer = setTimeout(resolve, CLOSE_GRACE_MS);
  });
  await Promise.race([Promise.allSettled(ends), grace]);
  clearTimeout(timer);
}
