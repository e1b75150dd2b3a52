import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { timeProcess } from '../../harness/process.ts';
import { race } from '../../harness/race.ts';
import { startServer } from './servers.ts';

/** wrk asks for a 4 KiB file over 32 kept-alive connections. */
export async function smallFiles(bench: Bench): Promise<void> {
  const name = 'Serve 4 KiB files';
  if (!bench.wants(name)) return;
  writeRandomFile(join(bench.memoryDir, 'small.bin'), 4096);

  async function load(contender: Parameters<typeof startServer>[1]): Promise<() => Promise<{ ms: number }>> {
    const { url } = await startServer(bench, contender);
    return async () => {
      const args = ['-t1', '-c32', `-d${bench.scaled(4)}s`, `${url}/small.bin`];
      const { stdout } = await timeProcess(requireTool('wrk'), args);
      if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`${contender} failed requests:\n${stdout}`);
      return { ms: 1000 / Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1]) };
    };
  }

  const best = await race({
    gateway: await load('gateway'),
    send: await load('send'),
    sirv: await load('sirv'),
  });
  const rateOf = (contender: keyof typeof best): string => (1000 / best[contender].ms).toFixed(0);
  for (const peer of ['send', 'sirv'] as const) {
    bench.record({
      name,
      value: best[peer].ms / best.gateway.ms,
      unit: `× ${peer}'s rate`,
      target: { atLeast: 1 },
      figures: `${rateOf('gateway')} a second; ${peer} ${rateOf(peer)}`,
    });
  }
}
