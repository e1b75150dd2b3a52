import type { Bench } from '../../harness/bench.ts';
import { firstPull } from './first-pull.ts';
import { besideTanstack } from './tanstack.ts';
import { watchedPut } from './watched-put.ts';

/** Pulling, writing and starting, on the SQLite driver of the running Node. */
export async function run(bench: Bench): Promise<void> {
  await firstPull(bench);
  await watchedPut(bench);
  await besideTanstack(bench);
}
