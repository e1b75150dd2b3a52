import { setTimeout as sleep } from 'node:timers/promises';
import type { Disk } from './disk.ts';

/** The only slow things that a write does. Its other calls touch the page cache, and are made directly. */
type Wait = { fsync: number } | { sleepMs: number };

/** Work that yields its waits, so that the same code runs in the background and, at exit, blocking. */
export type Steps<Result = void> = Generator<Wait, Result, void>;

/** Runs steps without blocking the event loop on their waits. */
export async function runAsync<Result>(disk: Disk, steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    const wait = step.value;
    const waiting = 'fsync' in wait ? fsync(disk, wait.fsync) : sleep(wait.sleepMs);
    step = await waiting.then(
      () => steps.next(),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** Runs steps to their end before it returns. */
export function runBlocking(disk: Disk, steps: Steps): void {
  let step = steps.next();
  while (!step.done) {
    try {
      if ('fsync' in step.value) disk.fsyncSync(step.value.fsync);
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, step.value.sleepMs);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next();
  }
}

function fsync(disk: Disk, descriptor: number): Promise<void> {
  return new Promise((resolve, reject) =>
    disk.fsync(descriptor, (error) => (error ? reject(error) : resolve())),
  );
}
