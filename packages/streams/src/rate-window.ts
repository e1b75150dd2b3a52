const WINDOW_MS = 3000;
const SAMPLE_SPACING_MS = 100;

/**
 * Returns a function that records the count at a time and gives the average rate over the last three
 * seconds. Unlike a decaying average, this really reaches zero when a transfer stalls.
 */
export function createRateWindow(startMs: number, startBytes: number): (ms: number, bytes: number) => number {
  let oldest = { ms: startMs, bytes: startBytes };
  const samples: (typeof oldest)[] = [];
  return (ms, bytes) => {
    if (ms - (samples.at(-1) ?? oldest).ms >= SAMPLE_SPACING_MS) samples.push({ ms, bytes });
    while (samples[0] && ms - samples[0].ms >= WINDOW_MS) {
      oldest = samples[0];
      samples.shift();
    }
    // A first chunk that was already buffered would otherwise read as an absurd rate.
    return ((bytes - oldest.bytes) * 1000) / Math.max(ms - oldest.ms, SAMPLE_SPACING_MS);
  };
}
