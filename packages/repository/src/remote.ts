import type { Key } from './key.ts';

/** What a pull is told about the stored data. */
export interface PullRequest<Cursor = string> {
  /** The cursor of the last page stored, or `undefined` at first. */
  cursor: Cursor | undefined;
  /** The `etag` of the stored snapshot, while it still describes the stored data. */
  etag: string | undefined;
  signal: AbortSignal;
}

/**
 * The server's answer to a pull. Plain `{ items }`, when no cursor is stored, is a snapshot: it replaces
 * everything. With a `cursor` or `deleted` it is a page of changes.
 */
export type PullResult<Wire, Cursor = string> =
  | {
      items: readonly Wire[];
      /** Keys to remove, after `items` are stored. */
      deleted?: readonly Key[];
      /** Where the next pull continues: any JSON value. */
      cursor?: Cursor | null;
      /** Whether another page is ready now. */
      more?: boolean;
      /** Makes this page and those that follow it a snapshot, stored when the last has arrived. */
      snapshot?: boolean;
      /** Identifies a snapshot, so that the next pull can answer `unchanged`. */
      etag?: string;
      /** How many items the whole snapshot has. One that ends with fewer than its first page said is refused. */
      total?: number;
    }
  | { unchanged: true };

/** A local change on its way to the server. */
export type Write<Item> = {
  /** The idempotency key: the same on every attempt, also after a restart. */
  id: string;
  key: Key;
  /** The server's item that this change was made to, if it had one. */
  base: Item | undefined;
} & ({ op: 'put'; item: Item } | { op: 'delete'; item?: undefined });

/** A write in the outbox. */
export type UnsentWrite<Item> = Write<Item> & {
  /** A refused write is not sent again until the app calls `retry`. */
  status: 'pending' | 'refused';
  attempts: number;
  /** Why it was refused, or why the last attempt failed. */
  error: string | undefined;
};

/** The server's verdict on a write. */
export type PushResult<Wire> =
  /** `item` is the item as the server now has it, if the server says, perhaps under a key of its own choice. */
  | { status: 'accepted'; item?: Wire }
  /** Someone else changed it first. `item` is the server's, or `null` if it was deleted. */
  | { status: 'conflict'; item: Wire | null }
  /** Sending it again would not help. */
  | { status: 'refused'; reason: string };

/** The server, as a repository sees it. */
export interface Remote<Item, Wire = Item, Cursor = string> {
  pull(request: PullRequest<Cursor>): Promise<PullResult<Wire, Cursor>>;
  /**
   * Sends one write. Resolving with nothing means accepted; rejecting means "try again later".
   * Without `push` the repository is read-only. `previous` is the item that the app edited, for sending only what
   * changed; it differs from `base` when the write was queued behind another.
   */
  push?(
    write: Write<Item>,
    options: { signal: AbortSignal; previous?: Item },
  ): Promise<PushResult<Wire> | undefined> | Promise<void>;
}
