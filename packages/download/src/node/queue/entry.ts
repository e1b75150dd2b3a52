import { randomUUID } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { safeFileName } from '@fileferry/paths';
import { DownloadError } from '../../errors.ts';
import type { DownloadResult, DownloadTask } from '../../task.ts';
import { invalidArgument } from '../arguments.ts';
import type { DownloadOptions } from '../options.ts';
import { withoutSecrets } from '../secrets.ts';
import { resolveSettings } from '../settings.ts';
import { hideTokens } from '../tokens.ts';
import { nameInUrl } from '../url.ts';
import type { StoredItem } from './journal-format.ts';
import type { Credentials, QueueItem, QueueItemOptions } from './types.ts';

/** Only these are stored, so that nothing else a caller passes along can reach the file. */
const STORED_OPTIONS = [
  'sha256',
  'integrity',
  'maxBytes',
  'decode',
  'unpack',
  'extract',
  'strip',
  'ifChanged',
  'connections',
  'retries',
  'retryDelayMs',
  'idleTimeoutMs',
  'maxWaitMs',
  'maxRedirects',
  'allowInsecureRedirects',
] as const;

/** Ignoring one of these on an item could send it past a proxy, or leave it running. */
const NOT_FOR_ITEMS = ['proxy', 'noProxy', 'ca', 'dispatcher', 'rateLimit', 'signal'] as const;

/** All that a queue knows of one download. */
export interface Entry {
  item: QueueItem;
  /** Free of credentials. */
  readonly options: QueueItemOptions;
  readonly hasSecrets: boolean;
  /** Held in memory only. */
  credentials: Credentials | undefined;
  /** What its partial file is recognised by. */
  identity: string | undefined;
  /** Present from its start to its end, also while paused. */
  task: DownloadTask | undefined;
  /** Settles once its latest cancellation has deleted the partial file. */
  tidying: Promise<void> | undefined;
  settle: { resolve(result: DownloadResult): void; reject(error: DownloadError): void } | undefined;
}

/** Returns `priority` if it can be ordered and stored. */
export function checkPriority(priority: number): number {
  if (!Number.isFinite(priority)) throw invalidArgument(`priority must be a finite number, not ${priority}.`);
  return priority;
}

/** A name from a server or a URL, fit to be shown. */
export function shownName(untrusted: string): string {
  return safeFileName(untrusted, { fallback: 'download' });
}

/** What to call an item until the server has named it. A name without an extension may be a link's token. */
function firstName(url: string): string {
  const name = nameInUrl(URL.parse(url) ?? { pathname: '' });
  return shownName(/\.\w{1,12}$/.test(name) ? name : hideTokens(name));
}

/** The entry for a stored item. */
export function restoreEntry(stored: StoredItem, credentials?: Credentials): Entry {
  const { id, url, status, bytes, total, error, options, hasSecrets } = stored;
  const path = stored.path ?? options.to;
  const item: QueueItem = {
    id,
    url,
    status,
    bytes,
    total,
    bytesPerSecond: 0,
    etaMs: undefined,
    resumedFrom: 0,
    restartReason: undefined,
    path,
    name: path === undefined ? firstName(url) : basename(path),
    unpack: options.unpack ?? false,
    priority: options.priority ?? 0,
    error: error && new DownloadError(error.code, error.message, { status: error.status }),
  };
  return {
    item,
    options,
    hasSecrets,
    credentials,
    identity: undefined,
    task: undefined,
    tidying: undefined,
    settle: undefined,
  };
}

function checkItemOptions(given: DownloadOptions): void {
  if (typeof given.to === 'object') throw invalidArgument('A queue downloads to files, not into streams.');
  const misplaced = NOT_FOR_ITEMS.find((name) => given[name] !== undefined);
  if (!misplaced) return;
  const advice = misplaced === 'signal' ? 'Use cancel(id)' : 'Give it to openDownloadQueue';
  throw invalidArgument(`An item of a queue takes no ${misplaced}. ${advice}.`);
}

/** The entry for a new download. Throws if its arguments are wrong. */
export function newEntry(url: string | URL, given: QueueItemOptions): Entry {
  const settings = resolveSettings(url, given);
  checkItemOptions(given);
  const plain = withoutSecrets(settings.url, settings.headers);
  const { headers, hasSecrets } = plain;
  const priority = checkPriority(given.priority ?? 0);
  const options: QueueItemOptions =
    given.to === undefined
      ? { dir: resolve(given.dir), headers, priority }
      : { to: resolve(given.to), headers, priority };
  for (const name of STORED_OPTIONS) {
    // JSON has no Infinity, and would turn it into a null that is refused on the next run.
    const value = given[name] === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : given[name];
    if (value !== undefined) Object.assign(options, { [name]: value });
  }
  return restoreEntry(
    { id: randomUUID(), url: plain.url, options, hasSecrets, status: 'queued', bytes: 0 },
    { url: settings.url.href, headers: settings.headers },
  );
}

/** What to store of an entry. One that is under way is stored as queued, which is how it comes back. */
export function toStored({ item, options, hasSecrets }: Entry): StoredItem {
  const { id, url, status, bytes, total, path, priority, error } = item;
  const isUnderWay = status === 'running' || status === 'retrying' || status === 'finishing';
  return {
    id,
    url,
    options: priority === options.priority ? options : { ...options, priority },
    hasSecrets,
    status: isUnderWay ? 'queued' : status,
    bytes,
    total,
    path,
    error:
      error && !isUnderWay ? { code: error.code, message: error.message, status: error.status } : undefined,
  };
}
