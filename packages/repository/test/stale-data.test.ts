import { describe, expect, test, vi } from 'vitest';
import { createServer } from './server.ts';
import { ids, manual, offline, openDb, openPosts, remoteOf } from './setup.ts';

const version = (post) => post.version;

describe.each(['snapshot', 'latest'])('pulling from a %s feed', (feed) => {
  test('a refresh that beats the outbox leaves pending writes on top', async () => {
    const server = createServer({ feed });
    for (const id of [1, 2, 3]) server.set(id, { id, title: 'theirs' });
    const posts = await openPosts({ remote: remoteOf(server), indexes: ['title'] });
    await posts.put({ id: 1, title: 'mine' });
    await posts.delete(2);
    await posts.put({ id: 4, title: 'mine' });
    await posts.refresh();
    expect(ids(await posts.list())).toEqual([1, 3, 4]);
    expect(ids(await posts.list({ where: { title: 'mine' } }))).toEqual([1, 4]);

    for (const { id } of await posts.outbox()) await posts.discard(id);
    expect(await posts.list()).toEqual(server.list());
  });

  test('a reply from before a write that another process has since sent does not undo it', async () => {
    const [server, db, pull] = [createServer({ feed }), await openDb(), manual()];
    server.set(1, { id: 1, title: 'old' });
    const reader = await openPosts({ db, remote: { pull: pull.call } });
    const writer = await openPosts({
      db,
      remote: { ...remoteOf(server), pull: offline },
    });
    const refresh = reader.refresh();
    const late = await pull.next();
    const lateReply = server.pull(late.request);
    await writer.put({ id: 1, title: 'new' });
    await writer.sync().catch(() => {});
    late.resolve(lateReply);
    const again = await Promise.race([pull.next(), refresh]);
    expect(await reader.get(1)).toMatchObject({ title: 'new' });
    again?.resolve(server.pull(again.request));
    await refresh;
  });

  test('replies that land out of order keep the newer', async () => {
    const [server, db, pull] = [createServer({ feed }), await openDb(), manual()];
    server.set(1, { id: 1, title: 'old' });
    const slow = await openPosts({ db, remote: { pull: pull.call } });
    const refresh = slow.refresh();
    const late = await pull.next();
    const lateReply = server.pull(late.request);
    server.set(1, { id: 1, title: 'new' });
    await (await openPosts({ db, remote: remoteOf(server) })).refresh();
    late.resolve(lateReply);
    const again = await pull.next();
    expect(await slow.get(1)).toMatchObject({ title: 'new' });
    again.resolve(server.pull(again.request));
    await refresh;
  });

  test('a change that someone made after our unanswered write wins in the end', async () => {
    const server = createServer({ feed });
    const push = vi
      .fn(async (write) => server.push(write))
      .mockImplementationOnce(async (write) => {
        server.push(write);
        server.set(1, { id: 1, title: 'theirs, later' });
        throw new Error('The reply was lost.');
      });
    const posts = await openPosts({ remote: { ...remoteOf(server), push } });
    await posts.put({ id: 1, title: 'mine' });
    await expect(posts.sync()).rejects.toThrow(/lost/);
    await posts.sync();
    expect(await posts.get(1)).toMatchObject({ title: 'theirs, later' });
  });
});

test('a late page that holds a change made after ours is asked for again, not passed over', async () => {
  const [server, db, pull] = [createServer(), await openDb(), manual()];
  const reader = await openPosts({ db, remote: { pull: pull.call } });
  const writer = await openPosts({ db, remote: { ...remoteOf(server), pull: offline } });
  const refresh = reader.refresh();
  const late = await pull.next();
  await writer.put({ id: 1, title: 'mine' });
  await writer.sync().catch(() => {});
  server.set(1, { id: 1, title: 'theirs, later' });
  late.resolve(server.pull(late.request));
  const again = await Promise.race([pull.next(), refresh]);
  again?.resolve(server.pull(again.request));
  await refresh;
  expect(await reader.list()).toEqual(server.list());
});

test('sync does not wait for a pull that began before its push', async () => {
  const pull = manual();
  const posts = await openPosts({ remote: { pull: pull.call } });
  const refresh = posts.refresh();
  const late = await pull.next();
  await posts.put({ id: 1, title: 'new' });
  const sync = posts.sync();
  (await pull.next()).resolve({ items: [{ id: 1, title: 'new' }] });
  await Promise.all([sync, refresh]);
  late.resolve({ items: [{ id: 1, title: 'old' }] });
  expect(late.signal.aborted).toBe(true);
  expect(await posts.get(1)).toEqual({ id: 1, title: 'new' });
});

test.each([undefined, 'cursor'])(
  'an older version from a lagging replica is ignored (%s)',
  async (cursor) => {
    const pull = vi.fn().mockResolvedValueOnce({
      items: [
        { id: 1, version: 5 },
        { id: 2, version: 5 },
      ],
      cursor,
    });
    pull.mockResolvedValue({
      items: [
        { id: 1, version: 4 },
        { id: 2, version: 6 },
      ],
      cursor,
    });
    const posts = await openPosts({ remote: { pull }, version });
    await posts.refresh();
    await posts.refresh();
    expect(await posts.list()).toEqual([
      { id: 1, version: 5 },
      { id: 2, version: 6 },
    ]);
  },
);

test('the echo of our own create does not revive an item we have deleted, but a newer one does', async () => {
  const server = createServer();
  let items = [];
  const posts = await openPosts({
    remote: { ...remoteOf(server), pull: async () => ({ items, cursor: 'c' }) },
    version,
  });
  await posts.put({ id: 1 });
  await posts.sync();
  items = server.list();
  await posts.delete(1);
  await posts.refresh();
  expect(await posts.list()).toEqual([]);
  await posts.sync();
  await posts.refresh();
  expect(await posts.list()).toEqual([]);
  items = [server.set(1, { id: 1 })];
  await posts.refresh();
  expect(await posts.list()).toEqual(items);
});
