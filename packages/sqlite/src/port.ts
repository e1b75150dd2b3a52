/** A value that can be bound or read. Numbers are doubles; text may not contain U+0000. */
export type SqlValue = null | number | string | Uint8Array;

/** One row of a result, by column name. */
export type SqlRow = Record<string, SqlValue>;

/** Runs statements: one per call, with a value for each `?` or `?1`. */
export interface SqlExecutor {
  /** Reads every row of a query. */
  all<Row = SqlRow>(sql: string, params?: readonly SqlValue[]): Promise<Row[]>;
  /** Reads the first row of a query, or `undefined` when it has none. */
  get<Row = SqlRow>(sql: string, params?: readonly SqlValue[]): Promise<Row | undefined>;
  /** Writes. `changes` counts the rows inserted, updated or deleted. */
  run(sql: string, params?: readonly SqlValue[]): Promise<{ changes: number }>;
  /** Runs one statement for each list of values, all or nothing. `changes` is their total. */
  runMany(sql: string, rows: readonly (readonly SqlValue[])[]): Promise<{ changes: number }>;
}

/**
 * An open SQLite database. Writes happen in the order of the calls. A read sees only what is committed
 * and may overtake a write that is still waiting, so await a write before reading it back.
 */
export interface SqlDatabase extends SqlExecutor {
  /**
   * Runs `work` once, holding the write lock, and commits when it resolves. Everything is rolled back if it
   * rejects or if any of its statements fails, even one whose error it caught. Inside, use `tx` and not the
   * database. `signal` cancels the wait for the lock. `foreignKeys: false` turns their checks and cascades off
   * for this transaction alone.
   */
  transaction<T>(
    work: (tx: SqlExecutor) => Promise<T>,
    options?: { signal?: AbortSignal; foreignKeys?: false },
  ): Promise<T>;
  /** Lets earlier calls finish, then closes. Later calls reject with `CLOSED`; a second close does nothing. */
  close(): Promise<void>;
}

/**
 * What a driver supplies: one connection, synchronous or not. It gets one call at a time, with values
 * already checked, and may throw its own errors as long as they keep SQLite's wording.
 */
export interface SqlConnection {
  all(sql: string, params: readonly SqlValue[]): SqlRow[] | Promise<SqlRow[]>;
  /** Returns the number of changed rows. Also receives `BEGIN IMMEDIATE`, `COMMIT` and `ROLLBACK`. */
  run(sql: string, params: readonly SqlValue[]): number | Promise<number>;
  /** A faster way to the first row, if the driver has one. */
  get?(sql: string, params: readonly SqlValue[]): SqlRow | undefined | Promise<SqlRow | undefined>;
  /** A faster way to repeat `run`, such as one trip across a bridge. Always called inside a transaction. */
  runMany?(sql: string, rows: readonly (readonly SqlValue[])[]): number | Promise<number>;
  close(): void | Promise<void>;
}
