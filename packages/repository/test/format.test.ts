import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test, vi } from 'vitest';
import { openAttachmentCache } from '../src/node.ts';
import { createRestRemote } from '../src/rest.ts';
import { scripted } from './http-server.ts';
import { ids, offline, openDb, openPosts } from './setup.ts';

async function openSample() {
  const dir = tempDir();
  cpSync(join(repoRoot, 'tooling/formats/repository-v1'), dir, { recursive: true });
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
