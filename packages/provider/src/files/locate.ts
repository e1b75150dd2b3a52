import { basename, sep } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import { encodePath, encodeSegment, getQueryParameter, PathError, type PathStrategy } from '@fileferry/paths';
import { ProviderError } from '../errors.ts';
import type { Caller } from '../provider.ts';
import { resolveContentUri } from '../registry.ts';
import { failFor } from './fs-errors.ts';

/** Where a URI really leads. */
export interface Location {
  /** Canonical: no part of it was a symlink when it was found. */
  path: string;
  /** The URI of `path`, under the root that was named. */
  uri: string;
  displayName: string;
  isRoot: boolean;
}

/** Finds a URI's file, and refuses one that lies outside its root or the caller's grants. */
export type Locate = (uri: string, caller: Caller | undefined) => Promise<Location>;

function fileOf(strategy: PathStrategy, uri: string): string {
  try {
    return strategy.getFileForUri(uri);
  } catch (cause) {
    if (!(cause instanceof PathError)) throw cause;
    // A disk that fails says nothing about the URI.
    for (let reason = cause.cause; reason instanceof Error; reason = reason.cause) {
      if ('syscall' in reason) failFor(uri)(reason);
    }
    const code = cause.code === 'OUTSIDE_ROOT' ? 'OUTSIDE_ROOT' : 'INVALID_URI';
    throw new ProviderError(code, cause.message, { cause });
  }
}

/** Locates within the roots of `strategy`. */
export function createLocate(strategy: PathStrategy): Locate {
  const origin = `content://${strategy.authority}`;
  const roots = new Map(strategy.roots.map((root) => [`${origin}/${encodeSegment(root.name)}`, root]));

  return async (original, caller) => {
    const asked = resolveContentUri(original);
    const rootUri = asked.split('/', 4).join('/');
    const root = roots.get(rootUri);
    if (root === undefined) {
      throw new ProviderError('OUTSIDE_ROOT', `${asked} is in no root of the provider of ${origin}.`);
    }
    const chosenName = original.includes('?') ? getQueryParameter(original, 'displayName') : undefined;
    if (asked === rootUri) {
      return { path: root.dir, uri: rootUri, displayName: chosenName ?? root.name, isRoot: true };
    }

    const path = fileOf(strategy, asked);
    const name = basename(path);
    const names = path.slice(root.dir.length).split(sep).filter(Boolean);
    if (names.some(isScratchName)) throw new ProviderError('NOT_FOUND', `${asked} is a reserved name.`);
    const relative = names.join('/');
    const uri = `${rootUri}/${encodePath(relative)}`;
    if (uri !== asked && caller && !(await caller.mayReach(uri))) {
      throw new ProviderError('DENIED', `${asked} leads to a file that ${caller.who} has no grant for.`);
    }
    return { path, uri, displayName: chosenName ?? name, isRoot: false };
  };
}
