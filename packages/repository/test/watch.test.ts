import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, onTestFinished, test, vi } from 'vitest';
import { follow, ids, manual, openDb, openPosts } from './setup.ts';

const brief = ({ status, fetchStatus, data }) => [status, fetchStatus, data && ids(data)];

test('shows stored data without the network, and beside the error of a failed refresh', async () => {
  const [db, pull] = [await openDb(), manual()];
  await (
    await openPosts({ db, remote: { pull: async () => ({ items: [{ id: 1 }] }) }, now: () => 42 })
  ).refresh();
  const posts = await openPosts({ db, remote: { pull: pull.call } });
  const { states, now } = await follow(posts.watch());
  const failed = posts.refresh().catch((error) => error);
  (await pull.next()).reject(new Error('offline'));
  const error = await failed;
  expect(now()).toMatchObject({ error, updatedAt: 42 });
  const refresh = posts.refresh();
  (await pull.next()).resolve({ items: [{ id: 2 }] });
  await refresh;
  expect(states.slice(0, 3).map(brief)).toEqual([
    ['success', 'idle', [1]],
    ['success', 'fetching', [1]],
    ['error', 'idle', [1]],
  ]);
  expect(brief(now())).toEqual(['success', 'idle', [2]]);
});

test('is loading, not empty, while the first pull is on its way', async () => {
  const pull = manual();
  const posts = await openPosts({ remote: { pull: pull.call } });
  const refresh = posts.refresh();
  const states = [];
  onTestFinished(posts.watch().subscribe((state) => states.push(state)));
  (await pull.next()).resolve({ items: [{ id: 1 }] });
  await refresh;
  expect(states.map(brief)).toEqual([
    ['success', 'fetching', [1]],
    ['success', 'idle', [1]],
  ]);
});

test('a new store that syncs by itself is never shown as empty', async () => {
  const pull = manual();
  const posts = await openPosts({ remote: { pull: pull.call }, autoSync: true });
  const states = [];
  onTestFinished(posts.watch().subscribe((state) => states.push(state)));
  (await pull.next()).resolve({ items: [{ id: 1 }] });
  await posts.refresh();
  expect(states.map(({ data }) => data)).toEqual([[{ id: 1 }], [{ id: 1 }]]);
});

test('starts no pull, and shows a store that was never pulled as empty rather than loading', async () => {
  const pull = manual();
  const { now } = await follow((await openPosts({ remote: { pull: pull.call } })).watch());
  expect([...brief(now()), now().updatedAt, pull.calls]).toEqual(['success', 'idle', [], undefined, []]);
});

test.each(['abort', 'close'])('is idle after %s during the push of a sync', async (end) => {
  const [push, controller] = [manual(), new AbortController()];
  const posts = await openPosts({ remote: { push: push.call } });
  await posts.put({ id: 1 });
  const { states } = await follow(posts.watch());
  const sync = posts.sync({ signal: controller.signal }).catch(() => {});
  await push.next();
  await (end === 'close' ? posts.close() : controller.abort());
  await sync;
  expect(states.map((state) => state.fetchStatus)).toEqual(['idle', 'fetching', 'idle']);
});

test('shows a write by the time it resolves, and keeps the identity of what did not change', async () => {
  const pull = async () => ({
    items: [
      { id: 1, n: 1 },
      { id: 2, n: 2 },
    ],
  });
  const posts = await openPosts({ remote: { pull }, indexes: ['n'] });
  await posts.refresh();
  const page = await follow(posts.watch({ orderBy: 'n', limit: 2 }));
  const one = await follow(posts.watchItem(2));
  const before = page.now();
  await posts.put({ id: 3, n: 3 });
  expect(page.now()).toBe(before);
  await posts.refresh();
  expect(page.now().data).toBe(before.data);
  await posts.put({ id: 2, n: 0 });
  expect([ids(page.now().data), one.now().data]).toEqual([[2, 1], { id: 2, n: 0 }]);
  expect(page.now().data[1]).toBe(before.data[0]);
  await posts.delete(2);
  expect([ids(page.now().data), one.now().data]).toEqual([[1, 3], null]);
});

test("sees another connection's writes", async () => {
  const file = join(tempDir(), 'app.db');
  const posts = await openPosts({ db: await openDb(file), pollMs: 5 });
  const { now } = await follow(posts.watch());
  await (await openPosts({ db: await openDb(file) })).put({ id: 1 });
  await expect.poll(() => now().data).toEqual([{ id: 1 }]);
});

test('costs nothing while nobody listens, and catches up when asked', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const posts = await openPosts();
  const [watch, listener] = [posts.watch(), vi.fn()];
  watch.subscribe(listener)();
  await posts.put({ id: 1 });
  expect([listener.mock.calls.length, vi.getTimerCount()]).toEqual([0, 0]);
  watch.getSnapshot();
  await vi.advanceTimersByTimeAsync(0);
  expect(watch.getSnapshot().data).toEqual([{ id: 1 }]);
});

test('a listener that throws is reported, and fails neither the write nor other listeners', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const posts = await openPosts();
  const watch = posts.watch();
  await follow(watch);
  watch.subscribe(() => JSON.parse('not JSON'));
  const later = vi.fn();
  watch.subscribe(later);
  await posts.put({ id: 1 });
  expect(later).toHaveBeenCalledOnce();
  expect(() => vi.advanceTimersByTime(0)).toThrow(SyntaxError);
});

test('keeps its data and shows the error when the database fails', async () => {
  const db = await openDb();
  const posts = await openPosts({ db, pollMs: 5 });
  await posts.put({ id: 1 });
  const { now } = await follow(posts.watch());
  await db.close();
  await expect.poll(now).toMatchObject({ status: 'error', data: [{ id: 1 }], error: { code: 'CLOSED' } });
});

test('a large watch skips steps of a long sync, yet is current when that stalls or ends', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const last = manual();
  const echo = ({ item }) => ({ status: 'accepted', item: { ...item, sent: true } });
  const push = async (write, options) => (write.key === 390 ? last.call(write, options) : echo(write));
  const pull = async ({ cursor = 0 }) => ({
    items: Array.from({ length: 100 }, (_, n) => ({ id: 1000 + cursor * 100 + n })),
    cursor: cursor + 1,
    more: cursor < 29,
  });
  const posts = await openPosts({ remote: { push, pull } });
  for (let id = 0; id < 400; id++) await posts.put({ id });
  const [outbox, all] = [await follow(posts.watchOutbox()), await follow(posts.watch())];
  const sync = posts.sync();
  const stalled = await last.next();
  // Each write commits twice, so a watch that missed no step would have seen 780 states.
  expect(outbox.states.length).toBeLessThan(450);
  await vi.advanceTimersByTimeAsync(500);
  expect(all.now().data.filter((post) => post.sent)).toHaveLength(390);
  stalled.resolve();
  await sync;
  expect(all.states.filter(({ data }) => data.length > 400).length).toBeLessThan(10);
  expect([outbox.now().data.length, all.now().data.length]).toEqual([0, 3400]);
});
