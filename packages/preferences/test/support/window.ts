import { Window } from 'happy-dom';
import { onTestFinished, vi } from 'vitest';

/** Gives the running test a `window` with an empty `localStorage`. */
export function stubWindow() {
  const window = new Window();
  vi.stubGlobal('window', window);
  onTestFinished(() => void vi.unstubAllGlobals());
  return window;
}
