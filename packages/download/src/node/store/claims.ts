import { writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { saveFile, scratchPath } from '@fileferry/disk/node';
import { digestOf } from '../digest.ts';
import { codeOf } from '../failures.ts';
import { readVersioned } from './versioned.ts';

const VERSION = 1;

interface Claim {
  link: string;
}

function claimFor(path: string): string {
  // Many disks take a name in any case for the same.
  return `${scratchPath(dirname(path), `owner ${basename(path).toLowerCase()}`)}.owner`;
}

function textOf(link: string): string {
  return JSON.stringify({ version: VERSION, link: digestOf(link) });
}

function isClaim(stored: Partial<Claim>): stored is Claim {
  return typeof stored.link === 'string';
}

/**
 * Gives the `ifChanged` copy at `path` to `link` unless another link has it, and says whether it did. Two links that
 * once sent the same bytes must not share a copy, or a new version of one would replace the other's.
 */
export async function tryClaim(path: string, link: string): Promise<boolean> {
  const claim = await readVersioned(claimFor(path), VERSION, isClaim);
  if (claim !== undefined) return claim !== 'damaged' && claim.link === digestOf(link);
  try {
    writeFileSync(claimFor(path), textOf(link), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Notes that `link` has just been saved at `path`. */
export function claim(path: string, link: string): Promise<void> {
  return saveFile(claimFor(path), textOf(link), { followLinks: false, durable: false });
}
