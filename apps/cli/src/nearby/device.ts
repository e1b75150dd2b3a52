import { join } from 'node:path';
import { type DeviceOptions, formatFingerprint, openIdentity, type Peer } from '@fileferry/nearby/node';
import { inHome } from '../home.ts';
import { formatBytes } from '../terminal/text.ts';

/** How this machine shows itself: `send` and `receive` share one lasting identity. */
export async function thisDevice(alias: string | undefined): Promise<DeviceOptions> {
  const identity = await inHome("this device's identity", (home) =>
    openIdentity(join(home, 'nearby-identity.json')),
  );
  return { identity, alias };
}

/** A peer's name and address. */
export function nameOf({ alias, host }: Peer): string {
  return `${alias} (${host})`;
}

/** The line by which a person checks who is at the other end. */
export function fingerprintLine({ fingerprint }: Pick<Peer, 'fingerprint'>): string {
  return fingerprint === undefined
    ? 'No fingerprint: this device has not proved who it is.'
    : `Fingerprint: ${formatFingerprint(fingerprint)}`;
}

/** Some files in a few words: `a.jpg (2.1 MiB)` or `3 files (6.0 MiB)`. */
export function summarizeFiles(files: readonly { name: string; size: number }[]): string {
  const size = formatBytes(files.reduce((sum, file) => sum + file.size, 0));
  return `${files.length === 1 ? files[0]?.name : `${files.length} files`} (${size})`;
}
