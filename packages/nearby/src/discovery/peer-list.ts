import { isDeepStrictEqual } from 'node:util';
import { createObservable, type Observable } from '../observable.ts';
import type { Peer } from '../peer.ts';

const MAX_PEERS = 256;

/** The devices that have been heard from lately, in the order they appeared. */
export interface PeerList {
  readonly peers: Observable<readonly Peer[]>;
  /** Adds or refreshes a peer. It is dropped again unless it is seen within `forgetAfterMs`. */
  see(peer: Peer, forgetAfterMs: number): void;
  clear(): void;
}

/** The protocol has no goodbye, so silence is what removes a peer. */
export function createPeerList(): PeerList {
  const entries = new Map<string, { peer: Peer; timer: NodeJS.Timeout }>();
  const { observable, changed } = createObservable(() => [...entries.values()].map(({ peer }) => peer));

  function forget(id: string): void {
    clearTimeout(entries.get(id)?.timer);
    entries.delete(id);
    changed();
  }

  return {
    peers: observable,
    see(peer, forgetAfterMs) {
      const known = entries.get(peer.id);
      if (!known && entries.size >= MAX_PEERS) return;
      clearTimeout(known?.timer);
      entries.set(peer.id, { peer, timer: setTimeout(forget, forgetAfterMs, peer.id) });
      if (!isDeepStrictEqual(known?.peer, peer)) changed();
    },
    clear() {
      for (const id of [...entries.keys()]) forget(id);
    },
  };
}
