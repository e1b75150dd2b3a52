import { safeFileName } from '@fileferry/paths';
import { ArchiveError, quoted } from '../errors.ts';
import type { DirectoryRecord } from '../zip/directory.ts';
import { entrySegments } from '../zip/entry-path.ts';
import { requireReadable } from '../zip/read-entry.ts';

/** What an extraction will create, by path below the target folder. */
export interface ExtractionPlan {
  /** Parents come before their children. */
  folders: Set<string>;
  /** Files and links. */
  leaves: Map<string, DirectoryRecord>;
}

/** No file system takes a longer path, and refusing early keeps planning linear. */
export const MAX_PATH_LENGTH = 4096;

function localSegments(name: string): string[] {
  if (name.length > MAX_PATH_LENGTH) {
    throw new ArchiveError('UNSAFE_PATH', `An entry's name is longer than ${MAX_PATH_LENGTH} characters.`);
  }
  const segments = entrySegments(name);
  // Windows reads "a:b" as a hidden stream and "NUL" as a device; elsewhere they are ordinary names.
  return process.platform === 'win32' ? segments.map((segment) => safeFileName(segment)) : segments;
}

/** Checks every entry before anything is written. */
export function planExtraction(records: DirectoryRecord[], overwrite: boolean): ExtractionPlan {
  const plan: ExtractionPlan = { folders: new Set(), leaves: new Map() };
  for (const record of records) {
    const { name, kind } = record.info;
    const segments = localSegments(name);
    let parent = '';
    for (const segment of kind === 'directory' ? segments : segments.slice(0, -1)) {
      parent = parent ? `${parent}/${segment}` : segment;
      plan.folders.add(parent);
    }
    if (kind === 'directory') continue;
    requireReadable(record);
    const path = segments.join('/');
    if (path === '') throw new ArchiveError('UNSAFE_PATH', `The entry ${quoted(name)} has no usable name.`);
    if (plan.leaves.has(path) && !overwrite) {
      throw new ArchiveError(
        'EXISTS',
        `The archive holds ${quoted(path)} twice. Set overwrite to keep the last.`,
      );
    }
    plan.leaves.set(path, record);
  }
  for (const path of plan.folders) {
    if (!plan.leaves.has(path)) continue;
    throw new ArchiveError(
      'UNSAFE_PATH',
      `The archive has entries inside ${quoted(path)}, which is not a folder.`,
    );
  }
  return plan;
}

/**
 * Refuses a link that could lead out of the folder. `..` may only come first, where it climbs real folders:
 * after a name it could climb from wherever another link leads.
 */
export function checkLinkTarget(path: string, target: string): void {
  const climb = /^(?:\.\.(?:\/|$))*/.exec(target)?.[0] ?? '';
  const levelsUp = Math.ceil(climb.length / 3);
  const descent = target.slice(climb.length);
  const isPlain = !/^\/|[\\:\0]/.test(descent) && !descent.split('/').includes('..');
  if (target !== '' && isPlain && levelsUp < path.split('/').length) return;
  throw new ArchiveError(
    'UNSAFE_PATH',
    `The link ${quoted(path)} leads to ${quoted(target)}, outside the archive.`,
  );
}
