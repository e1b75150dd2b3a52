import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AndroidDownloadTask, UploadTask } from '@fileferry/android';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { startNginx } from '../../harness/nginx.ts';
import { race, timed } from '../../harness/race.ts';
import { type BenchDevice, onDevice } from './device.ts';

/** The same transfer, by us and by OkHttp alone. */
interface Pair {
  ours(): AndroidDownloadTask | UploadTask;
  bare(): Promise<unknown>;
  /** Runs before each, untimed. */
  reset?(): void;
}

type Case = (source: string, bench: Bench, device: BenchDevice) => Promise<Pair>;

const CASES: Record<string, Case> = {
  async '1 GiB download over OkHttp'(_, bench, { android, control }) {
    const url = `${await startNginx(bench, bench.diskDir)}/served`;
    const path = join(bench.diskDir, 'downloaded');
    return {
      ours: () => android.download(url, { to: path }),
      bare: () => control('transfers.bareDownload', { url, path }),
      reset: () => rmSync(path, { force: true }),
    };
  },
  async '1 GiB upload over OkHttp'(path, bench, { android, control }) {
    // It keeps nothing, so that the server's disk is not what is measured.
    const server = createServer((request, response) => request.resume().on('end', () => response.end()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    bench.onEnd(() => server.close());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    return {
      ours: () => android.upload(path, url, { method: 'PUT' }),
      bare: () => control('transfers.bareUpload', { url, path }),
    };
  },
};

/** The most by which the reachable heap grows while the task runs. */
async function heapGrowth(pair: Pair, { control }: BenchDevice): Promise<number> {
  pair.reset?.();
  const before = await control<number>('heldMemory');
  const task = pair.ours();
  let most = 0;
  while (task.getSnapshot().status === 'running') {
    most = Math.max(most, (await control<number>('heldMemory')) - before);
    // Each reading is a full collection, which stops the transfer.
    await sleep(100);
  }
  await task.result;
  return most;
}

/** Downloading and uploading. */
export async function transferCases(bench: Bench): Promise<void> {
  const wanted = Object.entries(CASES).filter(([name]) => bench.wants(name));
  if (wanted.length === 0) return;
  const source = writeRandomFile(join(bench.diskDir, 'served'), bench.scaled(2 ** 30));
  await onDevice(async (device) => {
    for (const [name, prepare] of wanted) {
      const pair = await prepare(source, bench, device);
      const afresh = (work: () => Promise<unknown>) => (): Promise<{ ms: number }> => {
        pair.reset?.();
        return timed(work);
      };
      const { ours, bare } = await race({ ours: afresh(() => pair.ours().result), bare: afresh(pair.bare) });
      const grown = ((await heapGrowth(pair, device)) / 1e6).toFixed(1);
      bench.record({
        name,
        figures: `${(ours.ms / 1000).toFixed(2)} s; OkHttp alone ${(bare.ms / 1000).toFixed(2)} s; the heap grows by ${grown} MB`,
        value: ours.ms / bare.ms,
        unit: '× OkHttp’s time',
        target: { atMost: 1.15 },
      });
    }
  });
}
