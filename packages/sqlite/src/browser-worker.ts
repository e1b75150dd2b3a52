// The script of the worker that `@fileferry/sqlite/browser` starts for each open database.
import loadSqlite from '@sqlite.org/sqlite-wasm';
import type { Reply, Request } from './browser/messages.ts';
import { createSharedFiles, type SharedFiles } from './browser/shared-files.ts';
import { installVfs } from './browser/vfs.ts';
import { connect, type WasmConnection } from './browser/wasm-driver.ts';
import { SqlError, toSqlError } from './errors.ts';

let connection: WasmConnection;
let files: SharedFiles | undefined;

function withFiles<T>(work: () => T): T | Promise<T> {
  return files ? files.use(work) : work();
}

async function open(name: string, busyTimeoutMs: number): Promise<void> {
  // SQLite's own OPFS back ends would each start one more worker.
  const unused = { opfs: true, 'opfs-wl': true, 'opfs-sahpool': true, kvvfs: true };
  Object.assign(globalThis, { sqlite3ApiConfig: { disable: { vfs: unused } } });
  const sqlite = await loadSqlite().catch((cause) => {
    throw new SqlError('NO_DRIVER', `sqlite3.wasm could not be loaded. Serve it beside the worker. ${cause}`);
  });
  if (name === ':memory:') {
    connection = connect(sqlite, { filename: name });
    return;
  }
  files = await createSharedFiles(name, busyTimeoutMs, () => connection?.isInTransaction() ?? false);
  const location = installVfs(sqlite, files.handleOf);
  await files.use(() => {
    connection = connect(sqlite, location);
  });
}

function answer(request: Request): unknown {
  switch (request.call) {
    case 'open':
      return open(request.name, request.busyTimeoutMs);
    case 'runMany':
      return withFiles(() => connection.runMany(request.sql, request.rows));
    case 'all':
      return withFiles(() => connection.read(request.sql, request.params));
    case 'get':
      return withFiles(() => connection.read(request.sql, request.params, 1)[0]);
    case 'close':
      // Between transactions SQLite holds nothing that is not in the file.
      return files?.release();
  }
}

addEventListener('message', async ({ data }) => {
  let reply: Reply;
  try {
    reply = { value: await answer(data) };
  } catch (cause) {
    const { code, message } = toSqlError(cause);
    reply = { code, message };
  }
  postMessage(reply);
});
