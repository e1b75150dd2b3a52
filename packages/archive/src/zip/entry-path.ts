import { ArchiveError, quoted } from '../errors.ts';

/** Splits an entry's name into folder and file names, refusing one that could lead out of a folder. */
export function entrySegments(name: string): string[] {
  // Some Windows tools write backslashes, and every Windows tool reads them as separators.
  const segments = name.split(/[/\\]/).filter((segment) => segment !== '' && segment !== '.');
  if (/^([/\\]|[a-z]:[/\\])/i.test(name) || name.includes('\0') || segments.includes('..')) {
    throw new ArchiveError(
      'UNSAFE_PATH',
      `The entry ${quoted(name)} points outside the archive's folder. Names must be relative, with no "..".`,
    );
  }
  return segments;
}
