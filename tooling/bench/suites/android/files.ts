import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { race, timed } from '../../harness/race.ts';
import { type BenchDevice, onDevice } from './device.ts';

type Case = (name: string, bench: Bench, device: BenchDevice) => Promise<void>;

/** What one call carries: 384 KiB, as base64. */
const PIECE_BYTES = 512 * 1024;

const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
const treeOf = (dir: string): string => `content://com.other.documents/tree/${encodeURIComponent(dir)}`;

function copy(sourceIn: (dir: string) => string): Case {
  return async (name, bench, { android, control }) => {
    const from = writeRandomFile(join(bench.diskDir, 'source'), bench.scaled(2 ** 30));
    const to = join(bench.diskDir, 'copy');
    const afresh = (work: () => Promise<unknown>) => (): Promise<{ ms: number }> => {
      rmSync(to, { force: true });
      return timed(work);
    };
    const { ours, channel } = await race({
      ours: afresh(() => android.copy({ folder: sourceIn(bench.diskDir), path: 'source' }, to)),
      channel: afresh(() => control('channelCopy', { from, to })),
    });
    const figures = `${seconds(ours.ms)}; FileChannel.transferTo and a sync ${seconds(channel.ms)}`;
    bench.record({
      name,
      figures,
      value: ours.ms / channel.ms,
      unit: '× a channel copy’s time',
      target: { atMost: 1.15 },
    });
  };
}

const listing: Case = async (name, bench, { android, control }) => {
  const dir = join(bench.memoryDir, 'documents');
  mkdirSync(dir);
  for (let count = bench.scaled(10_000); count > 0; count--) writeFileSync(join(dir, `${count}.jpg`), 'x');
  await control('documentQueries');
  const { length } = await android.list(treeOf(dir));
  const value = await control<number>('documentQueries');
  const { ours } = await race({ ours: () => timed(() => android.list(treeOf(dir))) });
  bench.record({
    name,
    figures: `${length} entries in ${seconds(ours.ms)}`,
    value,
    unit: 'query',
    target: { atMost: 1 },
  });
};

/** Counts what is still reachable between pieces, in both heaps, beyond the caller's own bytes. */
const writing: Case = async (name, bench, { android, control }) => {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const bytes = seededBytes(bench.scaled(100e6));
  const to = join(bench.diskDir, 'written');
  async function held(): Promise<number> {
    collect();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external + (await control<number>('heldMemory'));
  }
  const { ours } = await race({ ours: () => timed(() => android.writeBytes(to, bytes)) }, 3);
  await held();
  const before = await held();
  let most = 0;
  async function* measured(): AsyncIterable<Uint8Array> {
    for (let at = 0; at < bytes.length; at += bytes.length / 10) {
      yield bytes.subarray(at, at + bytes.length / 10);
      most = Math.max(most, (await held()) - before);
    }
  }
  await android.writeBytes(to, measured());
  const figures = `${(most / 1e6).toFixed(1)} MB in JavaScript and Java together; the write takes ${seconds(ours.ms)}`;
  bench.record({ name, figures, value: most / PIECE_BYTES, unit: 'pieces held', target: { atMost: 5 } });
};

const CASES: Record<string, Case> = {
  '1 GiB copy between paths': copy((dir) => dir),
  '1 GiB copy from a document': copy(treeOf),
  'Listing 10,000 documents': listing,
  'Writing 100 MB from JavaScript': writing,
};

/** Copying, listing and writing. */
export async function fileCases(bench: Bench): Promise<void> {
  const wanted = Object.entries(CASES).filter(([name]) => bench.wants(name));
  if (wanted.length === 0) return;
  await onDevice(async (device) => {
    for (const [name, run] of wanted) await run(name, bench, device);
  });
}
