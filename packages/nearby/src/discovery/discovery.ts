import { setMaxListeners } from 'node:events';
import { withPeerClient } from '../client/peer-client.ts';
import { NearbyError } from '../errors.ts';
import type { Observable } from '../observable.ts';
import { createPeer, hostAndPort, type Peer } from '../peer.ts';
import { DEFAULT_PORT, MULTICAST_GROUP } from '../protocol/constants.ts';
import { type Description, parseDescription } from '../protocol/description.ts';
import { isObject } from '../protocol/json.ts';
import type { Self } from '../self.ts';
import type { Caller } from '../server/exchange.ts';
import { requireInteger } from '../validate.ts';
import { joinMulticast } from './multicast.ts';
import { createPeerList } from './peer-list.ts';

/** Wi-Fi drops multicast freely, so an announcement is repeated after these delays. */
const REPEAT_AFTER_MS = [500, 2000];
const MISSED_ROUNDS = 2.5;
const MAX_GREETINGS = 32;
const DAY_MS = 86_400_000;

/** How devices find each other. All of them must use the same group and port. */
export interface DiscoveryOptions {
  /** Default 224.0.0.167. */
  group?: string | undefined;
  /** The UDP port. Default 53317. */
  port?: number | undefined;
  /** How often to announce. A peer that misses two rounds leaves the list. Default 30 seconds. */
  intervalMs?: number | undefined;
}

/** Announces this device and keeps the list of those that answer or announce themselves. */
export interface Discovery {
  readonly peers: Observable<readonly Peer[]>;
  announce(): Promise<void>;
  /** Takes in a device that called our `register` route. */
  registered(caller: Caller, description: Description): void;
  close(): Promise<void>;
}

function resolveOptions({ group = MULTICAST_GROUP, port, intervalMs }: DiscoveryOptions): {
  group: string;
  port: number;
  intervalMs: number;
} {
  if (!/^2(2[4-9]|3\d)(\.\d{1,3}){3}$/.test(group)) {
    throw new NearbyError(
      'INVALID_ARGUMENT',
      `discovery.group must be an IPv4 multicast address, not ${group}.`,
    );
  }
  return {
    group,
    port: requireInteger('discovery.port', port ?? DEFAULT_PORT, 1, 65535),
    intervalMs: requireInteger('discovery.intervalMs', intervalMs ?? 30_000, 1, DAY_MS),
  };
}

/** Call it once the server on `host` is listening: the app lists only devices that answer it within 500 ms. */
export async function startDiscovery(
  self: Self,
  host: string,
  options: DiscoveryOptions,
): Promise<Discovery> {
  const { group, port, intervalMs } = resolveOptions(options);
  const list = createPeerList();
  const greetings = new Map<string, Promise<void>>();
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);

  function see(peer: Peer): void {
    const isSelf = peer.fingerprint === self.identity.fingerprint;
    if (!isSelf && !closing.signal.aborted) list.see(peer, intervalMs * MISSED_ROUNDS);
  }

  /** Anyone can claim anything in a datagram, so a device is listed only once a connection has borne it out. */
  function greet(from: string, claim: Description, { introduce }: { introduce: boolean }): void {
    const { port, protocol, claimedFingerprint } = claim;
    const endpoint = {
      host: from,
      port,
      protocol,
      fingerprint: protocol === 'https' ? claimedFingerprint : undefined,
    };
    const key = `${hostAndPort(endpoint)} ${introduce}`;
    if (port === 0 || claimedFingerprint === self.identity.fingerprint) return;
    if (greetings.has(key) || greetings.size >= MAX_GREETINGS || closing.signal.aborted) return;
    const greeting = withPeerClient(endpoint, self.identity, (client) =>
      client.greet(closing.signal, introduce ? self.description : undefined),
    )
      // The protocol's second way to answer, for a device whose server cannot be reached.
      .then(see, () => (introduce ? broadcast(false) : undefined))
      .finally(() => greetings.delete(key));
    greetings.set(key, greeting);
  }

  function onDatagram(json: unknown, from: string): void {
    if (!isObject(json)) return;
    try {
      greet(from, parseDescription(json), { introduce: (json.announce ?? json.announcement) === true });
    } catch {
      // Other programs share the group; what is not a description is not for us.
    }
  }

  async function broadcast(announce: boolean): Promise<void> {
    if (!closing.signal.aborted)
      await multicast.send({ ...self.description, announce, announcement: announce });
  }

  const multicast = await joinMulticast({ host, group, port }, onDatagram);
  const announce = (): Promise<void> => broadcast(true);
  const timers = [
    ...REPEAT_AFTER_MS.map((ms) => setTimeout(announce, ms)),
    setInterval(announce, intervalMs),
  ];
  void announce();

  return {
    peers: list.peers,
    announce,
    registered(caller, claim) {
      const isProved = caller.fingerprint !== undefined && claim.protocol === 'https' && claim.port !== 0;
      if (isProved) see(createPeer(claim, { ...caller, port: claim.port, protocol: 'https' }));
      else greet(caller.host, claim, { introduce: false });
    },
    async close() {
      closing.abort();
      for (const timer of timers) clearTimeout(timer);
      list.clear();
      await Promise.all([multicast.close(), ...greetings.values()]);
    },
  };
}
