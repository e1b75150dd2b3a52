import type { SqlDatabase } from '@fileferry/sqlite';
import {
  checkAll,
  checkNumber,
  checkText,
  closedError,
  codeAmong,
  RepositoryError,
  throwStorageError,
  wrapError,
} from '../errors.ts';
import { createJob, type Job } from '../job.ts';
import { checkDatabase } from '../options.ts';
import { isLeased, type LeaseTerms, withLease } from '../store/lease.ts';
import { migrateSchema } from '../store/schema.ts';
import { type CatalogEntry, createCatalog } from './catalog.ts';

/** A file in the cache. It may be evicted by any later `get`, so copy it if you need to keep it. */
export interface Attachment {
  path: string;
  bytes: number;
}

/** The little of a file system that a cache needs. */
export interface AttachmentFiles {
  /** A file's size, or `undefined` if it is not there. */
  size(path: string): Promise<number | undefined>;
  /** Creates a folder and its parents. */
  makeFolder(path: string): Promise<unknown>;
  /** Removes a folder with all that is in it. A missing one is no error. */
  removeFolder(path: string): Promise<unknown>;
}

/** Options of an attachment cache. */
export interface AttachmentCacheOptions {
  db: SqlDatabase;
  dir: string;
  /** Saves `url` at the path `to`, and stops when the signal aborts. A file over `maxBytes` is of no use. */
  download(url: string, options: { to: string; maxBytes: number; signal: AbortSignal }): Promise<unknown>;
  /** The most that the cached files may add up to. Default 256 MiB. */
  maxBytes?: number;
  /** Tells this cache from others in the same database. Default `attachments`. */
  name?: string;
  /** How soon another process takes over from one that died while downloading. Default 5,000. */
  leaseMs?: number;
}

/** The files that records point to. A URL is its own key, unless you give one that outlasts a signed URL. */
export interface AttachmentCache {
  /** The cached file, downloaded first if need be: once, however many callers and processes ask. */
  get(url: string, options?: { key?: string; signal?: AbortSignal }): Promise<Attachment>;
  /** The cached file if there is one. It neither downloads nor counts as a use. */
  peek(key: string): Promise<Attachment | undefined>;
  delete(key: string): Promise<void>;
  /** Cancels the downloads under way. The database stays open. */
  close(): Promise<void>;
}

/** Only a plain extension is taken from the URL, so that viewers know the type. */
function fileNameFor(url: string): string {
  return `file${/\/\/[^/]*\/.*(\.[a-z\d]{1,8})$/i.exec(url.replace(/[?#].*/, ''))?.[1]?.toLowerCase() ?? ''}`;
}

/** Opens a cache with a size cap and least-recently-used eviction, on any file system. */
export async function createAttachmentCache(
  options: AttachmentCacheOptions & { files: AttachmentFiles },
): Promise<AttachmentCache> {
  const { db, dir, files, maxBytes = 256 * 2 ** 20, name = 'attachments', leaseMs = 5000 } = options;
  checkDatabase(db);
  checkText('dir', dir);
  checkText('name', name);
  checkAll([[typeof options.download === 'function', 'download must be a function.']]);
  checkNumber('maxBytes', maxBytes, 1);
  checkNumber('leaseMs', leaseMs, 1);
  const catalog = createCatalog(db, name);
  const fetches = new Map<string, Job<Attachment>>();
  let closed = false;

  const pathOf = ({ id, file }: CatalogEntry): string => `${dir}/${id}/${file}`;
  const leaseOf = (key: string): LeaseTerms => ({
    db,
    name: JSON.stringify([name, key]),
    leaseMs,
    now: Date.now,
  });

  async function sweep(): Promise<void> {
    for (const { id } of await catalog.retired()) {
      // A folder that is in use on Windows stays listed, and goes with a later sweep.
      const [removal] = await Promise.allSettled([files.removeFolder(`${dir}/${id}`)]);
      if (removal.status === 'fulfilled') await catalog.forget(id);
    }
  }

  /** The system may clear a cache folder at any time, so the disk has the last word. */
  async function findWhole(key: string): Promise<{ id: string; attachment: Attachment } | undefined> {
    const entry = await catalog.find(key);
    if (!entry || entry.bytes === null || (await files.size(pathOf(entry))) !== entry.bytes) return undefined;
    return { id: entry.id, attachment: { path: pathOf(entry), bytes: entry.bytes } };
  }

  async function useCached(key: string): Promise<Attachment | undefined> {
    const found = await findWhole(key);
    return found && (await catalog.use(found.id, found.attachment.bytes)) ? found.attachment : undefined;
  }

  async function download(url: string, key: string, signal: AbortSignal): Promise<Attachment> {
    const entry = await catalog.reserve(key, fileNameFor(url));
    const path = pathOf(entry);
    try {
      await files.makeFolder(`${dir}/${entry.id}`);
      try {
        await options.download(url, { to: path, maxBytes, signal });
      } catch (cause) {
        const code = codeAmong(cause, ['DISK_FULL', 'TIMEOUT', 'TOO_LARGE']) ?? 'REMOTE_FAILED';
        throw wrapError(cause, code, 'The download failed');
      }
      const bytes = await files.size(path);
      if (bytes === undefined)
        throw new RepositoryError('INVALID_ARGUMENT', '`download` left no file at `to`.');
      if (bytes > maxBytes) {
        throw new RepositoryError(
          'TOO_LARGE',
          `The file has ${bytes} bytes; the whole cache holds ${maxBytes}.`,
        );
      }
      if (!(await catalog.use(entry.id, bytes))) {
        await files.removeFolder(`${dir}/${entry.id}`);
        throw new RepositoryError('CANCELLED', 'The attachment was deleted during its download.');
      }
      await catalog.shrinkTo(maxBytes);
      return { path, bytes };
    } catch (error) {
      await catalog.retire(entry.id);
      throw error;
    } finally {
      await sweep();
    }
  }

  function fetchOnce(url: string, key: string): Job<Attachment> {
    const job: Job<Attachment> = createJob(
      async (signal) =>
        (await useCached(key)) ??
        withLease(
          leaseOf(key),
          signal,
          async (leased) => (await useCached(key)) ?? download(url, key, leased),
        ),
      () => (job.activity().running ? fetches.set(key, job) : fetches.delete(key)),
    );
    return job;
  }

  async function whileOpen<T>(work: () => Promise<T>): Promise<T> {
    if (closed) throw closedError();
    return work().catch(throwStorageError);
  }

  await whileOpen(async () => {
    await migrateSchema(db);
    for (const { id, key } of await catalog.unfinished()) {
      if (!(await isLeased(db, leaseOf(key)))) await catalog.retire(id);
    }
    await catalog.shrinkTo(maxBytes);
    await sweep();
  });

  return {
    async get(url, { key = url, signal } = {}) {
      if (closed) throw closedError();
      checkText('url', url);
      return (fetches.get(key) ?? fetchOnce(url, key)).join('share', signal);
    },
    peek: (key) => whileOpen(async () => (await findWhole(key))?.attachment),
    delete: (key) =>
      whileOpen(async () => {
        const entry = await catalog.find(key);
        if (entry) await catalog.retire(entry.id);
        await sweep();
      }),
    async close() {
      closed = true;
      await Promise.all([...fetches.values()].map((job) => job.close()));
    },
  };
}
