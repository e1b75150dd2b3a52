import type { SqlDatabase } from '@fileferry/sqlite';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkAll, checkNumber, checkText, type RepositoryError } from './errors.ts';
import { isFields } from './item-json.ts';
import type { Key } from './key.ts';
import type { Field, IndexField } from './query.ts';
import type { Remote } from './remote.ts';

/** Two changes to one item. `null` stands for an item that is deleted or never existed. */
export interface Conflict<Item> {
  key: Key;
  /** The newest local version. */
  local: Item | null;
  server: Item | null;
  /** What both started from. */
  base: Item | null;
}

/** Returns the item to keep, or `null` to delete it. */
export type ConflictHandler<Item> = (conflict: Conflict<Item>) => Item | null | Promise<Item | null>;

/** Turns an item of one version of the app into one of the next. */
// biome-ignore lint/suspicious/noExplicitAny: each step knows the shape that it is given.
export type ItemMigration = (item: any) => unknown;

/** Pauses between attempts double from `minDelayMs` to `maxDelayMs`, with jitter. */
export interface RetryOptions {
  /** How often one `sync()` tries a write before it rejects. The write stays queued. Default 3. */
  attempts?: number;
  /** Default 250. */
  minDelayMs?: number;
  /** Also the longest Retry-After that a call waits out rather than reject. Default 30,000. */
  maxDelayMs?: number;
}

/** When to sync without being asked, besides at the start and after each write. */
export interface AutoSyncOptions {
  /** Default 60,000. `Infinity` turns the interval off. */
  intervalMs?: number;
  /** Whether the device is online. Nothing is tried while it is not, and a sync starts on reconnect. */
  online?: { subscribe(listener: () => void): () => void; getSnapshot(): boolean };
}

/** Options of `createRepository`. Items are stored as JSON. */
export interface RepositoryOptions<Item, Wire = Item, Cursor = string> {
  db: SqlDatabase;
  /** Tells this repository from others in the same database. */
  name: string;
  /** Leave it out for a read-only list whose items have no id; an item's key is then its position. */
  key?: (item: Item) => Key;
  remote: Remote<Item, Wire, Cursor>;
  /** Turns what the server sends into what is stored. */
  map?: (wire: Wire) => Item;
  /** Checks every item before it is stored, whether pulled (after `map`) or put. */
  schema?: StandardSchemaV1<unknown, Item>;
  /** A value that grows with each change of an item, across deletions too. Older pulled items are ignored. */
  version?: (item: Item) => number | string;
  /** The fields that queries may use. List several together to filter by the first and order by the last. */
  indexes?: readonly (IndexField<NoInfer<Item>> | readonly IndexField<NoInfer<Item>>[])[];
  /** Fields that hold a key, or a list of keys, of the repository of that name, as in `{ listId: 'lists' }`. */
  references?: { [Name in Field<NoInfer<Item>>]?: string };
  /** Brings stored items and unsent writes to the current shape, once, on opening. Only ever append to it. */
  migrations?: readonly ItemMigration[];
  /**
   * Called when the server wants a new login. Once it has settled the request is made again; if that fails too,
   * the sync rejects and `autoSync` pauses until the next `sync()`.
   */
  onLoginExpired?: (error: RepositoryError) => unknown;
  /** Without it, a write that conflicts is kept as refused. */
  onConflict?: 'server-wins' | 'client-wins' | ConflictHandler<NoInfer<Item>>;
  /** How long pulled data counts as fresh, so that `refresh()` does nothing. Default 0. */
  maxAgeMs?: number;
  autoSync?: boolean | AutoSyncOptions;
  retry?: RetryOptions;
  /** How long one pull or push may take. Default 60,000. */
  timeoutMs?: number;
  /** How soon another process takes over from one that died while sending. Default 5,000. */
  leaseMs?: number;
  /** How often a watch looks for changes made by other processes. Default 500. */
  pollMs?: number;
  /** The clock. Default `Date.now`. */
  now?: () => number;
}

/** The timing options, with their defaults filled in. */
export type Timing = Required<
  RetryOptions & Pick<RepositoryOptions<unknown>, 'maxAgeMs' | 'timeoutMs' | 'leaseMs' | 'pollMs' | 'now'>
>;

/** Refuses anything but an open database. */
export function checkDatabase(db: SqlDatabase): void {
  checkAll([[typeof db?.transaction === 'function', 'db must be an open database; did you await it?']]);
}

function checkShapes<Item, Wire, Cursor>(options: RepositoryOptions<Item, Wire, Cursor>): void {
  const { remote, key, map, version, now, schema, indexes = [], retry = {}, autoSync = false } = options;
  const { onConflict = 'server-wins', onLoginExpired, references = {}, migrations = [] } = options;
  const online = (autoSync as AutoSyncOptions | null)?.online;
  const isFunction = (value: unknown): boolean => typeof value === 'function';
  checkDatabase(options.db);
  checkText('name', options.name);
  checkAll([
    [isFunction(remote?.pull), 'remote.pull must be a function.'],
    ...Object.entries({ key, map, version, now, onLoginExpired, 'remote.push': remote?.push }).map(
      ([name, value]) => [value === undefined || isFunction(value), `${name} must be a function.`] as const,
    ),
    [
      !schema || isFunction(schema['~standard']?.validate),
      "schema must be a Standard Schema, such as Zod's.",
    ],
    [Array.isArray(indexes), "indexes must be a list, such as ['date']."],
    [
      isFields(references) && Object.values(references).every((name) => typeof name === 'string'),
      "references must give each field a repository's name, such as { listId: 'lists' }.",
    ],
    [Array.isArray(migrations) && migrations.every(isFunction), 'migrations must be a list of functions.'],
    [typeof retry === 'object', 'retry must be an object, such as { attempts: 5 }.'],
    [['boolean', 'object'].includes(typeof autoSync), 'autoSync must be true or { intervalMs, online }.'],
    [
      online === undefined || (isFunction(online?.subscribe) && isFunction(online.getSnapshot)),
      'autoSync.online must be a { subscribe, getSnapshot }.',
    ],
    [
      typeof onConflict === 'function' || ['server-wins', 'client-wins'].includes(onConflict),
      "onConflict must be 'server-wins', 'client-wins' or a function.",
    ],
  ]);
}

/** Checks the options and returns their timing. */
export function readOptions<Item, Wire, Cursor>(options: RepositoryOptions<Item, Wire, Cursor>): Timing {
  checkShapes(options);
  const { maxAgeMs = 0, timeoutMs = 60_000, leaseMs = 5000, pollMs = 500, now = Date.now } = options;
  const { attempts = 3, minDelayMs = 250, maxDelayMs = 30_000 } = options.retry ?? {};
  const intervalMs = (options.autoSync as AutoSyncOptions | undefined)?.intervalMs;
  const positive = { timeoutMs, leaseMs, pollMs, attempts, minDelayMs, maxDelayMs, intervalMs };
  for (const [option, value] of Object.entries(positive)) checkNumber(option, value, 1);
  checkNumber('maxAgeMs', maxAgeMs, 0);
  return { maxAgeMs, timeoutMs, leaseMs, pollMs, now, attempts, minDelayMs, maxDelayMs };
}
