import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { systemCode, wrapError } from '../errors.ts';
import { parseJson } from '../protocol/json.ts';
import { type Link, linksFor } from './links.ts';

/** A multicast group, joined on every network that the server can be reached from. */
export interface Multicast {
  /** Sends one datagram on each of those networks. One that is down is passed over. */
  send(json: object): Promise<void>;
  close(): Promise<void>;
}

/** Joins the group. `onMessage` hears only devices on those networks, so a forged source cannot aim us elsewhere. */
export async function joinMulticast(
  { host, group, port }: { host: string; group: string; port: number },
  onMessage: (json: unknown, source: string) => void,
): Promise<Multicast> {
  const socket = createSocket({ type: 'udp4', reuseAddr: true });
  let links: Link[] = [];
  let turn: Promise<void> = Promise.resolve();

  async function sendOn({ address }: Link, datagram: string): Promise<void> {
    try {
      socket.addMembership(group, address);
    } catch (error) {
      if (systemCode(error) !== 'EADDRINUSE') throw error;
    }
    socket.setMulticastInterface(address);
    await new Promise((resolve) => socket.send(datagram, port, group, resolve));
  }

  async function sendOnAll(datagram: string): Promise<void> {
    // Looked up each time, since a laptop changes networks while it runs.
    links = linksFor(host);
    for (const link of links) await sendOn(link, datagram).catch(() => {});
  }

  socket.on('message', (datagram, { address }) => {
    if (links.some((link) => link.contains(address))) onMessage(parseJson(datagram), address);
  });
  await once(socket.bind(port), 'listening').catch((error) => {
    socket.close();
    throw wrapError('CANNOT_LISTEN', `Cannot listen for other devices on UDP port ${port}`, error);
  });
  // A datagram that could not be received is no worse than one that was lost.
  socket.on('error', () => {});
  socket.setMulticastTTL(1);
  socket.setMulticastLoopback(true);

  return {
    send(json) {
      // The outgoing interface is a setting of the socket, so sends take turns.
      turn = turn.then(() => sendOnAll(JSON.stringify(json))).catch(() => {});
      return turn;
    },
    async close() {
      await turn;
      await once(socket.close(), 'close');
    },
  };
}
