import { PathError, quote } from '../errors.ts';

/** How a platform spells and resolves paths. */
export interface PathRules {
  windows: boolean;
  /**
   * The one absolute spelling of a path, without dot segments or a trailing separator. It need not exist.
   * Throws `INVALID_PATH` for text that is no path.
   */
  canonicalize(path: string): string;
}

/** POSIX paths resolved as text, with no file system behind them. */
export const textualPaths: PathRules = {
  windows: false,
  canonicalize(path) {
    if (!path.startsWith('/')) {
      throw new PathError(
        'INVALID_PATH',
        `${quote(path)} does not start with "/". Pass an absolute path; for relative and Windows paths, ` +
          'use createRealPathStrategy from @fileferry/paths/node.',
      );
    }
    const segments: string[] = [];
    for (const segment of path.split('/')) {
      if (segment === '..') segments.pop();
      else if (segment !== '' && segment !== '.') segments.push(segment);
    }
    return `/${segments.join('/')}`;
  },
};

/** The `/`-separated path of `file` within `dir`, if it lies strictly below it. Both must be canonical. */
export function pathWithin(dir: string, file: string, windows: boolean): string | undefined {
  const separator = windows ? '\\' : '/';
  const prefix = dir.endsWith(separator) ? dir : dir + separator;
  if (file.length <= prefix.length) return undefined;
  const head = file.slice(0, prefix.length);
  const rest = file.slice(prefix.length);
  if (!windows) return head === prefix ? rest : undefined;
  return head.toLowerCase() === prefix.toLowerCase() ? rest.replace(/\\/g, '/') : undefined;
}
