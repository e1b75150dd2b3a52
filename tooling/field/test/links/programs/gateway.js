// gateway.js SETTINGS: serves the folder `dir`. It prints its origin, and answers each line of JSON on its input.
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createGrants } from '@fileferry/grants';
import { createFileProvider, createGateway } from '@fileferry/provider/node';

const { dir, sqlite, cluster, keyPrefix, host, port, baseUrl, uid } = JSON.parse(process.argv[2]);

async function openStore() {
  if (sqlite) {
    const { openSqliteStore } = await import('@fileferry/grants/sqlite');
    return openSqliteStore(await (await import('@fileferry/sqlite/node')).openSqlite(sqlite));
  }
  if (!cluster) return undefined;
  const { openRedisStore } = await import('@fileferry/grants/redis');
  const client = (await import('@redis/client')).createCluster({ rootNodes: [{ url: cluster }], keyPrefix });
  await client.connect();
  return openRedisStore(client, { timeoutMs: 30_000 });
}

const files = createFileProvider({ authority: 'app', roots: [{ name: 'files', dir }] });
const grants = createGrants({ store: await openStore(), leaseMs: 3000 });
const gateway = createGateway({ grants, providers: [files], baseUrl });
const seen = { downloads: [], errors: [] };
gateway.onDownload((event) => seen.downloads.push(event));
gateway.onEvent(({ error }) => error && seen.errors.push(error.message));
const { url } = await gateway.listen({ host, port });
if (uid !== undefined) process.setuid(uid);
console.log(url);

const calls = {
  link: (path, options) => gateway.links.create({ uri: files.getUriForFile(join(dir, path)), ...options }),
  revoke: gateway.links.revoke,
  seen: () => seen,
  grants: grants.list,
};
for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...args] = JSON.parse(line);
  console.log(JSON.stringify(await calls[name](...args)));
}
