import { ArchiveError, quoted } from './errors.ts';

/** Some Windows tools write backslashes into a ZIP, and every Windows tool reads them as separators. */
export const ANY_SLASH: RegExp = /[/\\]/;

/** Splits an entry's name into folder and file names, refusing one that could lead out of a folder. */
export function entrySegments(name: string, separator: RegExp = ANY_SLASH): string[] {
  const segments = name.split(separator).filter((segment) => segment !== '' && segment !== '.');
  // A lone "/", as Dropbox writes, stands for the archive's own folder.
  const isAbsolute = segments.length > 0 && /^([/\\]|[a-z]:[/\\])/i.test(name);
  if (isAbsolute || name.includes('\0') || segments.includes('..')) {
    throw new ArchiveError(
      'UNSAFE_PATH',
      `The entry ${quoted(name)} points outside the archive's folder. Names must be relative, with no "..".`,
    );
  }
  return segments;
}
