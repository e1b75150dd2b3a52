import { PathError, type PathErrorCode, quote, requireText } from '../errors.ts';
import type { StorageFolders } from '../folders/android.ts';
import { isAmbiguousOnWindows } from '../names/windows.ts';
import { decodePath, encodePath, encodeSegment } from '../uri/codec.ts';
import { parseUri } from '../uri/parse.ts';
import { type PathRules, pathWithin, textualPaths } from './path-rules.ts';
import { type PathRoot, suggestProviderPath } from './roots.ts';

/** What a strategy serves. */
export interface PathStrategyOptions {
  /** The host part of the URIs, such as `com.example.app.files`. */
  authority: string;
  /** Of a repeated name the last counts. Of two names for one folder, the first goes into URIs. */
  roots: readonly PathRoot[];
  /** The app's storage folders, used only to suggest the right tag when no root holds a file. */
  folders?: StorageFolders;
}

/** Maps files to `content://` URIs and back, as Android's FileProvider does. Files need not exist. */
export interface PathStrategy {
  readonly authority: string;
  /** The roots in force, with canonical folders. */
  readonly roots: readonly PathRoot[];
  /**
   * The URI of a file, under the most specific root that holds it. Read `displayName` back with
   * `getQueryParameter(uri, 'displayName')`.
   *
   * @throws {PathError} `NO_ROOT` or `INVALID_PATH`.
   */
  getUriForFile(file: string, options?: { displayName?: string }): string;
  /**
   * The canonical path behind a URI, always strictly below the root that the URI names. As on Android,
   * only the URI's path counts: checking its authority is the provider's job. Errors reveal no real path.
   *
   * @throws {PathError} `OUTSIDE_ROOT`, `NO_ROOT` or `INVALID_URI`.
   */
  getFileForUri(uri: string): string;
}

/**
 * A strategy over absolute POSIX paths, resolved as text. It runs anywhere but cannot see symlinks:
 * to serve real files on Node, use `createRealPathStrategy`.
 *
 * @throws {PathError} `INVALID_ROOT`.
 */
export function createPathStrategy(options: PathStrategyOptions): PathStrategy {
  return createStrategy(options, textualPaths);
}

/** The strategy itself, for any platform's paths. */
export function createStrategy(options: PathStrategyOptions, rules: PathRules): PathStrategy {
  const { authority, folders } = options;
  requireText('The authority', authority, 'INVALID_ROOT');
  if (!authority.trim()) {
    throw new PathError('INVALID_ROOT', 'The authority is empty. Use one such as "com.example.app.files".');
  }
  const rootsByName = indexRoots(options.roots, rules);
  const roots = [...rootsByName.values()];
  const mostSpecificFirst = [...roots].sort((a, b) => b.dir.length - a.dir.length);

  return {
    authority,
    roots,

    getUriForFile(file, { displayName } = {}) {
      const path = canonicalize(file, rules, 'INVALID_PATH');
      for (const { name, dir } of mostSpecificFirst) {
        const relative = pathWithin(dir, path, rules.windows);
        if (relative === undefined) continue;
        const query = displayName == null ? '' : `?displayName=${encodeSegment(displayName)}`;
        return `content://${encodeSegment(authority)}/${encodeSegment(name)}/${encodePath(relative)}${query}`;
      }
      throw noRootFor(path, roots, folders);
    },

    getFileForUri(uri) {
      const { name, relative } = splitUri(uri, rules);
      const root = rootsByName.get(name);
      if (!root) {
        const names = roots.map((known) => quote(known.name)).join(', ') || 'none';
        throw new PathError(
          'NO_ROOT',
          `No configured root is named ${quote(name)}. The roots are: ${names}.`,
        );
      }
      let file: string;
      try {
        file = canonicalize(`${root.dir}/${relative}`, rules, 'INVALID_PATH');
      } catch (cause) {
        throw new PathError('INVALID_URI', `${quote(uri)} does not spell a usable path.`, { cause });
      }
      if (pathWithin(root.dir, file, rules.windows) === undefined) {
        throw new PathError('OUTSIDE_ROOT', `${quote(uri)} does not lead below its root ${quote(name)}.`);
      }
      return file;
    },
  };
}

function canonicalize(path: string, rules: PathRules, code: PathErrorCode): string {
  requireText('The path', path, code);
  if (path.includes('\0')) throw new PathError(code, `The path ${quote(path)} holds a NUL character.`);
  if (/^(?:file|content):\//.test(path)) {
    throw new PathError(
      code,
      `${quote(path)} is a URI. Pass a path; for a file: URI that is parseUri(uri).path.`,
    );
  }
  try {
    return rules.canonicalize(path);
  } catch (cause) {
    throw cause instanceof PathError && cause.code !== code
      ? new PathError(code, cause.message, { cause })
      : cause;
  }
}

function indexRoots(roots: readonly PathRoot[], rules: PathRules): Map<string, PathRoot> {
  if (!Array.isArray(roots)) {
    throw new PathError(
      'INVALID_ROOT',
      'roots must be a list, such as [{ name: "docs", dir: "/data/docs" }].',
    );
  }
  const byName = new Map<string, PathRoot>();
  for (const { name, dir } of roots) {
    if (!name || !dir) {
      throw new PathError(
        'INVALID_ROOT',
        `A root needs a name and a dir, but one is ${JSON.stringify({ name, dir })}. ` +
          'For the lines of a <paths> file, use resolveProviderPaths.',
      );
    }
    byName.delete(name);
    byName.set(name, { name, dir: canonicalize(dir, rules, 'INVALID_ROOT') });
  }
  return byName;
}

/** Cuts the path while it is still encoded, so that `%2F` can stand in a root's name. */
function splitUri(uri: string, rules: PathRules): { name: string; relative: string } {
  const path = parseUri(uri).encodedPath ?? '';
  const slash = path.indexOf('/', 1);
  if (slash === -1) {
    throw new PathError('INVALID_URI', `${quote(uri)} does not have the form content://AUTHORITY/ROOT/PATH.`);
  }
  const relative = decodePath(path.slice(slash + 1));
  if (rules.windows && relative.split('/').some(isAmbiguousOnWindows)) {
    throw new PathError('INVALID_URI', `${quote(uri)} holds a name that Windows would read as another.`);
  }
  return { name: decodePath(path.slice(1, slash)), relative };
}

function noRootFor(file: string, roots: PathRoot[], folders: StorageFolders | undefined): PathError {
  const itself = roots.find(({ dir }) => dir === file);
  if (itself) {
    const message = `${quote(file)} is the root ${quote(itself.name)} itself, which has no URI. Pass a file in it.`;
    return new PathError('NO_ROOT', message);
  }
  const lines = [
    `No configured root contains ${quote(file)}.`,
    roots.length === 0 ? 'There are no roots.' : 'The roots are:',
    ...roots.map(({ name, dir }) => `  ${quote(name)}: ${quote(dir)}`),
    'Add a root for its folder. In a <paths> file, that is:',
    `  ${suggestProviderPath(file, { folders, roots })}`,
  ];
  return new PathError('NO_ROOT', lines.join('\n'));
}
