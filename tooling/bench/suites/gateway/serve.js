// node serve.js gateway|box|tus|send|sirv FOLDER. Plain JavaScript, so that no loader adds to what is measured.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';

const [contender, root] = process.argv.slice(2);

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

async function link(access) {
  const { createGrants } = await import('@fileferry/grants');
  const { openSqliteStore } = await import('@fileferry/grants/sqlite');
  const { share } = await import('@fileferry/provider/node');
  const { openSqlite } = await import('@fileferry/sqlite/node');
  const db = await openSqlite(join(process.env.FILEFERRY_HOME, 'links.db'));
  return (await share(root, { access, grants: createGrants({ store: await openSqliteStore(db) }) })).url;
}

const contenders = {
  gateway: () => link('read'),
  box: () => link('write'),
  async tus() {
    const [{ Server }, { FileStore }] = [await import('@tus/server'), await import('@tus/file-store')];
    const server = new Server({ path: '/files', datastore: new FileStore({ directory: root }) });
    return `${await listen((request, response) => server.handle(request, response))}/files`;
  },
  async send() {
    const { default: send } = await import('send');
    return listen((request, response) => send(request, request.url, { root }).pipe(response));
  },
  async sirv() {
    const { default: sirv } = await import('sirv');
    return listen(sirv(root, { etag: true }));
  },
};

console.log(await contenders[contender]());
