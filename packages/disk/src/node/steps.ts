import { fsync, fsyncSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

/** A call that can take long, in both of its forms. Quick calls touch only the page cache, and are made directly. */
export interface Wait {
  inBackground(): Promise<unknown>;
  blocking(): void;
}

/** Work that yields its waits, so that the same code serves a function and its `Sync` twin. */
export type Steps<Result = void> = Generator<Wait, Result, void>;

/** Runs steps without blocking the event loop on their waits. */
export async function runAsync<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await step.value.inBackground().then(
      () => steps.next(),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** Runs steps to their end before it returns. */
export function runBlocking<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) {
    try {
      step.value.blocking();
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next();
  }
  return step.value;
}

/** Lets time pass. */
export function sleep(ms: number): Wait {
  return {
    inBackground: () => setTimeout(ms),
    blocking: () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms),
  };
}

/** Puts what was written through a descriptor beyond the reach of a power cut. */
export function flush(descriptor: number): Wait {
  return {
    inBackground: () =>
      new Promise<void>((resolve, reject) =>
        fsync(descriptor, (error) => (error ? reject(error) : resolve())),
      ),
    blocking: () => fsyncSync(descriptor),
  };
}
