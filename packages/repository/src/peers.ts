import type { SqlDatabase } from '@fileferry/sqlite';

/** An open repository, as the others on its connection see it. */
export interface Peer {
  id: number;
  /** Another repository's transaction has changed this one's rows. */
  changed(revision: number, how: 'committed' | 'stepped'): Promise<void>;
  /** Sends what it can send now. Absent if it is read-only. */
  drain: ((signal: AbortSignal) => Promise<void>) | undefined;
  isDraining(): boolean;
}

const peers = new WeakMap<SqlDatabase, Set<Peer>>();

/** The repositories that are open on a connection. */
export function peersOn(db: SqlDatabase): Set<Peer> {
  const open = peers.get(db) ?? new Set();
  peers.set(db, open);
  return open;
}
