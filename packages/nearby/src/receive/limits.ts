import { statfs } from 'node:fs/promises';
import { NearbyError } from '../errors.ts';
import { requireDuration, requireInteger } from '../validate.ts';

/** The bounds on what a sender can make this device do. `Infinity` lifts one. */
export interface ReceiveLimits {
  /** Files in one offer. Default 10,000. */
  maxFiles?: number | undefined;
  /** Bytes in one offer. Default 256 GiB. */
  maxBytes?: number | undefined;
  /** Space that must still be free after a transfer. Default 16 MiB. */
  minFreeBytes?: number | undefined;
  /** Wrong PINs from one address before it is locked out. Default 3. */
  maxPinTries?: number | undefined;
  /** How long wrong PINs are remembered. Default 5 minutes. */
  pinLockMs?: number | undefined;
  /** How long `onOffer` may take. Default 5 minutes. */
  decisionTimeoutMs?: number | undefined;
  /** How long an accepted transfer may go without a byte. Default 1 minute. */
  idleTimeoutMs?: number | undefined;
}

/** Every limit, checked and with its default. */
export type Limits = Record<keyof ReceiveLimits, number>;

/** Fills in the defaults. */
export function resolveLimits(given: ReceiveLimits): Limits {
  return {
    maxFiles: requireInteger('maxFiles', given.maxFiles ?? 10_000, 1),
    maxBytes: requireInteger('maxBytes', given.maxBytes ?? 256 * 1024 ** 3, 0),
    minFreeBytes: requireInteger('minFreeBytes', given.minFreeBytes ?? 16 * 1024 ** 2, 0),
    maxPinTries: requireInteger('maxPinTries', given.maxPinTries ?? 3, 1),
    pinLockMs: requireDuration('pinLockMs', given.pinLockMs ?? 300_000),
    decisionTimeoutMs: requireDuration('decisionTimeoutMs', given.decisionTimeoutMs ?? 300_000),
    idleTimeoutMs: requireDuration('idleTimeoutMs', given.idleTimeoutMs ?? 60_000),
  };
}

/** Throws when an offer of `bytes` is too large. */
export function checkSize(bytes: number, { maxBytes }: Limits): void {
  if (bytes <= maxBytes) return;
  const message = `The offer has ${bytes} bytes, and the limit is ${maxBytes}. Send less at a time.`;
  throw new NearbyError('TOO_LARGE', message);
}

/** Throws when `bytes` more would leave the disk of `dir` too full. */
export async function checkFreeSpace(dir: string, bytes: number, { minFreeBytes }: Limits): Promise<void> {
  const disk = await statfs(dir).catch(() => undefined);
  // Some network and FUSE file systems report no size; a write that fails there is still caught.
  if (!disk?.blocks || disk.bavail * disk.bsize - bytes >= minFreeBytes) return;
  throw new NearbyError('DISK_FULL', `There is not enough free space for ${bytes} bytes.`);
}
