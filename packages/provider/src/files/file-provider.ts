import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { encodeSegment, type PathRoot } from '@fileferry/paths';
import { createRealPathStrategy } from '@fileferry/paths/node';
import { ProviderError } from '../errors.ts';
import { parseMode } from '../modes.ts';
import type { Caller, ContentProvider } from '../provider.ts';
import { assertAuthority, unsupported } from '../registry.ts';
import { describeBytes, locateBytes, openByteFile } from './byte-files.ts';
import type { ByteCaller } from './byte-uris.ts';
import { deleteFile, replaceFile } from './change.ts';
import { describe, typeOf } from './describe.ts';
import { failFor } from './fs-errors.ts';
import { listFolder } from './list-folder.ts';
import { createLocate, type Location } from './locate.ts';
import { openFile } from './open-file.ts';

/** Options of `createFileProvider` and `createPublicFileProvider`. */
export interface FileProviderOptions {
  /** The host part of its URIs, such as `com.example.files`. */
  authority: string;
  /** The folders that it serves, and the names that stand for them in URIs. */
  roots: readonly PathRoot[];
}

/** A provider of the files under named roots. Called directly, it checks no grants. */
export interface FileProvider extends Required<ContentProvider> {
  /** The URI of a file or folder, or of a root itself. Throws a `PathError` when no root holds it. */
  getUriForFile(file: string, options?: { displayName?: string }): string;
  /** The real path behind a URI, as it is now. If others can write in the root, use `openFile` instead. */
  getFileForUri(uri: string): Promise<string>;
  /** The MIME type, from the extension of the real name. The content is not read. */
  getType(uri: string): Promise<string>;
}

function canonical(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return resolve(file);
  }
}

/** Android's `FileProvider`: content URIs for the files under some roots, and no way out of them. */
export function createFileProvider({ authority, roots }: FileProviderOptions): FileProvider {
  assertAuthority(authority);
  const strategy = createRealPathStrategy({ authority, roots });
  const locate = createLocate(strategy);

  async function locateBelowRoot(uri: string, caller: Caller | undefined): Promise<Location> {
    const location = await locate(uri, caller);
    if (location.isRoot) throw new ProviderError('NOT_A_FILE', `${uri} is a root. Name a file in it.`);
    return location;
  }

  const query: FileProvider['query'] = async (uri, caller?: ByteCaller) => {
    const inBytes = caller?.takesBytes && (await locateBytes(locate, uri, caller));
    return (inBytes ? describeBytes(inBytes) : describe(await locate(uri, caller))).catch(failFor(uri));
  };

  return {
    authority,
    public: false,
    query,
    getUriForFile(file, options = {}) {
      const path = canonical(file);
      const root = strategy.roots.find(({ dir }) => dir === path);
      if (root === undefined) return strategy.getUriForFile(file, options);
      const { displayName } = options;
      const query = displayName === undefined ? '' : `?displayName=${encodeSegment(displayName)}`;
      return `content://${authority}/${encodeSegment(root.name)}${query}`;
    },
    getFileForUri: async (uri) => (await locate(uri, undefined)).path,
    getType: async (uri) => typeOf((await locate(uri, undefined)).path),
    async openFile(uri, mode, caller?: ByteCaller) {
      parseMode(mode);
      const inBytes = caller?.takesBytes && mode === 'r' && (await locateBytes(locate, uri, caller));
      if (inBytes) return openByteFile(inBytes).catch(failFor(uri));
      return openFile(await locateBelowRoot(uri, caller), mode).catch(failFor(uri));
    },
    async list(uri, caller?: ByteCaller) {
      const inBytes = caller?.takesBytes && (await locateBytes(locate, uri, caller));
      return listFolder(inBytes || (await locate(uri, caller)), (link) => query(link, caller), caller).catch(
        failFor(uri),
      );
    },
    async delete(uri, caller) {
      return deleteFile(await locateBelowRoot(uri, caller)).catch(failFor(uri));
    },
    async replace(uri, content, options, caller) {
      const location = await locateBelowRoot(uri, caller);
      return replaceFile(location, content, options).catch(failFor(uri));
    },
  };
}

/** A file provider that anyone may read through a resolver, and that never writes, even for its owner. */
export function createPublicFileProvider(options: FileProviderOptions): FileProvider {
  const files = createFileProvider(options);
  const refuse = (): Promise<never> => Promise.reject(unsupported(files, 'write, as it is public'));
  return {
    ...files,
    public: true,
    openFile: async (uri, mode, caller) =>
      parseMode(mode).access === 'read' ? files.openFile(uri, mode, caller) : refuse(),
    delete: refuse,
    replace: refuse,
  };
}
