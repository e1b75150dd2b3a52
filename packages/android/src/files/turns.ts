import { reasonOf } from '../channel.ts';

/** Runs `work` after all earlier work under the same key. If aborted before that, it rejects at once. */
type InTurn = <Result>(
  key: string,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
) => Promise<Result>;

function waitFor(turn: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  if (!signal) return turn;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal));
    if (signal.aborted) return abort();
    signal.addEventListener('abort', abort);
    void turn.then(() => resolve(signal.removeEventListener('abort', abort)));
  });
}

/** A set of queues, each of which is forgotten once it is empty. */
export function createTurns(): InTurn {
  const latest = new Map<string, Promise<unknown>>();
  return (key, signal, work) => {
    const turn = latest.get(key) ?? Promise.resolve();
    const done = waitFor(turn, signal).then(work);
    const forget = (): unknown => latest.get(key) === settled && latest.delete(key);
    // Work that left the queue early must not let the next overtake what was before it.
    const settled: Promise<unknown> = done.catch(() => turn).then(forget);
    latest.set(key, settled);
    return done;
  };
}
