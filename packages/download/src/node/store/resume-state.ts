import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { uptime } from 'node:os';
import { saveFile } from '@fileferry/disk/node';
import { DownloadError } from '../../errors.ts';
import type { Range } from '../transfer/ranges.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { decodeText } from './files.ts';

const VERSION = 1;

/** What a partial file holds, saved beside it. */
export interface ResumeState {
  /** Which download it is. A digest, because a URL may be secret. */
  identity: string;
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

function isState(value: Partial<ResumeState> | undefined): value is ResumeState {
  const isOffset = (offset: unknown): boolean => Number.isSafeInteger(offset) && Number(offset) >= 0;
  const isText = (text: unknown): boolean => typeof text === 'string';
  const { identity, file, ranges } = value ?? {};
  return (
    [identity, file?.name, file?.location].every(isText) &&
    [file?.etag, file?.modified, file?.validator, file?.contentType].every((text) => isText(text ?? '')) &&
    isOffset(file?.size ?? 0) &&
    Array.isArray(file?.encodings) &&
    file.encodings.every(isText) &&
    Array.isArray(ranges) &&
    ranges.every((range) => Array.isArray(range) && range.length === 2 && range.every(isOffset))
  );
}

/** Reads the state at `path`. Undefined means that there is none. */
export async function readState(path: string): Promise<ResumeState | 'damaged' | undefined> {
  if (!existsSync(path)) return undefined;
  const bytes = await readFile(path);
  let stored: (Partial<ResumeState> & { version?: number }) | undefined;
  try {
    stored = JSON.parse(decodeText(bytes) ?? '') ?? undefined;
  } catch {
    return 'damaged';
  }
  if (Number(stored?.version) > VERSION) {
    throw new DownloadError(
      'NEWER_FORMAT',
      `${path} was written by a newer fileferry (format ${stored?.version}). Upgrade, or delete it to start again.`,
    );
  }
  return stored?.version === VERSION && isState(stored) ? stored : 'damaged';
}

/** Replaces the state at `path` in one step. */
export function writeState(path: string, state: ResumeState): Promise<void> {
  const options = { draft: `${path}.tmp`, followLinks: false, durable: state.ranges.length > 0 };
  return saveFile(path, JSON.stringify({ version: VERSION, ...state }), options);
}
