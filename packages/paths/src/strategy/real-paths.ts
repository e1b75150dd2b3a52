import { readlinkSync, realpathSync } from 'node:fs';
import nodePath, { type PlatformPath } from 'node:path';
import { PathError, quote } from '../errors.ts';
import type { PathRules } from './path-rules.ts';
import { createStrategy, type PathStrategy, type PathStrategyOptions } from './strategy.ts';

/** Bounds the work for a path that does not exist, and ends symlink loops. */
const MAX_STEPS = 512;

/**
 * A strategy over this machine's files. It follows symlinks, dangling ones too, so a link cannot lead out
 * of a root, and it takes relative and Windows paths. Roots are resolved once, here.
 *
 * An answer is true at the time of the call. If others can write inside a root, check the file you opened.
 *
 * @throws {PathError} `INVALID_ROOT`.
 */
export function createRealPathStrategy(options: PathStrategyOptions): PathStrategy {
  return createStrategy(options, realPaths(nodePath));
}

/** Paths in the given syntax, resolved on the file system as far as they exist and as text from there. */
export function realPaths(syntax: PlatformPath): PathRules {
  const windows = syntax.sep === '\\';
  const segmentsOf = (path: string): string[] => path.split(windows ? /[\\/]/ : '/').filter(Boolean);

  function walk(path: string): string {
    let current = syntax.parse(path).root;
    const pending = segmentsOf(path.slice(current.length));
    for (let step = 0; step < MAX_STEPS; step++) {
      const segment = pending.shift();
      if (segment === undefined) return current;
      const next = syntax.join(current, segment);
      const real = lookUp(realpathSync.native, next);
      const danglingTarget = real === undefined ? lookUp(readlinkSync, next) : undefined;
      if (danglingTarget === undefined) {
        current = real ?? next;
      } else {
        const { root } = syntax.parse(danglingTarget);
        current = root || current;
        pending.unshift(...segmentsOf(danglingTarget.slice(root.length)));
      }
    }
    throw new PathError('INVALID_PATH', `${quote(path)} has a symlink loop or over ${MAX_STEPS} segments.`);
  }

  // On POSIX, "link/.." is the parent of the link's target, so dots must not be resolved as text first.
  function absolute(path: string): string {
    if (windows) return syntax.resolve(path);
    return syntax.isAbsolute(path) ? path : `${process.cwd()}/${path}`;
  }

  return {
    windows,
    canonicalize(path) {
      const full = absolute(path);
      return lookUp(realpathSync.native, full) ?? walk(full);
    },
  };
}

/** Failures that mean "no link can be followed here". After any other, what the path leads to is unknown. */
const NOTHING_TO_FOLLOW = new Set(['ENOENT', 'ENOTDIR', 'EINVAL', 'ELOOP', 'EACCES', 'EPERM', 'EISDIR']);

function lookUp(resolve: (path: string) => string, path: string): string | undefined {
  try {
    return resolve(path);
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    if (NOTHING_TO_FOLLOW.has(code)) return undefined;
    throw new PathError('INVALID_PATH', `${quote(path)} cannot be resolved (${code}).`, { cause });
  }
}
