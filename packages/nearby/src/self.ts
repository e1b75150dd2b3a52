import { hostname } from 'node:os';
import type { Identity } from './identity/identity.ts';
import { DEVICE_TYPES, type DeviceType } from './peer.ts';
import { PROTOCOL_VERSION } from './protocol/constants.ts';
import { requireChoice, requireText } from './validate.ts';

/** How this device shows itself to others. */
export interface DeviceOptions {
  /** From `openIdentity`, so that others recognise the device. Default: a new one that is not kept. */
  identity?: Identity | undefined;
  /** The name that others see. Default: the host name. */
  alias?: string | undefined;
  /** Default `headless`. */
  deviceType?: DeviceType | undefined;
}

/** This device: its certificate, and its description as it goes over the wire. */
export interface Self {
  readonly identity: Identity;
  readonly description: {
    readonly alias: string;
    readonly version: string;
    readonly deviceModel: string;
    readonly deviceType: DeviceType;
    readonly fingerprint: string;
    readonly port: number;
    readonly protocol: 'https';
    readonly download: false;
  };
}

/** Describes this device. `port` is where its server listens, or 0 when it has none. */
export function describeSelf(identity: Identity, options: DeviceOptions, port: number): Self {
  return {
    identity,
    description: {
      alias: options.alias ? requireText('alias', options.alias) : hostname(),
      version: PROTOCOL_VERSION,
      deviceModel: 'fileferry',
      deviceType: requireChoice('deviceType', options.deviceType ?? 'headless', DEVICE_TYPES),
      fingerprint: identity.fingerprint,
      port,
      protocol: 'https',
      download: false,
    },
  };
}
