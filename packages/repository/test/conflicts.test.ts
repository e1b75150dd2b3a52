import { expect, test, vi } from 'vitest';
import { createServer } from './server.ts';
import { manual, openPosts, remoteOf } from './setup.ts';

/** We changed the title twice while someone else changed the body. */
async function conflicted(onConflict) {
  const server = createServer({ checksBase: true });
  server.set(1, { id: 1, title: 'old', body: 'old' });
  const posts = await openPosts({ remote: remoteOf(server), onConflict });
  await posts.refresh();
  for (const title of ['draft', 'mine']) await posts.put({ ...(await posts.get(1)), title });
  server.set(1, { id: 1, title: 'old', body: 'theirs' });
  return { server, posts };
}

const merge = ({ local, server }) => ({ ...server, title: local.title });

test.each([
  ['server-wins', [{ title: 'old', body: 'theirs' }]],
  ['client-wins', [{ title: 'mine', body: 'old' }]],
  [merge, [{ title: 'mine', body: 'theirs' }]],
  [() => null, []],
])('%s settles a conflict on both sides', async (onConflict, expected) => {
  const { server, posts } = await conflicted(onConflict);
  await posts.sync();
  expect(server.list()).toMatchObject(expected);
  expect([await posts.list(), await posts.outbox()]).toEqual([server.list(), []]);
});

test('a handler gets all three versions, and null for a deleted one', async () => {
  const handler = vi.fn(({ local }) => local);
  const { server, posts } = await conflicted(handler);
  server.set(1, undefined);
  await posts.sync();
  expect(handler.mock.calls).toMatchObject([
    [{ key: 1, local: { title: 'mine' }, server: null, base: { title: 'old' } }],
  ]);
  expect(server.list()).toMatchObject([{ title: 'mine' }]);
});

test('an edit made while the handler thinks is merged too', async () => {
  const handler = manual();
  const { server, posts } = await conflicted(handler.call);
  const sync = posts.sync();
  const first = await handler.next();
  await posts.put({ ...(await posts.get(1)), title: 'newest' });
  first.resolve(merge(first.request));
  const second = await handler.next();
  second.resolve(merge(second.request));
  await sync;
  expect(server.list()).toMatchObject([{ title: 'newest', body: 'theirs' }]);
});

test.each([
  [undefined, /changed on the server/],
  [() => {}, /handler failed/],
  [() => ({ id: 2 }), /another key/],
  [() => Promise.reject(new Error('oops')), /oops/],
])('with the handler %s nothing is lost, and a retry overwrites', async (onConflict, error) => {
  const { server, posts } = await conflicted(onConflict);
  await posts.sync();
  const writes = await posts.outbox();
  expect(writes).toMatchObject([
    { status: 'refused' },
    { status: 'refused', error: expect.stringMatching(error) },
  ]);
  expect(server.list()).toMatchObject([{ body: 'theirs' }]);
  await posts.retry(writes[1].id);
  await posts.sync();
  expect([server.list(), await posts.outbox()]).toMatchObject([[{ title: 'mine' }], []]);
});

test('an item that keeps changing ends the sync, and its write stays pending', async () => {
  let version = 0;
  const push = async () => ({ status: 'conflict', item: { id: 1, version: ++version } });
  const posts = await openPosts({ remote: { push }, onConflict: 'client-wins' });
  await posts.put({ id: 1 });
  await expect(posts.sync()).rejects.toThrow(/keeps changing/);
  expect(await posts.outbox()).toMatchObject([{ status: 'pending', base: { version: 5 } }]);
});

test('a conflict that no handler could end is kept as refused', async () => {
  const push = async () => ({ status: 'conflict', item: { id: 1, version: 1 } });
  const posts = await openPosts({ remote: { push }, onConflict: 'client-wins' });
  await posts.put({ id: 1 });
  await posts.sync();
  expect(await posts.outbox()).toMatchObject([
    { status: 'refused', error: expect.stringMatching(/not changed/) },
  ]);
});
