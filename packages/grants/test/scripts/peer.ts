// peer.ts LOCATION: answers each line of [method, argument] on stdin with a line of JSON.
import { createInterface } from 'node:readline';
import { createGrants } from '@fileferry/grants';
import { openRedisStore } from '@fileferry/grants/redis';
import { openSqliteStore } from '@fileferry/grants/sqlite';

async function openStore(location: string) {
  if (location.startsWith('redis:')) {
    const { createClient } = await import('@redis/client');
    return openRedisStore(await createClient({ url: location }).connect(), { timeoutMs: 30_000 });
  }
  const { openSqlite } = await import('@fileferry/sqlite/node');
  return openSqliteStore(await openSqlite(location, { busyTimeoutMs: 30_000 }));
}

const grants = createGrants({ store: await openStore(process.argv[2]), leaseMs: 600 });
for await (const line of createInterface({ input: process.stdin })) {
  const [method, argument] = JSON.parse(line);
  console.log(JSON.stringify(await grants[method](argument)));
}
