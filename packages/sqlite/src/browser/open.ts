import { createSqlDatabase, type SqlDatabaseOptions } from '../database.ts';
import { SqlError } from '../errors.ts';
import { cannotOpen } from '../opening.ts';
import type { SqlConnection, SqlDatabase } from '../port.ts';
import type { Reply, Request } from './messages.ts';

/** Options of the browser's {@link openSqlite}. */
export interface OpenBrowserSqliteOptions extends SqlDatabaseOptions {
  /**
   * A new worker that runs `@fileferry/sqlite/browser-worker`, for a bundler that does not find it by itself.
   * Closing the database ends it.
   */
  worker?: Worker;
}

function startWorker(): Worker {
  // Bundlers recognise exactly this expression.
  return new Worker(new URL('./browser-worker.js', import.meta.url), { type: 'module' });
}

function callsTo(worker: Worker): <T>(request: Request) => Promise<T> {
  let failure: Reply | undefined;
  let answer = (_reply: Reply): void => {};
  worker.addEventListener('message', ({ data }) => answer(data));
  worker.addEventListener('error', ({ message = 'its script was not found' }) => {
    const advice = 'Install @sqlite.org/sqlite-wasm, and pass `worker` if your bundler leaves workers out.';
    failure = { code: 'NO_DRIVER', message: `SQLite's worker failed: ${message}. ${advice}` };
    answer(failure);
  });
  return <T>(request: Request) =>
    new Promise<T>((resolve, reject) => {
      answer = (reply) =>
        'value' in reply ? resolve(reply.value as T) : reject(new SqlError(reply.code, reply.message));
      if (failure) answer(failure);
      else worker.postMessage(request);
    });
}

/** A wait for another tab happens in the worker, where no signal reaches, so an abort is answered here. */
function withPromptAbort(db: SqlDatabase): SqlDatabase['transaction'] {
  return (work, options = {}) =>
    new Promise((resolve, reject) => {
      const { signal } = options;
      const abort = (): void => reject(signal?.reason);
      const stopListening = (): void => signal?.removeEventListener('abort', abort);
      signal?.addEventListener('abort', abort);
      const begun: typeof work = (tx) => {
        stopListening();
        signal?.throwIfAborted();
        return work(tx);
      };
      db.transaction(begun, options).then(resolve, reject).finally(stopListening);
    });
}

/**
 * Opens or creates a database in the origin's private file system, with foreign keys on. SQLite runs in a worker
 * of its own, and several tabs may open the same name. `':memory:'` gives a private database that is never saved.
 */
export async function openSqlite(name: string, options: OpenBrowserSqliteOptions = {}): Promise<SqlDatabase> {
  const { busyTimeoutMs = 10_000 } = options;
  if (typeof name !== 'string' || name === '' || name.endsWith('-journal')) {
    throw new SqlError('INVALID_ARGUMENT', `Name the database like 'app.db', not ${JSON.stringify(name)}.`);
  }
  if (typeof Worker === 'undefined') {
    throw new SqlError(
      'NO_DRIVER',
      'There are no Web Workers here. On a server, use @fileferry/sqlite/node.',
    );
  }
  const worker = options.worker ?? startWorker();
  const call = callsTo(worker);
  const connection: SqlConnection = {
    all: (sql, params) => call({ call: 'all', sql, params }),
    get: (sql, params) => call({ call: 'get', sql, params }),
    run: (sql, params) => call({ call: 'runMany', sql, rows: [params] }),
    runMany: (sql, rows) => call({ call: 'runMany', sql, rows }),
    close: () => call<void>({ call: 'close' }).finally(() => worker.terminate()),
  };
  try {
    // The worker queues for its turn. Retrying from here would depend on timers, which hidden tabs slow down.
    // A wrong value is passed on, to be refused.
    const db = createSqlDatabase(connection, {
      ...options,
      busyTimeoutMs: Math.min(busyTimeoutMs, 0),
    });
    await call({ call: 'open', name, busyTimeoutMs });
    await db.run('PRAGMA foreign_keys = ON');
    // SQLite reads nothing until it must, and a damaged file should fail now.
    await db.get('SELECT 1 FROM sqlite_master');
    return { ...db, transaction: withPromptAbort(db) };
  } catch (cause) {
    worker.terminate();
    throw cannotOpen(name, cause);
  }
}
