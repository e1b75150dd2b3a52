import { withPeerClient } from './client/peer-client.ts';
import { type DiscoveryOptions, startDiscovery } from './discovery/discovery.ts';
import { NearbyError } from './errors.ts';
import { type Identity, resolveIdentity } from './identity/identity.ts';
import { createObservable, type Observable } from './observable.ts';
import type { Peer, PeerAddress } from './peer.ts';
import { DEFAULT_PORT } from './protocol/constants.ts';
import { openInbox } from './receive/inbox.ts';
import type { ReceiveOptions } from './receive/options.ts';
import { type DeviceOptions, describeSelf } from './self.ts';
import type { OutgoingTransfer, SendContent, SendOptions } from './send/options.ts';
import { startOutgoing } from './send/outgoing.ts';
import type { Sender } from './send/return-address.ts';
import { createRoutes, type DeviceParts } from './server/routes.ts';
import { startServer } from './server/server.ts';
import { requireInteger, requireText } from './validate.ts';

/** What a device does, and where it listens. */
export interface NearbyOptions extends DeviceOptions {
  /** The address to listen on. Default `127.0.0.1`, or with `discovery` every interface (`0.0.0.0`). */
  host?: string | undefined;
  /** Default 53317; 0 picks a free one. */
  port?: number | undefined;
  /** Announces this device on the local network and lists the others. Default false. */
  discovery?: boolean | DiscoveryOptions | undefined;
  /** Without it, every offer is declined. */
  receive?: ReceiveOptions | undefined;
}

/** This device, while others can reach it. */
export interface Nearby {
  readonly alias: string;
  readonly fingerprint: string;
  readonly host: string;
  readonly port: number;
  /** The devices found nearby. Always empty without `discovery`. */
  readonly peers: Observable<readonly Peer[]>;
  /** Announces this device now, as for a refresh button. Does nothing without `discovery`. */
  announce(): Promise<void>;
  /** Sends as this device, to a found peer or to an address. */
  send(to: string | PeerAddress, content: SendContent, options?: SendOptions): OutgoingTransfer;
  /** Cancels all transfers, stops announcing and frees the port. */
  close(): Promise<void>;
}

/** The app's sender expects a call to its own server. One without a server learns it from its next upload. */
async function tellSender(identity: Identity, sender: Peer, sessionId: string): Promise<void> {
  if (sender.port === 0) return;
  await withPeerClient(sender, identity, (client) => client.cancel(sessionId)).catch(() => {});
}

/** Starts a device that can receive, be found and send. */
export async function startNearby(options: NearbyOptions = {}): Promise<Nearby> {
  const { discovery, receive, host = discovery ? '0.0.0.0' : '127.0.0.1' } = options;
  const port = requireInteger('The port', options.port ?? DEFAULT_PORT, 0, 65535);
  // Node would take an empty host to mean every interface.
  requireText('The host', host);
  const identity = await resolveIdentity(options.identity);
  const parts: DeviceParts = {
    self: describeSelf(identity, options, port),
    inbox: receive && (await openInbox(receive, (sender, id) => tellSender(identity, sender, id))),
    discovery: undefined,
    outgoing: new Set(),
  };
  const server = await startServer(identity, { host, port }, createRoutes(parts));
  parts.self = describeSelf(identity, options, server.port);
  let closing: Promise<void> | undefined;

  async function close(): Promise<void> {
    const transfers = [...parts.outgoing].map(({ transfer }) => transfer);
    for (const transfer of transfers) transfer.cancel();
    const results = transfers.map(({ result }) => result);
    await Promise.allSettled([parts.discovery?.close(), parts.inbox?.close(), ...results]);
    await server.close();
  }

  async function loadSender(): Promise<Sender> {
    if (closing) throw new NearbyError('CANCELLED', 'This device has been closed.');
    return { self: parts.self, host: server.host };
  }

  try {
    if (discovery)
      parts.discovery = await startDiscovery(parts.self, server.host, discovery === true ? {} : discovery);
  } catch (error) {
    await close();
    throw error;
  }

  return {
    alias: parts.self.description.alias,
    fingerprint: identity.fingerprint,
    host: server.host,
    port: server.port,
    peers: parts.discovery?.peers ?? createObservable<Peer[]>(() => []).observable,
    announce: async () => parts.discovery?.announce(),
    send(to, content, sendOptions = {}) {
      const outgoing = startOutgoing(loadSender, to, content, sendOptions);
      const forget = (): boolean => parts.outgoing.delete(outgoing);
      parts.outgoing.add(outgoing);
      outgoing.transfer.result.then(forget, forget);
      return outgoing.transfer;
    },
    close() {
      closing ??= close();
      return closing;
    },
  };
}
