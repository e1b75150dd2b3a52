import { type Codec, createCodec } from './codec.ts';
import { closedError, RepositoryError, throwStorageError } from './errors.ts';
import { sameJson } from './item-json.ts';
import type { Key } from './key.ts';
import { createLocalItems, type LocalItems } from './local.ts';
import { type ItemMigration, type RepositoryOptions, readOptions } from './options.ts';
import { type Peer, peersOn } from './peers.ts';
import type { Query } from './query.ts';
import type { UnsentWrite } from './remote.ts';
import { clearStore } from './store/clear.ts';
import { propertyOf } from './store/columns.ts';
import { readEntries, toUnsentWrite } from './store/entries.ts';
import { ensureIndexes, readIndexes } from './store/indexes.ts';
import { discard, requeue } from './store/outbox.ts';
import { type Clause, selectItem, selectItems } from './store/select.ts';
import { type Change, openStore, type Store } from './store/store.ts';
import { upgradeItems } from './store/upgrade.ts';
import { startAutoSync } from './sync/auto.ts';
import type { SyncContext } from './sync/request.ts';
import { createSyncer } from './sync/syncer.ts';
import { participants } from './transaction.ts';
import { createChanges } from './watch/changes.ts';
import { createLiveQuery, type Watch } from './watch/live-query.ts';

/** A collection that lives in the local database. Only `refresh` and `sync` wait for the network. */
export interface Repository<Item> extends LocalItems<Item> {
  /** Follows a query. It shows the activity and the error of pulls, and starts none itself. */
  watch(query?: Query<Item>): Watch<readonly Item[]>;
  /** Follows one item, which is `null` while there is none. */
  watchItem(key: Key): Watch<Item | null>;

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

  /**
   * Removes everything stored, as for a logout, and cuts short any sync under way. While writes are unsent it
   * refuses with `UNSENT_WRITES`, unless they are to be discarded. `autoSync` rests until the next sync or write.
   */
  clear(options?: { discardUnsent?: boolean }): Promise<void>;
  /** Stops all syncing and watching. Unsent writes stay stored, and the database stays open. */
  close(): Promise<void>;
}

/** Brings what is stored in line with the app's migrations and references. Resolves to the revision found. */
async function adopt(
  store: Store,
  codec: Codec,
  migrations: readonly ItemMigration[],
  references: object | undefined,
): Promise<number> {
  const { itemVersion = 0, revision, references: stored } = await store.readState();
  // Whoever opens it without `references`, only to read, must not take them from those who write.
  if (itemVersion === migrations.length && sameJson(references ?? stored, stored)) return revision;
  await store.change(async (change) => {
    await upgradeItems(change, migrations, codec);
    if (references) change.state.references = { ...references };
  });
  return revision;
}

/** Opens the repository of this name in `db`, creating its tables and indexes as needed. */
export async function createRepository<Item, Wire = Item, Cursor = string>(
  options: RepositoryOptions<Item, Wire, Cursor>,
): Promise<Repository<Item>> {
  const timing = readOptions(options);
  const { db, name, remote, onConflict, onLoginExpired, autoSync, references, migrations = [] } = options;
  const indexes = readIndexes(options.indexes);
  const codec = createCodec(options, [...new Set(indexes.flat().map(propertyOf))]);
  const changes = createChanges(
    async (): Promise<number> => (await store.readState()).revision,
    timing.pollMs,
  );
  const store = await openStore(db, { name, itemVersion: migrations.length }, changes).catch(
    throwStorageError,
  );
  const openedAt = await adopt(store, codec, migrations, references).catch(throwStorageError);
  const columns = await ensureIndexes(store, indexes).catch(throwStorageError);
  const { id, table } = store;
  const queryable = {
    id,
    table,
    columns,
    references: new Map(Object.entries(references ?? {})),
    keyOf: codec.keyOf,
  };
  const setup = { codec, queryable, openedAt };
  const context = { store, codec, remote, onConflict, onLoginExpired, timing } as SyncContext;
  const syncer = createSyncer(context, changes);
  const auto = autoSync ? startAutoSync(syncer, context, autoSync === true ? {} : autoSync) : undefined;
  const watched = { changes, readState: store.readState };
  let closed = false;

  async function whileOpen<T>(work: () => Promise<T>): Promise<T> {
    if (closed) throw closedError();
    return work().catch(throwStorageError);
  }

  function checkWritable(): void {
    if (!codec.keyOf || !remote.push) {
      throw new RepositoryError('READ_ONLY', 'Writing needs the `key` option and a remote with `push`.');
    }
    if (closed) throw closedError();
  }

  async function write<T>(work: (change: Change) => Promise<T>): Promise<T> {
    checkWritable();
    const result = await store.change(work).catch(throwStorageError);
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

  const peer: Peer = {
    id,
    async changed(revision, how) {
      await changes[how](revision);
      auto?.afterWrite();
    },
    drain: remote.push && syncer.drain,
    isDraining: () => syncer.pushing().running,
  };

  const repository: Repository<Item> = {
    ...createLocalItems<Item>(setup, { read: (work) => whileOpen(() => work(store)), write }),
    watch: (query = {}) => watchItems(selectItems(queryable, query), (items) => items),
    watchItem: (key) => watchItems(selectItem(queryable, key), (items) => items[0] ?? null),

    refresh: (options) => (closed ? Promise.reject(closedError()) : syncer.refresh(options)),
    sync(options) {
      auto?.resume();
      return syncer.sync(options);
    },
    outbox: () => whileOpen(readOutbox),

    watchOutbox() {
      const read = async (): Promise<string[]> =>
        (await readOutbox()).map((unsent) => JSON.stringify(unsent));
      const shape = (writes: UnsentWrite<Item>[]): UnsentWrite<Item>[] => writes;
      return createLiveQuery({ ...watched, read, shape, activity: syncer.pushing, pulled: false });
    },

    retry: (id) => write((change) => requeue(change, id)),
    discard: (id) => write((change) => discard(change, id)),

    clear: ({ discardUnsent = false } = {}) =>
      whileOpen(() =>
        store.change(async (change) => {
          await clearStore(change, discardUnsent === true);
          auto?.rest();
          syncer.interrupt();
        }),
      ),

    async close() {
      closed = true;
      peersOn(db).delete(peer);
      auto?.stop();
      await syncer.close();
      changes.close();
    },
  };
  peersOn(db).add(peer);
  participants.set(repository, { setup, store, write, checkWritable });
  return repository;
}
