import { BlockList } from 'node:net';
import { networkInterfaces } from 'node:os';

/** One IPv4 network that this device is on. */
export interface Link {
  /** This device's address there. */
  readonly address: string;
  contains(host: string): boolean;
}

/** The networks on which a server bound to `host` can be reached. Loopback counts only when there is no other. */
export function linksFor(host: string): Link[] {
  const all = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family }) => family === 'IPv4');
  const external = all.filter(({ internal }) => !internal);
  const everywhere = external.length > 0 ? external : all;
  const chosen =
    host === '0.0.0.0' || host === '::' ? everywhere : all.filter(({ address }) => address === host);
  return chosen.map(({ address, cidr }) => {
    const subnet = new BlockList();
    subnet.addSubnet(address, Number(cidr?.split('/')[1] ?? 32));
    return { address, contains: (other) => subnet.check(other) };
  });
}
