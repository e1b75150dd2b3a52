import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { startNginx } from '../../harness/nginx.ts';
import { timeProcess } from '../../harness/process.ts';
import { comparePairs } from './pairs.ts';
import { startServer } from './servers.ts';

/** One curl fetches one large file into nothing. */
export async function largeFile(bench: Bench): Promise<void> {
  const name = 'Serve 1 GiB';
  if (!bench.wants(name)) return;
  const size = bench.scaled(1024 ** 3);
  const file = writeRandomFile(join(bench.memoryDir, 'large.bin'), size);
  const fetchFrom = (url: string) => async (): Promise<number> => {
    const args = ['-sSf', '--noproxy', '*', '-o', '/dev/null', '-w', '%{size_download} %{time_total}'];
    const { stdout } = await timeProcess(requireTool('curl'), [...args, `${url}/large.bin`]);
    const [bytes, seconds] = stdout.split(' ').map(Number);
    if (bytes !== size) throw new Error(`${url} sent ${bytes} of ${size} bytes.`);
    return Number(seconds) * 1000;
  };

  const { ratio, figures } = await comparePairs(
    fetchFrom((await startServer(bench, 'gateway')).url),
    ['nginx with sendfile', fetchFrom(await startNginx(bench, bench.memoryDir))],
    21,
  );
  rmSync(file);
  bench.record({ name, value: ratio, unit: "× nginx's time", target: { atMost: 1.25 }, figures });
}
