import { ANY_SLASH, entrySegments } from '../entry-path.ts';
import { ArchiveError, avoidable, quoted } from '../errors.ts';

/** No file system takes a longer path, and refusing early keeps the work on a name small. */
export const MAX_PATH_LENGTH = 4096;

/** What separates folders on this system. Elsewhere than on Windows, a backslash is part of a name. */
export function systemSeparator(): RegExp {
  return process.platform === 'win32' ? ANY_SLASH : /\//;
}

/** Drops the leading slashes and drive of an absolute name, as unzip and tar do, or refuses the name. */
export function withoutRoot(name: string, isAllowed: boolean): string {
  const relative = name.slice(0, MAX_PATH_LENGTH + 1).replace(/^([/\\]|[a-z]:[/\\])+/i, '');
  const steps = relative.split(ANY_SLASH);
  // These are left to `targetPath`: no option allows the first two, and the last is the archive's own folder.
  const isOtherCase =
    name.length > MAX_PATH_LENGTH || steps.includes('..') || steps.every((step) => /^\.?$/.test(step));
  if (relative === name || isOtherCase) return name;
  if (isAllowed) return relative;
  throw avoidable(
    'makeRelative',
    `The entry ${quoted(name)} has an absolute name, which points outside the archive's folder.`,
    'Set makeRelative to extract it inside.',
  );
}

/** Where an entry goes below the target folder, with `/` between folders. Empty if `strip` leaves nothing. */
export function targetPath(name: string, separator: RegExp, strip: number): string {
  if (name.length > MAX_PATH_LENGTH) {
    throw new ArchiveError('UNSAFE_PATH', `An entry's name is longer than ${MAX_PATH_LENGTH} characters.`);
  }
  const segments = entrySegments(name, separator);
  // GNU tar and bsdtar count a leading "./" as a folder, and recipes are written for them.
  const dropped = strip > 0 && name.startsWith('./') ? strip - 1 : strip;
  return segments.slice(dropped).join('/');
}

/**
 * Refuses a link that could lead out of the folder. `..` may only climb from a real folder of the archive:
 * from anything else it could climb from wherever another link leads, now or after a later extraction.
 */
export function checkLinkTarget(path: string, target: string, isFolder: (path: string) => boolean): void {
  const separator = systemSeparator();
  const position = path.split('/').slice(0, -1);
  const steps = target.split(separator);
  const hasDrive = separator === ANY_SLASH && /^[a-z]:/i.test(target);
  let isInside = steps[0] !== '' && !hasDrive && !target.includes('\0') && target.length <= MAX_PATH_LENGTH;
  for (const step of steps) {
    if (!isInside) break;
    if (step === '..') isInside = isFolder(position.join('/')) && position.pop() !== undefined;
    else if (step !== '' && step !== '.') position.push(step);
  }
  if (isInside) return;
  throw new ArchiveError(
    'UNSAFE_PATH',
    `The link ${quoted(path)} leads to ${quoted(target.slice(0, 200))}, which may be outside the folder.`,
  );
}
