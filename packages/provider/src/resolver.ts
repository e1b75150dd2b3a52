import type { Access, Grants } from '@fileferry/grants';
import { isOutOfReach, notBytes, ProviderError } from './errors.ts';
import { type OpenMode, parseMode } from './modes.ts';
import { assertGrants, assertOptions } from './options.ts';
import {
  type Caller,
  type ContentInfo,
  type ContentProvider,
  type FolderEntry,
  type OpenFile,
  type ReplaceOptions,
  UNKNOWN_TYPE,
} from './provider.ts';
import { readExactly } from './reading.ts';
import { createRegistry, type Registry, resolveContentUri, unsupported, withQueryOf } from './registry.ts';

/** All providers as one caller sees them. Opening, writing and deleting each spend a use of a limited grant. */
export interface ContentClient {
  query(uri: string): Promise<ContentInfo>;
  /** As on Android, a caller who may not read gets `application/octet-stream` and no error. */
  getType(uri: string): Promise<string>;
  /** `rw` and `rwt` need read and write. Default mode: `r`. */
  openFile(uri: string, mode?: OpenMode): Promise<OpenFile>;
  /** The whole content. Past `maxBytes` (default 256 MiB) it rejects; use `openFile` and `readChunks` then. */
  readFile(uri: string, options?: { maxBytes?: number }): Promise<Uint8Array>;
  /** Replaces the content all at once. */
  writeFile(
    uri: string,
    content: Uint8Array | AsyncIterable<Uint8Array>,
    options?: ReplaceOptions,
  ): Promise<void>;
  /** The children of a folder that the caller may read. */
  list(uri: string): Promise<FolderEntry[]>;
  /** Removes a file or an empty folder, and tells whether it did. Its grants stay. */
  delete(uri: string): Promise<boolean>;
}

/** Routes URIs to providers, and checks grants on every call. */
export interface Resolver {
  /** Adds a provider until the returned function is called. Throws `DUPLICATE_AUTHORITY`. */
  register(provider: ContentProvider): () => void;
  /** A client that can do only what `who` was granted. The owner of a provider calls it directly. */
  as(who: string): ContentClient;
}

/** Options of `createResolver`. */
export interface ResolverOptions {
  grants: Grants;
  providers?: readonly ContentProvider[];
}

/** A call that the caller's grants allow. */
interface Admitted {
  provider: ContentProvider;
  uri: string;
  caller: Caller;
  /** Counts the call as a use; rejects if the last one went to somebody else meanwhile. */
  spend(): Promise<void>;
}

const MAX_READ_BYTES = 256 * 1024 * 1024;

function isAsyncIterable(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}

function createClient(grants: Grants, registry: Registry, who: string): ContentClient {
  async function admit(original: string, access: Access): Promise<Admitted> {
    const uri = resolveContentUri(original);
    const provider = registry.providerOf(uri);
    if (provider.public && access !== 'read') throw unsupported(provider, 'write, as it is public');
    const denied = (target: string): ProviderError =>
      new ProviderError('DENIED', `${who} has no ${access} grant for ${target}. Ask its owner for one.`);
    const mayReach = async (target: string): Promise<boolean> =>
      provider.public === true || grants.check({ who, uri: target, access });
    if (!(await mayReach(uri))) throw denied(uri);

    // A use is spent on the content that is really reached, so that a symlink cannot dodge its limit.
    const spend = async (): Promise<void> => {
      if (provider.public) return;
      const real = (await provider.query(uri, caller)).uri;
      if (!(await grants.use({ who, uri: real, access }))) throw denied(uri);
    };
    // Once the last use is spent a check fails, so what was allowed in this call is remembered.
    const reached = new Set<string>();
    const caller: Caller = {
      who,
      async mayReach(target) {
        if (!reached.has(target) && (await mayReach(target))) reached.add(target);
        return reached.has(target);
      },
    };
    return { provider, uri: withQueryOf(original, uri), caller, spend };
  }

  async function query(original: string): Promise<ContentInfo> {
    const { provider, uri, caller } = await admit(original, 'read');
    return provider.query(uri, caller);
  }

  async function openForReading(original: string, maxBytes = Number.POSITIVE_INFINITY): Promise<OpenFile> {
    const { provider, uri, caller, spend } = await admit(original, 'read');
    const file = await provider.openFile(uri, 'r', caller);
    try {
      if (file.info.size > maxBytes) {
        throw new ProviderError('TOO_LARGE', `${uri} is over ${maxBytes} bytes. Read it with openFile().`);
      }
      await spend();
      return file;
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  return {
    query,
    getType: (uri) =>
      query(uri).then(
        ({ type }) => type,
        (error) => (isOutOfReach(error) ? UNKNOWN_TYPE : Promise.reject(error)),
      ),
    async openFile(original, mode = 'r') {
      if (mode === 'r') return openForReading(original);
      const { provider, uri, caller, spend } = await admit(original, parseMode(mode).access);
      // Opening may truncate, so the use must be ours first.
      await spend();
      return provider.openFile(uri, mode, caller);
    },
    async readFile(uri, { maxBytes = MAX_READ_BYTES } = {}) {
      const file = await openForReading(uri, maxBytes);
      try {
        const bytes = new Uint8Array(file.info.size);
        await readExactly(file, bytes, 0);
        return bytes;
      } finally {
        await file.close();
      }
    },
    async writeFile(original, content, options) {
      if (!(content instanceof Uint8Array) && !isAsyncIterable(content)) throw notBytes();
      const { provider, uri, caller, spend } = await admit(original, 'write');
      if (!provider.replace) throw unsupported(provider, 'replace content');
      async function* thenSpend(): AsyncGenerator<Uint8Array> {
        yield* content instanceof Uint8Array ? [content] : content;
        await spend();
      }
      await provider.replace(uri, thenSpend(), options, caller);
    },
    async list(original) {
      const { provider, uri, caller } = await admit(original, 'read');
      if (!provider.list) throw unsupported(provider, 'list folders');
      const readable: FolderEntry[] = [];
      for (const entry of await provider.list(uri, caller)) {
        if (await caller.mayReach(entry.uri)) readable.push(entry);
      }
      return readable;
    },
    async delete(original) {
      const { provider, uri, caller, spend } = await admit(original, 'write');
      if (!provider.delete) throw unsupported(provider, 'delete');
      await spend();
      return provider.delete(uri, caller);
    },
  };
}

/** Creates a resolver: Android's `ContentResolver`, with the caller named by you. */
export function createResolver(options: ResolverOptions): Resolver {
  assertOptions('createResolver', options, ['grants', 'providers']);
  const { grants, providers } = options;
  assertGrants(grants);
  const registry = createRegistry(providers);
  return { register: registry.register, as: (who) => createClient(grants, registry, who) };
}
