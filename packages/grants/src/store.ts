/** A small JSON object that an application keeps with a grant. */
export type GrantNotes = Readonly<Record<string, unknown>>;

/** A grant as it is stored: plain JSON. Masks hold 1 for read and 2 for write; times are epoch milliseconds. */
export interface GrantRecord {
  readonly id: string;
  /** Goes up by one with every change. */
  readonly revision: number;
  readonly to: string;
  /** Always resolved. */
  readonly uri: string;
  readonly prefix: boolean;
  /** The mask that holds while the lease of `session` runs. */
  readonly temporary: number;
  /** The mask that holds across restarts. */
  readonly persisted: number;
  readonly persistable: boolean;
  readonly session?: string;
  /** The grants from which read and write were passed on. */
  readonly readFrom?: string;
  readonly writeFrom?: string;
  readonly createdAt: number;
  readonly expiresAt?: number;
  readonly usesLeft?: number;
  /** When the record may be removed. */
  readonly sweepAt?: number;
  readonly notes?: GrantNotes;
}

/** The look-ups of a store. Except for `all`, each should cost what it returns, not what is stored. */
export type GrantQuery =
  | { by: 'all' }
  | { by: 'id'; id: string }
  /** One recipient's records; with `uris`, those on exactly these URIs. */
  | { by: 'holder'; to: string; uris?: readonly string[] }
  /** Records on `uri` or below it. */
  | { by: 'subtree'; uri: string }
  /** Records whose `readFrom` or `writeFrom` is `id`. */
  | { by: 'source'; id: string }
  | { by: 'session'; session: string }
  /** At most `limit` records whose `sweepAt` is `at` or earlier. */
  | { by: 'due'; at: number; limit: number };

/** An insertion (no `before`), a replacement, or a removal (no `after`). */
export type GrantChange =
  { before?: undefined; after: GrantRecord } | { before: GrantRecord; after?: GrantRecord };

/** Where grants are kept. A store knows no rules: it finds records and swaps them atomically. */
export interface GrantStore {
  /** The matching records, each once, in any order. */
  find(query: GrantQuery): Promise<GrantRecord[]>;
  /**
   * Applies all of the changes, or none: it gives false when a `before` is no longer the stored revision
   * or an inserted id is taken. No id appears twice.
   */
  commit(changes: readonly GrantChange[]): Promise<boolean>;
  /** When the session's lease runs out; undefined for an unknown session. */
  getLease(session: string): Promise<number | undefined>;
  /** Sets that time, or with undefined forgets the session. */
  setLease(session: string, until: number | undefined): Promise<void>;
  /** The sessions whose lease ran out at `at` or earlier. */
  findLapsedSessions(at: number): Promise<string[]>;
}

/** The record that a change is about. */
export function subjectOf(change: GrantChange): GrantRecord {
  return change.before === undefined ? change.after : change.before;
}

/** The ids of the grants that `record` was passed on from, each once. */
export function sourcesOf(record: GrantRecord): string[] {
  return [...new Set([record.readFrom, record.writeFrom])].filter((id) => id !== undefined);
}
