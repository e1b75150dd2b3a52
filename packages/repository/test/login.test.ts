import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RepositoryError } from '../src/index.ts';
import { follow, ids, manual, openDb, openPosts } from './setup.ts';

function guarded() {
  const server = { isSignedIn: false, requests: 0, written: [] };
  const answer = (reply) => async (request) => {
    server.requests++;
    if (!server.isSignedIn) throw new RepositoryError('REMOTE_FAILED', 'Who are you?', { status: 401 });
    return reply(request);
  };
  const remote = {
    pull: answer(() => ({ unchanged: true })),
    push: answer(({ key }) => void server.written.push(key)),
  };
  return { server, remote };
}

describe('an expired login', () => {
  test('is renewed by one call of a hook that repositories share', async () => {
    const { server, remote } = guarded();
    const login = manual();
    const onLoginExpired = login.call;
    const both = [await openPosts({ remote, onLoginExpired }), await openPosts({ remote, onLoginExpired })];
    for (const posts of both) await posts.put({ id: 1 });
    const syncs = Promise.all(both.map((posts) => posts.sync()));
    await vi.waitUntil(() => server.requests === 2, { timeout: 20_000 });
    server.isSignedIn = true;
    (await login.next()).resolve();
    await syncs;
    expect([login.calls.length, server.written]).toEqual([1, [1, 1]]);
  });

  test('pauses automatic sync until the app syncs, and keeps every write', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { server, remote } = guarded();
    const onLoginExpired = vi.fn();
    const posts = await openPosts({ remote, onLoginExpired, autoSync: true, retry: {} });
    await vi.advanceTimersByTimeAsync(1000);
    await posts.put({ id: 1 });
    await vi.advanceTimersByTimeAsync(600_000);
    expect([server.requests, onLoginExpired.mock.calls.length]).toEqual([2, 1]);
    await expect(posts.sync()).rejects.toMatchObject({ loginExpired: true });
    expect(await posts.outbox()).toMatchObject([{ status: 'pending' }]);
    server.isSignedIn = true;
    await posts.sync();
    await posts.put({ id: 2 });
    await vi.advanceTimersByTimeAsync(1);
    expect(server.written).toEqual([1, 2]);
  });
});

describe('clear', () => {
  test('refuses to lose writes, and otherwise leaves nothing of the last user', async () => {
    const db = await openDb();
    const pull = vi.fn(async () => ({ items: [{ id: 1, text: 'secret' }], cursor: 'secret' }));
    const push = async () => ({ status: 'accepted', item: { id: 'secret' } });
    const posts = await openPosts({ db, remote: { pull, push } });
    await posts.put({ id: 'secret draft' });
    await posts.sync();
    await posts.put({ id: 1, text: 'secret too' });
    const list = await follow(posts.watch());
    await expect(posts.clear()).rejects.toMatchObject({ code: 'UNSENT_WRITES' });
    expect(await posts.count()).toBe(2);
    await posts.clear({ discardUnsent: true });
    expect(list.now()).toMatchObject({ data: [], updatedAt: undefined });
    for (const { name } of await db.all("SELECT name FROM sqlite_master WHERE type = 'table'")) {
      expect(JSON.stringify(await db.all(`SELECT * FROM ${name}`))).not.toContain('secret');
    }
  });

  test('ends a sync that is pushing before it can pull', async () => {
    const [push, pull] = [manual(), manual()];
    const posts = await openPosts({ remote: { push: push.call, pull: pull.call } });
    for (const id of [1, 2]) await posts.put({ id });
    const outcome = posts.sync().catch((error) => error.code);
    const first = await push.next();
    await posts.clear({ discardUnsent: true });
    first.resolve({ status: 'accepted', item: { id: 1 } });
    expect(await outcome).toBe('CANCELLED');
    await posts.close();
    expect([first.signal.aborted, push.calls.length, pull.calls.length]).toEqual([true, 1, 0]);
  });

  test("keeps another process's pull from storing the last user's rows", async () => {
    const [db, pull] = [await openDb(), manual()];
    const [here, there] = [
      await openPosts({ db }),
      await openPosts({ db: { ...db }, remote: { pull: pull.call } }),
    ];
    const outcome = there.refresh().catch((error) => error.code);
    const request = await pull.next();
    await here.clear();
    request.resolve({ items: [{ id: 1 }] });
    expect([await outcome, await here.list()]).toEqual(['CANCELLED', []]);
  });

  test('rests automatic sync until the next write', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const posts = await openPosts({ remote: { pull: async () => ({ items: [{ id: 1 }] }) }, autoSync: true });
    await posts.clear();
    await vi.advanceTimersByTimeAsync(600_000);
    expect(await posts.list()).toEqual([]);
    await posts.put({ id: 2 });
    await vi.advanceTimersByTimeAsync(60_000);
    expect([ids(await posts.list()), await posts.outbox()]).toEqual([[1], []]);
  });
});
