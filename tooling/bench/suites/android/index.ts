import type { Bench } from '../../harness/bench.ts';
import { fileCases } from './files.ts';
import { transferCases } from './transfers.ts';

/** The Java core under Robolectric, on this machine's JVM and disk. A phone's times differ. */
export async function run(bench: Bench): Promise<void> {
  await fileCases(bench);
  await transferCases(bench);
}
