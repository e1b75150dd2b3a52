import { type RepositoryError, storageError } from '../errors.ts';
import { shownItem } from '../item-json.ts';
import type { Activity } from '../job.ts';
import type { State } from '../store/store.ts';
import type { Changes } from './changes.ts';

/** What a watch shows. Data, activity and error are independent: a failed refresh still has the stored data. */
export type WatchState<Data> = {
  fetchStatus: 'idle' | 'fetching';
  /** When a pull last ran to its end, in this or any earlier run of the app; `undefined` if none has. */
  updatedAt: number | undefined;
} & (
  | { status: 'loading'; data: undefined; error: undefined }
  | { status: 'success'; data: Data; error: undefined }
  /** `data` is missing only if the database itself could not be read. */
  | { status: 'error'; data: Data | undefined; error: RepositoryError }
);

/** A value that changes, in the shape that `useSyncExternalStore` takes. It holds nothing while unsubscribed. */
export interface Watch<Data> {
  subscribe(listener: (state: WatchState<Data>) => void): () => void;
  /** The same object until something changes. */
  getSnapshot(): WatchState<Data>;
}

/** What a live query reads and reports. */
export interface LiveSource<Row, Data> {
  changes: Changes;
  readState(): Promise<State>;
  /** Reads each row as JSON, so that equal text means an unchanged row. */
  read(): Promise<string[]>;
  shape(rows: Row[]): Data;
  activity(): Activity;
  /** Whether the rows come from pulls, so that having none means little before the first. */
  pulled: boolean;
}

/** The rows that a watch may read again for each step of a sync, which keeps a long sync linear. */
const ROWS_PER_STEP = 100;

function notify<T>(listener: (value: T) => void, value: T): void {
  try {
    listener(value);
  } catch (error) {
    // Reported like any error in an event handler, without failing the write that has already committed.
    setTimeout(() => {
      throw error;
    });
  }
}

/** Creates a watch, and starts its first read. */
export function createLiveQuery<Row, Data>(source: LiveSource<Row, Data>): Watch<Data> {
  const { changes } = source;
  const listeners = new Set<{ listener: (state: WatchState<Data>) => void }>();
  let loaded: { texts: string[]; rows: Row[]; data: Data } | undefined;
  let updatedAt: number | undefined;
  let readError: RepositoryError | undefined;
  let requestedRevision = 0;
  let stepsBehind = 0;
  let lastRead = Promise.resolve();
  let queuedRead: Promise<void> | undefined;
  let stopObserving: (() => void) | undefined;
  let snapshot = describe();

  function describe(): WatchState<Data> {
    const activity = source.activity();
    const common = { fetchStatus: activity.running ? 'fetching' : 'idle', updatedAt } as const;
    const error = readError ?? (loaded && activity.error);
    if (error) return { status: 'error', data: loaded?.data, error, ...common };
    // An empty list would be misleading while the very first pull is on its way.
    const awaitsFirstPull = source.pulled && activity.running && updatedAt === undefined;
    if (!loaded || (awaitsFirstPull && loaded.rows.length === 0)) {
      return { status: 'loading', data: undefined, error: undefined, ...common };
    }
    return { status: 'success', data: loaded.data, error: undefined, ...common };
  }

  function publish(): void {
    const next = describe();
    const parts = Object.keys(next) as (keyof typeof next)[];
    if (parts.every((part) => next[part] === snapshot[part])) return;
    snapshot = next;
    for (const { listener } of [...listeners]) notify(listener, snapshot);
  }

  function keepUnchanged(texts: string[]): typeof loaded {
    const before = loaded;
    if (before?.texts.length === texts.length && texts.every((text, at) => text === before.texts[at]))
      return before;
    const known = new Map(before?.texts.map((text, at) => [text, before.rows[at]]));
    const rows = texts.map((text) => known.get(text) ?? shownItem<Row>(text));
    return { texts, rows, data: source.shape(rows) };
  }

  async function read(): Promise<void> {
    queuedRead = undefined;
    try {
      const { pulledAt } = await source.readState();
      loaded = keepUnchanged(await source.read());
      updatedAt = pulledAt;
      readError = undefined;
    } catch (cause) {
      const error = storageError(cause);
      if (error.message !== readError?.message) readError = error;
    }
    publish();
  }

  /** Reads run one after another, and requests that come in meanwhile share the next. */
  function reload(): Promise<void> {
    requestedRevision = changes.revision();
    stepsBehind = 0;
    queuedRead ??= lastRead.then(read);
    lastRead = queuedRead;
    return queuedRead;
  }

  async function step(): Promise<void> {
    if (++stepsBehind * ROWS_PER_STEP >= (loaded?.rows.length ?? 0)) await reload();
  }

  async function catchUp(): Promise<void> {
    await (stepsBehind > 0 ? reload() : lastRead);
  }

  void reload();
  return {
    subscribe(listener) {
      const subscription = { listener };
      listeners.add(subscription);
      if (!stopObserving) {
        stopObserving = changes.observe({ reload, step, catchUp, publish });
        void reload();
      }
      return () => {
        listeners.delete(subscription);
        if (listeners.size > 0) return;
        stopObserving?.();
        stopObserving = undefined;
      };
    },
    getSnapshot() {
      if (!stopObserving) {
        if (requestedRevision !== changes.revision()) void reload();
        publish();
      }
      return snapshot;
    },
  };
}
