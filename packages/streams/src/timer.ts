/** A timer that is set for longer than this fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** `setTimeout` for a computed delay, which may be a fraction or infinite. */
export function startTimer(callback: () => void, delayMs: number): ReturnType<typeof setTimeout> {
  return setTimeout(callback, Math.min(Math.ceil(delayMs), MAX_DELAY_MS));
}
