import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { createGrants } from '@fileferry/grants';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { timed } from '../../harness/race.ts';
import { startServer } from './servers.ts';

const ROUNDS = 5;
const READ_EVERY_MS = 5;

/** From a revoke in this process until a client of a gateway in another one sees its download break. */
export async function revokeDelay(bench: Bench): Promise<void> {
  const name = 'Revoke cuts a download from another process';
  if (!bench.wants(name)) return;
  writeRandomFile(join(bench.memoryDir, 'revoked.bin'), 128 * 1024 ** 2);
  const db = await openSqlite(join(bench.diskDir, 'links.db'));
  bench.onEnd(() => db.close());
  const grants = createGrants({ store: await openSqliteStore(db) });

  const delays: number[] = [];
  while (delays.length < ROUNDS) {
    const { url } = await startServer(bench, 'gateway');
    // The reset that is being waited for is an error on both the request and the response.
    const request = get(`${url}/revoked.bin`, { agent: false }).on('error', () => {});
    const [response] = await once(request, 'response');
    const reading = setInterval(() => response.read(), READ_EVERY_MS);
    const closed = new Promise((resolve) => response.on('error', () => {}).on('close', resolve));
    const { ms } = await timed(() =>
      Promise.all([grants.revoke({ uri: 'content://fileferry.share' }), closed]),
    );
    clearInterval(reading);
    if (response.statusCode !== 200 || response.complete) throw new Error('No download was cut.');
    delays.push(ms);
  }
  bench.record({
    name,
    value: Math.max(...delays),
    unit: 'ms at worst',
    target: { atMost: 1000 },
    figures: `${delays.map((ms) => ms.toFixed(0)).join(', ')} ms`,
  });
}
