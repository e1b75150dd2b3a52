import { parseFingerprint } from '../fingerprint.ts';
import { DEVICE_TYPES, type DeviceType } from '../peer.ts';
import { DEFAULT_PORT } from './constants.ts';
import { isObject, malformed, printable } from './json.ts';

/** What another device says of itself. Nothing in it is proved. */
export interface Description {
  readonly alias: string;
  readonly deviceType: DeviceType;
  readonly deviceModel: string | undefined;
  /** Undefined unless it looks like a certificate's: devices without TLS send any random text. */
  readonly claimedFingerprint: string | undefined;
  readonly port: number;
  readonly protocol: 'https' | 'http';
}

/** Reads a device description. Replies carry no port and no protocol, so those have defaults. */
export function parseDescription(json: unknown): Description {
  if (!isObject(json)) throw malformed('the device description is missing');
  const { alias, deviceType, deviceModel, fingerprint } = json;
  const port = json.port ?? DEFAULT_PORT;
  const protocol = json.protocol ?? 'https';
  if (typeof alias !== 'string') throw malformed('the device has no alias');
  if (typeof port !== 'number' || !Number.isInteger(port) || port < 0 || port > 65535) {
    throw malformed('the port is not a number from 0 to 65535');
  }
  if (protocol !== 'https' && protocol !== 'http') throw malformed('the protocol is neither http nor https');
  return {
    alias: printable(alias),
    deviceType: DEVICE_TYPES.find((known) => known === deviceType) ?? 'desktop',
    deviceModel: typeof deviceModel === 'string' ? printable(deviceModel) : undefined,
    claimedFingerprint: typeof fingerprint === 'string' ? parseFingerprint(fingerprint) : undefined,
    port,
    protocol,
  };
}
