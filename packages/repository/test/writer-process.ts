import { openSqlite } from '@fileferry/sqlite/node';
import { createRepository } from '../src/index.ts';
import { createRestRemote } from '../src/rest.ts';

// Writes `count` posts while syncing, printing the id of each once `put` has resolved.
const [file, url, prefix, count] = process.argv.slice(2);
const db = await openSqlite(file);
const posts = await createRepository({
  db,
  name: 'posts',
  key: (post) => post.id,
  remote: createRestRemote({ url }),
  autoSync: true,
  leaseMs: Number(process.env.LEASE_MS),
});
for (let index = 0; index < Number(count); index++) {
  await posts.put({ id: `${prefix}-${index}` });
  await new Promise((resolve) => process.stdout.write(`${prefix}-${index}\n`, () => setTimeout(resolve)));
}
await posts.sync();
await posts.close();
await db.close();
