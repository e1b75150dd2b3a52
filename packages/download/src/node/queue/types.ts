import type { DownloadResult, DownloadSnapshot, DownloadStatus } from '../../task.ts';
import type { FetchOptions, FileDestination, NetworkOptions } from '../options.ts';

/** The secret parts of a request, which a queue never stores. */
export interface Credentials {
  /** The whole URL, with its password or signed query. */
  url?: string;
  headers?: Record<string, string>;
}

/** How a queue works. The network options apply to all its downloads, which share one `rateLimit`. */
export interface QueueOptions extends NetworkOptions {
  /** Where the list is kept between runs. Without it the queue lives in memory. */
  file?: string;
  /** How many downloads fetch at once. Default 4. Above 1, as many more may be `finishing` meanwhile. */
  concurrency?: number;
  /** Asked for the credentials of a download that had some in an earlier run, just before it starts. */
  authorize?(item: QueueItem): Credentials | undefined | Promise<Credentials | undefined>;
}

/** How to fetch one of a queue's files. A higher `priority` starts sooner; the default is 0. */
export type QueueItemOptions = Omit<FetchOptions, 'signal'> & FileDestination & { priority?: number };

/** One download in a queue. The object is replaced, never changed. */
export interface QueueItem extends Omit<DownloadSnapshot, 'status'> {
  readonly id: string;
  /** The URL without its credentials. If it was done in an earlier run, also without any token in it. */
  readonly url: string;
  readonly status: DownloadStatus | 'queued';
  readonly priority: number;
  /** A name to show: that of `path` once known, before that the server's or the URL's. */
  readonly name: string;
  readonly unpack: boolean;
  /** Where it is saved: known from the start with `to`, and once it is done with `dir`. */
  readonly path: string | undefined;
}

/** A queue at one moment. The totals leave out failed and cancelled items. */
export interface QueueSnapshot {
  /** In the order they were added. */
  readonly items: readonly QueueItem[];
  readonly bytes: number;
  /** Undefined until every item's size is known. */
  readonly total: number | undefined;
  readonly bytesPerSecond: number;
  /** How many items are not done yet. */
  readonly remaining: number;
}

/** Downloads that run a few at a time. Methods ignore an unknown id, or an item they do not apply to. */
export interface DownloadQueue {
  /** Adds a download, and stores it before returning. `result` settles the first time that it ends. */
  add(url: string | URL, options: QueueItemOptions): { id: string; result: Promise<DownloadResult> };
  /** Stops an item and gives its turn to the next. */
  pause(id: string): void;
  /** Queues a paused, failed or cancelled item again. */
  resume(id: string): void;
  /** Ends an item and deletes its partial file. It stays in the list. */
  cancel(id: string): void;
  /** Takes an item off the list, cancelling it if unfinished. A finished file stays on disk. */
  remove(id: string): void;
  setPriority(id: string, priority: number): void;
  /** Lowering it lets running downloads finish. */
  setConcurrency(concurrency: number): void;
  getSnapshot(): QueueSnapshot;
  /** Calls `listener` after changes, about ten times a second at most. Returns a function that stops it. */
  subscribe(listener: (snapshot: QueueSnapshot) => void): () => void;
  /** Resolves when nothing is running or waiting for its turn. */
  idle(options?: { signal?: AbortSignal }): Promise<void>;
  /** Stops every download and keeps its progress for the next time that the queue is opened. */
  close(): Promise<void>;
}
