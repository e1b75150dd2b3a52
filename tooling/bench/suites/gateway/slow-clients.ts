import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { peakResidentMb } from '../../harness/process.ts';
import { startServer } from './servers.ts';

const CLIENTS = 200;
const TICK_MS = 100;

async function begin(url: string): Promise<IncomingMessage> {
  const [response] = await once(get(url, { agent: false }), 'response');
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}.`);
  return response;
}

/** Many clients sip at a file that none of them has time to finish, each taking one chunk a tick. */
export async function slowClients(bench: Bench): Promise<void> {
  const name = `${CLIENTS} slow clients`;
  if (!bench.wants(name)) return;
  writeRandomFile(join(bench.memoryDir, 'slow.bin'), 128 * 1024 ** 2);
  const { url, pid } = await startServer(bench, 'gateway');
  const idleMb = peakResidentMb(pid);

  const responses = await Promise.all(Array.from({ length: CLIENTS }, () => begin(`${url}/slow.bin`)));
  const ticks = bench.scaled(200);
  let bytes = 0;
  for (let tick = 0; tick < ticks; tick++) {
    await sleep(TICK_MS);
    for (const response of responses) bytes += response.read()?.length ?? 0;
  }
  if (responses.some((response) => response.destroyed)) throw new Error('A slow client was dropped.');
  const peakMb = peakResidentMb(pid);
  for (const response of responses) response.destroy();
  bench.record({
    name,
    value: peakMb,
    unit: 'MB resident',
    target: { atMost: 250 },
    figures: `${idleMb.toFixed(0)} MB idle; each read ${(bytes / CLIENTS / 1e6).toFixed(1)} MB in ${ticks} ticks of ${TICK_MS} ms`,
  });
}
