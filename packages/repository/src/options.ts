import type { SqlDatabase } from '@fileferry/sqlite';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkNumber, RepositoryError } from './errors.ts';
import type { Key } from './key.ts';
import type { Field } from './query.ts';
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
  indexes?: readonly (Field<NoInfer<Item>> | readonly Field<NoInfer<Item>>[])[];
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

/** Checks the options and returns their timing. */
export function readOptions<Item, Wire, Cursor>(options: RepositoryOptions<Item, Wire, Cursor>): Timing {
  const { maxAgeMs = 0, timeoutMs = 60_000, leaseMs = 5000, pollMs = 500, now = Date.now } = options;
  const { attempts = 3, minDelayMs = 250, maxDelayMs = 30_000 } = options.retry ?? {};
  const { name, remote, key, onConflict = 'server-wins', autoSync } = options;
  const requirements: [met: boolean, message: string][] = [
    [typeof options.db?.transaction === 'function', 'db must be an open database; did you await it?'],
    [typeof name === 'string' && name !== '', 'name must be non-empty text.'],
    [typeof remote?.pull === 'function', 'remote.pull must be a function.'],
    [key === undefined || typeof key === 'function', 'key must be a function, such as (item) => item.id.'],
    [
      typeof onConflict === 'function' || ['server-wins', 'client-wins'].includes(onConflict),
      "onConflict must be 'server-wins', 'client-wins' or a function.",
    ],
  ];
  for (const [met, message] of requirements) if (!met) throw new RepositoryError('INVALID_OPTION', message);
  const intervalMs = typeof autoSync === 'object' ? autoSync.intervalMs : undefined;
  const positive = { timeoutMs, leaseMs, pollMs, attempts, minDelayMs, maxDelayMs, intervalMs };
  for (const [option, value] of Object.entries(positive)) checkNumber(option, value, 1);
  checkNumber('maxAgeMs', maxAgeMs, 0);
  return { maxAgeMs, timeoutMs, leaseMs, pollMs, now, attempts, minDelayMs, maxDelayMs };
}
