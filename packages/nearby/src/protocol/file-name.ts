import { safeFileName, safeRelativePath } from '@fileferry/paths';

/**
 * Turns a stranger's text into a relative path that cannot leave the folder it is joined to, or throws a
 * `PathError`. Hidden names stay further down, but nobody can put a `.npmrc` or `.ssh` into the folder itself.
 */
export function confineName(text: string): string {
  const [first = '', ...rest] = safeRelativePath(text).split('/');
  return [safeFileName(first), ...rest].join('/');
}
