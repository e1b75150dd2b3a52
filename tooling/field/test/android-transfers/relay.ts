import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** The network between a phone and one server. */
export interface Relay {
  port: number;
  /** The bytes carried so far, in both directions. */
  carried: number;
  connections: number;
  /** The connection that takes `carried` past it goes silent for good, but stays open. */
  silentAfter: number;
  /** While set, new connections are reset. */
  down: boolean;
  /** Resolves once a connection has gone silent at the current `silentAfter`. */
  silence(): Promise<void>;
  /** Ends every open connection. */
  cut(): void;
}

/** Starts a relay to `port` for the running test. */
export async function startRelay(port: number, silentAfter = Number.POSITIVE_INFINITY): Promise<Relay> {
  const sockets = new Set<Socket>();
  const server = createServer((phone) => {
    if (relay.down) return void phone.resetAndDestroy();
    relay.connections++;
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [phone, far],
      [far, phone],
    ] as const) {
      sockets.add(from.setNoDelay());
      from.on('error', () => to.destroy());
      from.pipe(to).on('close', () => sockets.delete(to));
      from.on('data', (chunk) => {
        relay.carried += chunk.length;
        if (relay.carried < relay.silentAfter) return;
        relay.silentAfter = Number.POSITIVE_INFINITY;
        phone.unpipe().pause();
        far.unpipe().pause();
        server.emit('silence');
      });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const relay: Relay = {
    port: (server.address() as AddressInfo).port,
    carried: 0,
    connections: 0,
    silentAfter,
    down: false,
    async silence() {
      if (Number.isFinite(relay.silentAfter)) await once(server, 'silence');
    },
    cut() {
      for (const socket of sockets) socket.destroy();
    },
  };
  onTestFinished(() => {
    server.close();
    relay.cut();
  });
  return relay;
}
