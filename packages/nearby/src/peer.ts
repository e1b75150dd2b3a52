/** The kinds of device that the protocol knows. Apps choose an icon by it. */
export const DEVICE_TYPES = ['mobile', 'desktop', 'web', 'headless', 'server'] as const;

/** What kind of device a peer says it is. */
export type DeviceType = (typeof DEVICE_TYPES)[number];

/** Where to reach a device. */
export interface PeerAddress {
  readonly host: string;
  /** Default 53317. */
  readonly port?: number | undefined;
  /** Default `https`. A connection never falls back to `http` by itself. */
  readonly protocol?: 'https' | 'http' | undefined;
  /** When given, nothing is sent to a device that presents another certificate. */
  readonly fingerprint?: string | undefined;
}

/** Another device. Its name and model are its own claims; only the fingerprint is proved. */
export interface Peer extends PeerAddress {
  /** A key for lists: the fingerprint, or the address of a device that has proved none. */
  readonly id: string;
  /** The name that it shows, without control characters. */
  readonly alias: string;
  readonly deviceType: DeviceType;
  readonly deviceModel: string | undefined;
  /** 0 for a sender that runs no server. */
  readonly port: number;
  readonly protocol: 'https' | 'http';
  /** The SHA-256 of the certificate that it presented; undefined when it presented none. */
  readonly fingerprint: string | undefined;
}

/** `host:port`, with an IPv6 host in brackets. */
export function hostAndPort({ host, port }: { host: string; port: number }): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Joins what a device says of itself with what the connection to it showed. */
export function createPeer(
  { alias, deviceType, deviceModel }: Pick<Peer, 'alias' | 'deviceType' | 'deviceModel'>,
  { host, port, protocol, fingerprint }: Pick<Peer, 'host' | 'port' | 'protocol' | 'fingerprint'>,
): Peer {
  const id = fingerprint ?? hostAndPort({ host, port });
  return { id, alias: alias || host, deviceType, deviceModel, host, port, protocol, fingerprint };
}
