import { randomInt } from 'node:crypto';
import type { SqlDatabase } from '@fileferry/sqlite';

/** Below the ranges from which systems hand ports to outgoing connections, so it is likely free next time. */
const PORT_RANGE = [20_000, 32_000] as const;
const MAX_TRIES = 20;

/** Whether listening failed because of the port, so that another might do. */
export function isPortTaken(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code } = error as NodeJS.ErrnoException;
  return code === 'EADDRINUSE' || code === 'EACCES' || isPortTaken(error.cause);
}

/** Listens on the same port as last time if it is free, so that stored addresses outlive a restart. */
export async function listenOnKeptPort<Server>(
  db: SqlDatabase,
  name: string,
  listen: (port: number) => Promise<Server>,
): Promise<Server> {
  const kept = await db.get<{ port: number }>('SELECT port FROM hub_ports WHERE name = ?', [name]);
  let port = kept?.port ?? randomInt(...PORT_RANGE);
  for (let tries = 1; ; tries++) {
    try {
      const server = await listen(port);
      await db.run('INSERT OR REPLACE INTO hub_ports VALUES (?, ?)', [name, port]);
      return server;
    } catch (error) {
      if (!isPortTaken(error) || tries === MAX_TRIES) throw error;
      port = randomInt(...PORT_RANGE);
    }
  }
}
