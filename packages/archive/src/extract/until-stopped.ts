import type { Chunks } from '../codec.ts';

/** Iterates until `stopped` aborts, even if the source is stuck, and tells `onError` what the source throws. */
export async function* untilStopped(
  chunks: Chunks,
  stopped: AbortSignal,
  onError: (error: unknown) => void,
): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  let interrupt = (_reason: unknown): void => {};
  stopped.addEventListener('abort', () => {
    interrupt(stopped.reason);
    iterator.return?.().catch(() => {});
  });
  for (;;) {
    stopped.throwIfAborted();
    const next = await new Promise<IteratorResult<Uint8Array>>((resolve, reject) => {
      interrupt = reject;
      iterator.next().then(resolve, (error) => {
        onError(error);
        reject(error);
      });
    });
    if (next.done) return;
    yield next.value;
  }
}
