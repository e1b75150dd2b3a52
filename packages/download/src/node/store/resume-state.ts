import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { saveFile } from '@fileferry/disk/node';
import type { Range } from '../transfer/ranges.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import type { Owner } from './owner.ts';
import { isOffset, isRemoteFile, readVersioned, storable } from './versioned.ts';

const VERSION = 1;

/** What a partial file holds, saved beside it. */
export interface ResumeState extends Owner {
  file: RemoteFile;
  /** Bytes that were flushed to disk before this was written. */
  ranges: readonly Range[];
  /**
   * Set while the file is only being appended to. Until the machine restarts, nothing written can be
   * lost, so after a kill the whole file counts and not only `ranges`.
   */
  boot?: string | undefined;
}

/** Names this run of the machine. */
export function currentBoot(): string {
  try {
    return readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').trim();
  } catch {
    // Should rounding or a clock change alter this, a resume merely goes back to the last flush.
    return String(Math.round((Date.now() / 1000 - uptime()) / 10));
  }
}

function isState(value: Partial<ResumeState>): value is ResumeState {
  const { identity, file, ranges } = value;
  return (
    typeof identity === 'string' &&
    isRemoteFile(file) &&
    Array.isArray(ranges) &&
    ranges.every((range) => Array.isArray(range) && range.length === 2 && range.every(isOffset))
  );
}

/** Reads the state at `path`. Undefined means that there is none. */
export function readState(path: string): Promise<ResumeState | 'damaged' | undefined> {
  return readVersioned(path, VERSION, isState);
}

/** Replaces the state at `path` in one step. */
export function writeState(path: string, state: ResumeState): Promise<void> {
  const options = { draft: `${path}.tmp`, followLinks: false, durable: state.ranges.length > 0 };
  return saveFile(path, JSON.stringify({ version: VERSION, ...state, file: storable(state.file) }), options);
}
