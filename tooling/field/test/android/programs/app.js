import { createAndroid } from '@fileferry/android';
import { createPreferences } from '@fileferry/preferences';
import { createEncryptedStorage } from '@fileferry/preferences/encrypted';
import { createAttachmentCache, createRepository } from '@fileferry/repository';
import { codeOf, describeFileContract } from './files.ts';
import { expect, runTests, test } from './forwarding-vitest.js';
import { transport } from './host.js';

const android = createAndroid(transport);
let folders = 0;

async function listing(folder, prefix = '') {
  const found = {};
  for (const { kind, name, location } of await android.list(folder)) {
    found[prefix + name] = kind === 'file' ? await android.readText(location) : null;
    if (kind === 'folder') Object.assign(found, await listing(location, `${prefix}${name}/`));
  }
  return found;
}

describeFileContract(async () => {
  const folder = await android.makeFolder(`${(await android.getFolders()).cache}/${++folders}`);
  const at = (path) => ({ folder, path });
  return {
    android,
    folder,
    at,
    put: (path, text) => android.writeText(at(path), text),
    tree: () => listing(folder),
  };
});

test('encrypted preferences need no polyfill', async () => {
  async function open() {
    const key = await android.getEncryptionKey('secrets');
    return createPreferences({
      storage: createEncryptedStorage(android.createPreferenceStorage('secrets'), key),
    });
  }
  await (await open()).edit().putString('token', 'é😀').commit();
  expect((await open()).getString('token')).toBe('é😀');
  expect(typeof crypto).toBe('undefined');
});

test('a repository syncs, and caches an attachment', async () => {
  const db = await android.openSqlite('app.db');
  const remote = { pull: async () => ({ items: [{ id: 1, picture: globalThis.pictureUrl }] }) };
  const posts = await createRepository({ db, name: 'posts', key: (post) => post.id, remote });
  await posts.refresh();
  const pictures = await createAttachmentCache({ db, ...(await android.getAttachmentStorage()) });
  const { path } = await pictures.get((await posts.get(1)).picture);
  expect(await android.readText(path)).toBe('a picture');
});

test('a signal without a reason ends each kind of wait with CANCELLED', async () => {
  const { cache } = await android.getFolders();
  const db = await android.openSqlite(':memory:');
  const stop = new AbortController();
  const { signal } = stop;
  stop.abort();
  const waits = [
    db.transaction(async () => {}, { signal }),
    android.writeText(`${cache}/a`, 'a', { signal }),
    android.download(globalThis.pictureUrl, { dir: cache, signal }).result,
  ];
  expect(await Promise.all(waits.map(codeOf))).toEqual(['CANCELLED', 'CANCELLED', 'CANCELLED']);
});

test('a download reports progress, and a generated file is shared', async () => {
  const task = android.download(globalThis.pictureUrl, { dir: (await android.getFolders()).cache });
  let last;
  task.subscribe((snapshot) => {
    last = snapshot;
  });
  const { path } = await task.result;
  expect(last).toMatchObject({ bytes: 9 });
  await android.share({ files: [path, { name: 'a.csv', data: 'a;b' }] });
});

runTests();
