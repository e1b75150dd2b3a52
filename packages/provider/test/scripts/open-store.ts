import { createGrants } from '@fileferry/grants';
import { openRedisStore } from '@fileferry/grants/redis';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openSqlite } from '@fileferry/sqlite/node';

/** Grants in the Redis server or SQLite file at `location`, and a way to let go of it. */
export async function openSharedGrants(location: string) {
  if (location.startsWith('redis:')) {
    const { createClient } = await import('@redis/client');
    const client = await createClient({ url: location }).connect();
    const store = await openRedisStore(client, { timeoutMs: 30_000 });
    return { grants: createGrants({ store }), close: () => client.close() };
  }
  const db = await openSqlite(location);
  return { grants: createGrants({ store: await openSqliteStore(db) }), close: () => db.close() };
}
