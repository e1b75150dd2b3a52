import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';

/** Reserved for documentation (RFC 5737), so only a default route leads there. */
const ELSEWHERE = '203.0.113.1';

/** Connecting a UDP socket sends nothing, and makes the system choose a route. */
async function defaultRouteAddress(): Promise<string | undefined> {
  let socket: ReturnType<typeof createSocket> | undefined;
  try {
    socket = createSocket('udp4');
    socket.connect(9, ELSEWHERE);
    await once(socket, 'connect');
    return socket.address().address;
  } catch {
    return undefined;
  } finally {
    socket?.close();
  }
}

/** This machine's address on its default route or, as on a hotspot, its likeliest. Loopback with no network. */
export async function lanAddress(): Promise<string> {
  const addresses = Object.values(networkInterfaces())
    .flatMap((list) => list ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  // Container bridges and VPNs tend to use the later ranges.
  const ranges = ['192.168.', '10.', '172.', ''];
  const ranked = ranges.flatMap((range) => addresses.filter((address) => address.startsWith(range)));
  const routed = addresses.length > 1 ? await defaultRouteAddress() : undefined;
  return ranked.find((address) => address === routed) ?? ranked[0] ?? '127.0.0.1';
}
