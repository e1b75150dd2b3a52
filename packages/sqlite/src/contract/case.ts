import type { SqlErrorCode } from '../errors.ts';
import type { SqlDatabase, SqlExecutor } from '../port.ts';

/** One rule of the port. */
export interface SqlContractCase {
  name: string;
  /**
   * Rejects when the rule is broken. `open` must open a database that is empty at first, and the same one
   * again on a later call. The case closes what it opens.
   */
  run(open: () => Promise<SqlDatabase>): Promise<void>;
}

/** A case that starts with an empty table `notes (id, text)`. */
export function rule(
  name: string,
  check: (db: SqlDatabase, reopen: () => Promise<SqlDatabase>) => Promise<void>,
): SqlContractCase {
  return {
    name,
    async run(open) {
      let db = await open();
      try {
        await db.run('CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT)');
        await check(db, async () => {
          await db.close();
          db = await open();
          return db;
        });
      } finally {
        await db.close();
      }
    },
  };
}

/** Adds a row to `notes`. */
export function addNote(db: SqlExecutor, id: number): Promise<unknown> {
  return db.run('INSERT INTO notes (id) VALUES (?)', [id]);
}

/** The ids in `notes`, in order. */
export async function noteIds(db: SqlExecutor): Promise<number[]> {
  return (await db.all<{ id: number }>('SELECT id FROM notes ORDER BY id')).map((row) => row.id);
}

function show(value: unknown): string {
  return JSON.stringify(value, (_, part) => {
    if (part instanceof Uint8Array) return `bytes(${part.join()})`;
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** Throws unless both values have the same content. */
export function expectEqual(actual: unknown, expected: unknown): void {
  const [got, wanted] = [show(actual), show(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted?.slice(0, 500)} but got ${got?.slice(0, 500)}`);
}

/** Throws unless `call` rejects with a `SqlError` of this code. */
export async function expectFailure(call: Promise<unknown>, code: SqlErrorCode): Promise<void> {
  const outcome = await call.then(
    () => 'success',
    (error) => (error?.name === 'SqlError' && error.code === code ? code : `${error?.code} (${error})`),
  );
  expectEqual(outcome, code);
}
