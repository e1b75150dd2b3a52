import { type Codec, toJson } from './codec.ts';
import { RepositoryError } from './errors.ts';
import { shownItem, withFields } from './item-json.ts';
import { type Key, mayBePlaceholder, storedKey } from './key.ts';
import type { Query } from './query.ts';
import { dropAlias, readAlias } from './store/aliases.ts';
import { readItem } from './store/items.ts';
import { enqueue } from './store/outbox.ts';
import { withCurrentReferences } from './store/references.ts';
import { type Queryable, selectCount, selectItem, selectItems } from './store/select.ts';
import type { Change, Scope } from './store/store.ts';

/** The reads and writes of a repository, none of which waits for the network. */
export interface LocalItems<Item> {
  get(key: Key): Promise<Item | undefined>;
  list(query?: Query<Item>): Promise<Item[]>;
  count(query?: Pick<Query<Item>, 'where' | 'search'>): Promise<number>;
  /** Stores an item and queues it for the server. When this resolves it is committed, and watches show it. */
  put(item: Item): Promise<void>;
  /** Puts what `change` makes of a stored item, with no other write in between. Rejects if there is none. */
  update(key: Key, change: (item: Item) => Item | Promise<Item>): Promise<Item>;
  /** Removes an item and queues its deletion, like `put`. */
  delete(key: Key): Promise<void>;
}

/** How reads and writes reach the database: each by itself, or inside one transaction. */
export interface Access {
  read<T>(work: (scope: Scope) => Promise<T>): Promise<T>;
  write<T>(work: (change: Change) => Promise<T>): Promise<T>;
}

/** What {@link createLocalItems} needs to know of a repository. */
export interface LocalSetup {
  codec: Codec;
  queryable: Queryable;
  /** The revision at which the repository was opened. */
  openedAt: number;
}

/** Runs `work`, and rejects with the very error of the app's own code if that is what ended it. */
export async function passingAppErrors<T>(
  work: (callApp: <R>(call: () => R | Promise<R>) => Promise<R>) => Promise<T>,
): Promise<T> {
  const thrown: unknown[] = [];
  try {
    return await work(async (call) => {
      try {
        return await call();
      } catch (error) {
        thrown.push(error);
        throw error;
      }
    });
  } catch (error) {
    throw thrown.length > 0 ? thrown[0] : error;
  }
}

/** Creates the reads and writes of one repository. */
export function createLocalItems<Item>(setup: LocalSetup, { read, write }: Access): LocalItems<Item> {
  const { codec, queryable, openedAt } = setup;
  const keyOf = codec.keyOf as (item: unknown) => Key;

  async function currentKey(change: Change, key: Key): Promise<Key> {
    return (await readAlias(change, storedKey(key)))?.appKey ?? key;
  }

  async function store(change: Change, json: string, requiredKey?: Key): Promise<string> {
    const encoded = await codec.encode(JSON.parse(json));
    let [appKey, data] = [keyOf(encoded.item), encoded.data];
    const alias = await readAlias(change, encoded.key);
    // A copy with the old key can only be one that this run of the app holds. Later, the key names a new draft.
    // So does a placeholder: at worst that makes a second item, where following it would overwrite the first.
    const isHeldCopy = alias && alias.revision > openedAt && !mayBePlaceholder(encoded.key);
    const follows = alias && (isHeldCopy || requiredKey !== undefined);
    if (follows) [appKey, data] = [alias.appKey, withFields(data, alias.fields)];
    if (requiredKey !== undefined && storedKey(appKey) !== requiredKey) {
      throw new RepositoryError('INVALID_ITEM', 'An update must not change the key. Use put and delete.');
    }
    if (codec.strips)
      data = await codec.keepStripped(data, (await readItem(change, storedKey(appKey)))?.data);
    if (alias && !follows) await dropAlias(change, encoded.key);
    data = await withCurrentReferences(change, data);
    await enqueue(change, appKey, data);
    return data;
  }

  return {
    get: (key) =>
      read(async ({ sql }) => {
        const { text, params } = selectItem(queryable, key);
        const row = await sql.get<{ data: string }>(text, params);
        return row && shownItem<Item>(row.data);
      }),

    list: (query = {}) =>
      read(async ({ sql }) => {
        const { text, params } = selectItems(queryable, query);
        return (await sql.all<{ data: string }>(text, params)).map((row) => shownItem<Item>(row.data));
      }),

    count: (query = {}) =>
      read(async ({ sql }) => {
        const { text, params } = selectCount(queryable, query);
        return Number((await sql.get(text, params))?.count);
      }),

    async put(item) {
      // Copied now, checked in the transaction: writes keep the order of the calls, whatever the caller does next.
      const json = toJson(item);
      await write((change) => store(change, json));
    },

    update: (appKey, edit) =>
      passingAppErrors((callApp) =>
        write(async (change) => {
          const key = storedKey(await currentKey(change, appKey));
          const row = await readItem(change, key);
          if (!row)
            throw new RepositoryError('NOT_FOUND', `There is no item ${JSON.stringify(appKey)} to update.`);
          const edited = await callApp(() => edit(shownItem<Item>(row.data)));
          return shownItem<Item>(await store(change, toJson(edited), key));
        }),
      ),

    delete: (key) => write(async (change) => enqueue(change, await currentKey(change, key), null)),
  };
}
