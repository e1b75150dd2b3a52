import { isIPv6 } from 'node:net';
import { NearbyError } from '../errors.ts';
import { requireFingerprint } from '../fingerprint.ts';
import type { Peer, PeerAddress } from '../peer.ts';
import { DEFAULT_PORT } from '../protocol/constants.ts';
import { requireChoice, requireInteger, requireText, wrongKind } from '../validate.ts';

/** An address with nothing left to default. */
export type Endpoint = Pick<Peer, 'host' | 'port' | 'protocol' | 'fingerprint'>;

const ADDRESS = /^(?:(?<scheme>https?):\/\/)?(?:\[(?<ipv6>[^\]]+)\]|(?<name>[\w.-]+))(?::(?<port>\d+))?\/?$/i;

function parseAddress(text: string): PeerAddress {
  if (isIPv6(text)) return { host: text };
  const { scheme, ipv6, name, port } = ADDRESS.exec(text)?.groups ?? {};
  const host = ipv6 !== undefined && isIPv6(ipv6) ? ipv6 : name;
  if (host === undefined) {
    throw new NearbyError('INVALID_ARGUMENT', `"${text}" is not an address. Give HOST or HOST:PORT.`);
  }
  return {
    host,
    port: port === undefined ? undefined : Number(port),
    protocol: scheme?.toLowerCase() === 'http' ? 'http' : 'https',
  };
}

/** Checks and completes an address. As text it is `HOST` or `HOST:PORT`, after `http://` for a peer without TLS. */
export function toEndpoint(to: string | PeerAddress, pinned?: string): Endpoint {
  const address = typeof to === 'string' ? parseAddress(to.trim()) : to;
  if (typeof address !== 'object' || !address) throw wrongKind('The receiver', 'a peer or an address', to);
  const { host, port = DEFAULT_PORT, protocol = 'https' } = address;
  const fingerprint = pinned ?? address.fingerprint;
  if (protocol === 'http' && fingerprint !== undefined) {
    throw new NearbyError(
      'INVALID_ARGUMENT',
      `${host} cannot prove a fingerprint over plain HTTP. Use HTTPS.`,
    );
  }
  return {
    host: requireText('The host', host),
    port: requireInteger('The port', port, 1, 65535),
    protocol: requireChoice('The protocol', protocol, ['https', 'http']),
    fingerprint: fingerprint === undefined ? undefined : requireFingerprint(fingerprint),
  };
}
