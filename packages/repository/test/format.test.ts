import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test, vi } from 'vitest';
import { openAttachmentCache } from '../src/node.ts';
import { createRestRemote } from '../src/rest.ts';
import { scripted } from './http-server.ts';
import { ids, offline, openDb, openPosts } from './setup.ts';

async function openSample(version = 1) {
  const dir = tempDir();
  cpSync(join(repoRoot, `tooling/formats/repository-v${version}`), dir, { recursive: true });
  return { dir, db: await openDb(join(dir, 'app.db')) };
}

test('version 1 opens with its items, indexes, cursor and outbox, and goes on syncing', async () => {
  const { db } = await openSample();
  const server = await scripted([204], [204], [200, { items: [], cursor: 'next' }]);
  const posts = await openPosts({
    db,
    indexes: ['title'],
    remote: createRestRemote({ url: `${server.origin}/posts` }),
  });
  expect(await posts.list({ orderBy: 'title' })).toEqual([
    { id: 'new', title: 'pending' },
    { id: 3, title: 'pulled é' },
    { id: 1, title: 'refused' },
  ]);
  const [refused, ...pending] = await posts.outbox();
  expect(refused).toMatchObject({ key: 1, status: 'refused', base: { title: 'one' } });
  await posts.discard(refused.id);
  await posts.sync();
  expect(server.lines()).toEqual(['DELETE /posts/2', 'PUT /posts/new', 'GET /posts?cursor=c1']);
  expect(server.requests.slice(0, 2).map(({ headers }) => headers['idempotency-key'])).toEqual(ids(pending));
  expect(await posts.get(1)).toEqual({ id: 1, title: 'one' });
});

test('version 1 opens with its snapshot and its attachments', async () => {
  const { db, dir } = await openSample();
  const pull = vi.fn(async () => ({ unchanged: true }));
  const urls = await openPosts({ db, name: 'urls', key: undefined, remote: { pull } });
  await urls.refresh();
  expect([await urls.list(), pull.mock.lastCall[0].etag]).toEqual([['b.txt', 'a.txt'], '"v1"']);
  const cache = await openAttachmentCache({ db, dir: join(dir, 'attachments'), download: offline });
  expect(readFileSync((await cache.get('https://example.com/a.txt')).path, 'utf8')).toBe('attached\n');
});

test("version 1's items and unsent writes take an app's first migration", async () => {
  const { db } = await openSample();
  const posts = await openPosts({ db, migrations: [({ title, ...rest }) => ({ ...rest, name: title })] });
  expect((await posts.outbox()).map(({ item }) => item?.name)).toEqual(['refused', undefined, 'pending']);
  expect(await posts.get(3)).toEqual({ id: 3, name: 'pulled é' });
});

test('version 2 opens with its new keys, stripped fields and waiting writes', async () => {
  const { db } = await openSample(2);
  const push = vi.fn(async ({ item }) => ({
    status: 'accepted',
    item: { ...item, id: Number(item.id) || 2 },
  }));
  const lists = await openPosts({ db, name: 'lists', remote: { push } });
  const indexes = [{ field: 'title', ignoreCase: true }];
  const tasks = await openPosts({ db, name: 'tasks', indexes, migrations: [offline], remote: { push } });
  expect(await lists.get('home')).toEqual({ id: 1 });
  expect(await tasks.list({ search: 'ecrire' })).toEqual([{ id: 5, title: 'Écrire', list: 'work' }]);
  await lists.retry((await lists.outbox())[0].id);
  await tasks.sync();
  expect(push.mock.lastCall[0].item).toEqual({ id: 5, title: 'Écrire', list: 2, color: 'red' });
});

test('a newer version is refused', async () => {
  const { db, dir } = await openSample();
  await db.run('UPDATE fileferry_migrations SET version = 99');
  const refusal = {
    name: 'RepositoryError',
    code: 'NEWER_FORMAT',
    message: expect.stringContaining('version 99'),
  };
  await expect(openPosts({ db })).rejects.toMatchObject(refusal);
  await expect(openAttachmentCache({ db, dir, download: offline })).rejects.toMatchObject(refusal);
});
