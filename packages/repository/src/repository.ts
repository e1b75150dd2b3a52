import { createCodec, toJson } from './codec.ts';
import { closedError, RepositoryError, throwStorageError } from './errors.ts';
import { type Key, storedKey } from './key.ts';
import { type RepositoryOptions, readOptions } from './options.ts';
import type { Query, Where } from './query.ts';
import type { UnsentWrite } from './remote.ts';
import { ensureIndexes } from './store/indexes.ts';
import { readItem } from './store/items.ts';
import { discard, enqueue, readEntries, requeue, toUnsentWrite } from './store/outbox.ts';
import { type Clause, selectCount, selectItems } from './store/select.ts';
import { type Change, openStore } from './store/store.ts';
import { startAutoSync } from './sync/auto.ts';
import type { SyncContext } from './sync/request.ts';
import { createSyncer } from './sync/syncer.ts';
import { createChanges } from './watch/changes.ts';
import { createLiveQuery, type Watch } from './watch/live-query.ts';

/** A collection that lives in the local database. Only `refresh` and `sync` wait for the network. */
export interface Repository<Item> {
  get(key: Key): Promise<Item | undefined>;
  list(query?: Query<Item>): Promise<Item[]>;
  count(query?: { where?: Where<Item> }): Promise<number>;
  /** Follows a query. It shows the activity and the error of pulls, and starts none itself. */
  watch(query?: Query<Item>): Watch<readonly Item[]>;
  /** Follows one item, which is `null` while there is none. */
  watchItem(key: Key): Watch<Item | null>;

  /** Stores an item and queues it for the server. When this resolves it is committed, and watches show it. */
  put(item: Item): Promise<void>;
  /** Removes an item and queues its deletion, like `put`. */
  delete(key: Key): Promise<void>;

  /** Pulls, unless the data is younger than `maxAgeMs` and `force` is not set. Concurrent calls share a pull. */
  refresh(options?: { force?: boolean; signal?: AbortSignal }): Promise<void>;
  /** Pushes, then pulls. Rejects if either failed for now; a refused write is no failure. */
  sync(options?: { signal?: AbortSignal }): Promise<void>;

  /** The writes that the server has not accepted yet, oldest first. */
  outbox(): Promise<UnsentWrite<Item>[]>;
  /** Follows the outbox, with the activity and the error of pushes. */
  watchOutbox(): Watch<readonly UnsentWrite<Item>[]>;
  /** Queues a refused write again. Resolves to false if there is none, or its key has a later write. */
  retry(id: string): Promise<boolean>;
  /** Drops a write and shows what lay under it. Resolves to false if it had already left the outbox. */
  discard(id: string): Promise<boolean>;

  /** Stops all syncing and watching. Unsent writes stay stored, and the database stays open. */
  close(): Promise<void>;
}

/** Opens the repository of this name in `db`, creating its tables and indexes as needed. */
export async function createRepository<Item, Wire = Item, Cursor = string>(
  options: RepositoryOptions<Item, Wire, Cursor>,
): Promise<Repository<Item>> {
  const timing = readOptions(options);
  const codec = createCodec(options);
  const changes = createChanges(
    async (): Promise<number> => (await store.readState()).revision,
    timing.pollMs,
  );
  const store = await openStore(options.db, options.name, changes).catch(throwStorageError);
  const columns = await ensureIndexes(store, options.indexes ?? []).catch(throwStorageError);
  const queryable = { table: store.table, columns, keyOf: codec.keyOf };
  const { remote, onConflict, autoSync } = options;
  const syncer = createSyncer({ store, codec, remote, onConflict, timing } as SyncContext, changes);
  const auto = autoSync ? startAutoSync(syncer, timing, autoSync === true ? {} : autoSync) : undefined;
  const watched = { changes, readState: store.readState };
  let closed = false;

  async function whileOpen<T>(work: () => Promise<T>): Promise<T> {
    if (closed) throw closedError();
    return work().catch(throwStorageError);
  }

  async function write<T>(work: (change: Change, keyOf: (item: unknown) => Key) => Promise<T>): Promise<T> {
    const { keyOf } = codec;
    if (!keyOf || !remote.push) {
      throw new RepositoryError('READ_ONLY', 'Writing needs the `key` option and a remote with `push`.');
    }
    const result = await whileOpen(() => store.change((change) => work(change, keyOf)));
    auto?.afterWrite();
    return result;
  }

  async function readTexts({ text, params }: Clause): Promise<string[]> {
    return (await store.sql.all<{ data: string }>(text, params)).map((row) => row.data);
  }

  async function readOutbox(): Promise<UnsentWrite<Item>[]> {
    return (await readEntries(store)).map(toUnsentWrite<Item>);
  }

  function watchItems<Data>(select: Clause, shape: (items: Item[]) => Data): Watch<Data> {
    const read = (): Promise<string[]> => readTexts(select);
    return createLiveQuery({ ...watched, read, shape, activity: syncer.pulling, pulled: true });
  }

  return {
    get: (key) =>
      whileOpen(async () => {
        const row = await readItem(store, storedKey(key));
        return row && JSON.parse(row.data);
      }),

    list: (query = {}) =>
      whileOpen(async () => (await readTexts(selectItems(queryable, query))).map((text) => JSON.parse(text))),

    count: (query = {}) =>
      whileOpen(async () => {
        const { text, params } = selectCount(queryable, query);
        return Number((await store.sql.get(text, params))?.count);
      }),

    watch: (query = {}) => watchItems(selectItems(queryable, query), (items) => items),

    watchItem(key) {
      const select = { text: `SELECT data FROM ${store.table} WHERE key = ?`, params: [storedKey(key)] };
      return watchItems(select, (items) => items[0] ?? null);
    },

    async put(item) {
      // Copied now, checked in the transaction: writes keep the order of the calls, whatever the caller does next.
      const json = toJson(item);
      await write(async (change, keyOf) => {
        const encoded = await codec.encode(JSON.parse(json));
        await enqueue(change, keyOf(encoded.item), encoded.data);
      });
    },

    delete: (key) => write((change) => enqueue(change, key, null)),
    refresh: (options) => (closed ? Promise.reject(closedError()) : syncer.refresh(options)),
    sync: syncer.sync,
    outbox: () => whileOpen(readOutbox),

    watchOutbox() {
      const read = async (): Promise<string[]> =>
        (await readOutbox()).map((unsent) => JSON.stringify(unsent));
      const shape = (writes: UnsentWrite<Item>[]): UnsentWrite<Item>[] => writes;
      return createLiveQuery({ ...watched, read, shape, activity: syncer.pushing, pulled: false });
    },

    retry: (id) => write((change) => requeue(change, id)),
    discard: (id) => write((change) => discard(change, id)),

    async close() {
      closed = true;
      auto?.stop();
      await syncer.close();
      changes.close();
    },
  };
}
