// What users' programs do, in the current folder. A job prints what it saw as lines of JSON.
import { once } from 'node:events';
import { open, readFile } from 'node:fs/promises';
import { extractZip } from '@fileferry/archive/node';
import { download } from '@fileferry/download/node';
import { openIdentity, send, startNearby } from '@fileferry/nearby/node';
import { openPreferences } from '@fileferry/preferences/node';
import { share } from '@fileferry/provider/node';
import { createRepository } from '@fileferry/repository';
import { openSqlite } from '@fileferry/sqlite/node';

const print = (value) => process.stdout.write(`${JSON.stringify(value)}\n`);

/** Prints, and then waits for the test to send a line. */
async function handOver(value) {
  print(value);
  await once(process.stdin.resume(), 'data');
  process.stdin.pause();
}

async function openNotes(file, push) {
  const db = await openSqlite(file);
  const server = [{ id: 1, title: 'From the server' }];
  const remote = {
    pull: async () => ({ items: server }),
    push: async ({ item }) => void server.push(push(item)),
  };
  return {
    db,
    notes: await createRepository({ db, name: 'notes', key: (note) => note.id, indexes: ['title'], remote }),
  };
}

export const jobs = {
  async download(url, dir) {
    const task = download(url, { dir, connections: 4, ca: await readFile('ca.pem', 'utf8') });
    print({ bytes: (await task.result).bytes });
  },

  async dieWhileDownloading(url) {
    const task = download(url, { to: 'film.bin', rateLimit: 1_000_000 });
    task.subscribe(({ bytes }) => bytes > 1_500_000 && process.kill(process.pid, 'SIGKILL'));
    await task.result;
  },

  async resume(url) {
    const task = download(url, { to: 'film.bin' });
    await task.result;
    print({ resumedFrom: task.getSnapshot().resumedFrom });
  },

  async share(path, access) {
    const link = await share(path, { access });
    await handOver(link.url);
    await link.revoke();
    await handOver('revoked');
    await link.close();
  },

  async unzip(file, dir, overwrite) {
    print(await extractZip(file, dir, { overwrite: Boolean(overwrite) }).catch(({ code }) => ({ code })));
  },

  async holdOpen(file) {
    const handle = await open(file);
    await handOver('open');
    await handle.close();
  },

  async count(file, name) {
    const prefs = await openPreferences(file);
    await handOver('ready');
    for (let n = 0; n < 20; n++) await prefs.update('count', (count = 0) => count + 1);
    await prefs.set(name, 'Zoë');
    await prefs.close();
  },

  async readPreferences(file) {
    const prefs = await openPreferences(file);
    print(prefs.getAll());
    await prefs.close();
  },

  async dieAfterWriting(file) {
    const { notes } = await openNotes(file);
    await notes.put({ id: 2, title: 'Written offline' });
    process.kill(process.pid, 'SIGKILL');
  },

  async sync(file) {
    const { db, notes } = await openNotes(file, (item) => ({ ...item, accepted: true }));
    await notes.sync();
    const { fullfsync } = await db.get('PRAGMA fullfsync');
    print({ notes: await notes.list({ orderBy: 'title' }), unsent: await notes.outbox(), fullfsync });
    await notes.close();
    await db.close();
  },

  async receive(dir) {
    const identity = await openIdentity('identity.json');
    const device = await startNearby({ identity, port: 0, receive: { dir, onOffer: () => true } });
    await handOver([`127.0.0.1:${device.port}`, device.fingerprint]);
    await device.close();
  },

  async send(to, fingerprint, path) {
    const { files } = await send(to, [path], { fingerprint }).result;
    print(files.map(({ name }) => name));
  },
};
