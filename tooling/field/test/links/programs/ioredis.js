// ioredis.js URL: grants under one prefix of ioredis, wrapped as the manual says, and checks under two.
import { createGrants } from '@fileferry/grants';
import { openRedisStore } from '@fileferry/grants/redis';
import Redis from 'ioredis';

async function open(keyPrefix) {
  const client = new Redis(process.argv[2], { keyPrefix });
  const store = await openRedisStore({ sendCommand: (args) => client.call(...args) }, { timeoutMs: 30_000 });
  return createGrants({ store });
}

const request = { uri: 'content://app/a', access: 'read' };
await (await open('staging:')).grant({ ...request, to: 'ann', persist: true });
for (const prefix of ['staging:', 'production:'])
  console.log(await (await open(prefix)).check({ ...request, who: 'ann' }));
process.exit(0);
