import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RepositoryError } from '../src/index.ts';
import { createServer } from './server.ts';
import { follow, ids, manual, offline, openDb, openPosts, remoteOf } from './setup.ts';

describe('writing', () => {
  test('commits the row and its outbox entry together or not at all', async () => {
    const db = await openDb();
    const posts = await openPosts({ db });
    for (const table of ['fileferry_outbox', 'fileferry_items_1']) {
      await db.run(`CREATE TRIGGER fail BEFORE INSERT ON ${table} BEGIN SELECT RAISE(ABORT, 'no'); END`);
      await expect(posts.put({ id: 1 })).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
      expect([await posts.list(), await posts.outbox()]).toEqual([[], []]);
      await db.run('DROP TRIGGER fail');
    }
  });

  test('keeps the order of calls that were not awaited, and the item as it was', async () => {
    const push = vi.fn(async () => {});
    const posts = await openPosts({ remote: { push } });
    const item = { id: '7', title: 'a' };
    const writes = [posts.put(item), posts.delete(7), posts.put({ id: 'b' })];
    item.title = 'changed afterwards';
    await Promise.all([posts.sync(), ...writes]);
    expect(push.mock.calls.map(([{ op, key, item }]) => [op, key, item])).toEqual([
      ['put', '7', { id: '7', title: 'a' }],
      ['delete', 7, undefined],
      ['put', 'b', { id: 'b' }],
    ]);
    expect(ids(await posts.list())).toEqual(['b']);
  });

  test.each([[{}], [{ id: '' }], [{ id: Number.NaN }], [{ id: 1, size: 1n }], [undefined]])(
    'refuses %o',
    async (item) => {
      const posts = await openPosts();
      await expect(posts.put(item)).rejects.toMatchObject({ code: 'INVALID_ITEM' });
    },
  );

  test('keeps any text as text, and repositories apart', async () => {
    const db = await openDb();
    const text = `"; DROP TABLE x; -- ' é 🚢`;
    const item = { id: text, [text]: 'a\0b', half: '\ud83d' };
    const [odd, other] = [await openPosts({ db, name: text, indexes: [text] }), await openPosts({ db })];
    await odd.put(item);
    expect(await odd.list({ where: { [text]: 'a\0b' } })).toEqual([item]);
    expect([await other.list(), await other.outbox()]).toEqual([[], []]);
  });
});

describe('draining', () => {
  test('a write in flight when the app ends is sent again, under the same id', async () => {
    const [db, push] = [await openDb(), manual()];
    const before = await openPosts({ db, remote: { push: push.call } });
    await before.put({ id: 1 });
    const cut = before.sync().catch((error) => error.code);
    const first = await push.next();
    await before.close();
    expect(await cut).toBe('CLOSED');

    const after = await openPosts({ db, remote: { push: push.call } });
    expect(await after.outbox()).toMatchObject([{ id: first.request.id, status: 'pending', attempts: 1 }]);
    const sync = after.sync();
    const second = await push.next();
    second.resolve();
    await sync;
    expect(second.request).toEqual(first.request);
    expect(await after.outbox()).toEqual([]);
  });

  test('acknowledges only what was sent, so an edit made meanwhile follows as an update', async () => {
    const push = manual();
    const posts = await openPosts({ remote: { push: push.call } });
    await posts.put({ id: 1, title: 'A' });
    const sync = posts.sync();
    const first = await push.next();
    await posts.put({ id: 1, title: 'B' });
    first.resolve({ status: 'accepted', item: { id: 1, title: 'A', version: 1 } });
    const second = await push.next();
    expect(await posts.get(1)).toEqual({ id: 1, title: 'B' });
    expect(second.request).toMatchObject({ item: { title: 'B' }, base: { title: 'A', version: 1 } });
    expect(second.request.id).not.toBe(first.request.id);
    second.resolve();
    await sync;
  });

  test('sends each write once however many syncs and repositories ask', async () => {
    const db = await openDb();
    const push = vi.fn(() => new Promise((resolve) => setImmediate(resolve)));
    const handles = [await openPosts({ db, remote: { push } }), await openPosts({ db, remote: { push } })];
    for (let id = 0; id < 10; id++) await handles[id % 2].put({ id });
    await Promise.all([...handles, ...handles].map((posts) => posts.sync()));
    expect(push.mock.calls.map(([{ key }]) => key)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  test('a drain in a long backoff wakes when asked', async () => {
    const push = vi.fn(async () => {}).mockImplementationOnce(offline);
    const posts = await openPosts({ remote: { push }, retry: { minDelayMs: 1e9, maxDelayMs: 1e9 } });
    await posts.put({ id: 1 });
    const begunOffline = posts.sync();
    await expect.poll(() => posts.outbox()).toMatchObject([{ error: 'The request failed: offline' }]);
    await Promise.all([posts.sync(), begunOffline]);
    expect(await posts.outbox()).toEqual([]);
  });

  test('a push that never settles, or fails, holds back later writes but not the pull or the next sync', async () => {
    const push = vi.fn(async () => {}).mockImplementationOnce(manual().call);
    push.mockResolvedValueOnce(new Response('', { status: 500 }));
    const posts = await openPosts({
      remote: { push, pull: async () => ({ items: [{ id: 9 }], cursor: 'c' }) },
      timeoutMs: 10,
    });
    await posts.put({ id: 1 });
    await posts.put({ id: 2 });
    await expect(posts.sync()).rejects.toMatchObject({ code: 'TIMEOUT' });
    await expect(posts.sync()).rejects.toThrow(/500/);
    expect(ids(await posts.list())).toEqual([1, 2, 9]);
    await posts.sync();
    expect(push.mock.calls.map(([{ key }]) => key)).toEqual([1, 1, 1, 2]);
  });

  test('a server that makes up its own id leaves one item, not two', async () => {
    const made = { id: 'server-1', title: 'a' };
    const remote = {
      push: async () => ({ status: 'accepted', item: made }),
      pull: async () => ({ items: [made], cursor: 'c' }),
    };
    const posts = await openPosts({ remote });
    await posts.put({ id: 'local-1', title: 'a' });
    await posts.sync();
    expect(await posts.list()).toEqual([made]);
  });
});

describe('a refused write', () => {
  async function refused() {
    const server = createServer();
    server.set(1, { id: 1, title: 'stored' });
    const push = vi.fn(async (write) => server.push(write));
    const posts = await openPosts({ remote: { ...remoteOf(server), push } });
    await posts.put({ id: 1, invalid: true });
    await posts.put({ id: 2 });
    await posts.sync();
    return { server, push, posts, write: (await posts.outbox())[0] };
  }

  test('stays visible with its reason, is not sent again and blocks no other key', async () => {
    const { server, push, posts, write } = await refused();
    await posts.sync();
    expect(write).toMatchObject({ key: 1, status: 'refused', error: 'That item is invalid.' });
    expect(await posts.get(1)).toEqual({ id: 1, invalid: true });
    expect([ids(server.list()), push.mock.calls.length]).toEqual([[1, 2], 2]);
  });

  test("can be discarded, which shows the server's item", async () => {
    const { server, posts, write } = await refused();
    expect([await posts.discard(write.id), await posts.discard(write.id)]).toEqual([true, false]);
    expect(await posts.list()).toEqual(server.list());
  });

  test('can be retried, under a new id', async () => {
    const { push, posts, write } = await refused();
    push.mockResolvedValue(undefined);
    expect([await posts.retry(write.id), await posts.retry(write.id)]).toEqual([true, false]);
    await posts.sync();
    expect(push.mock.lastCall[0]).toMatchObject({
      item: write.item,
      id: expect.not.stringContaining(write.id),
    });
    expect(await posts.outbox()).toEqual([]);
  });

  test('is not retried over a later write to its key', async () => {
    const { server, push, posts, write } = await refused();
    await posts.put({ id: 1, title: 'corrected' });
    expect(await posts.retry(write.id)).toBe(false);
    await posts.sync();
    expect([server.list()[0].title, push.mock.calls.length]).toEqual(['corrected', 3]);
  });

  test('goes when a corrected write is accepted', async () => {
    const { server, posts } = await refused();
    await posts.put({ id: 1, title: 'corrected' });
    await posts.sync();
    expect([server.list()[0].title, await posts.outbox()]).toEqual(['corrected', []]);
  });
});

describe('many edits of one item', () => {
  test('each build on the last accepted, past refused and discarded ones', async () => {
    const push = manual();
    const posts = await openPosts({ remote: { push: push.call } });
    for (const edit of [1, 2, 3, 4, 5]) await posts.put({ id: 1, edit });
    const sync = posts.sync();
    (await push.next()).resolve();
    (await push.next()).resolve({ status: 'refused', reason: 'No.' });
    const third = await push.next();
    await posts.discard(third.request.id);
    third.resolve({ status: 'refused', reason: 'No.' });
    (await push.next()).resolve();
    (await push.next()).resolve();
    await sync;
    expect(push.calls.map(({ request }) => request.base?.edit)).toEqual([undefined, 1, 1, 1, 4]);
  });

  test('change a fixed number of rows each', async () => {
    async function rowsChangedBy(edits) {
      const db = await openDb();
      const posts = await openPosts({ db });
      for (let edit = 0; edit < edits; edit++) await posts.put({ id: 1, edit });
      await posts.sync();
      return (await db.get('SELECT total_changes() AS count')).count;
    }
    expect(await rowsChangedBy(100)).toBeLessThan(2.1 * (await rowsChangedBy(50)));
  });
});

describe('in time', () => {
  function useFakeTime() {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
  }

  test('pauses between attempts double up to a limit', async () => {
    useFakeTime();
    const times = [];
    const push = () => times.push(Date.now()) && offline();
    const posts = await openPosts({
      remote: { push },
      retry: { attempts: 5, minDelayMs: 100, maxDelayMs: 400 },
    });
    await posts.put({ id: 1 });
    const sync = expect(posts.sync()).rejects.toMatchObject({ code: 'REMOTE_FAILED' });
    await vi.advanceTimersByTimeAsync(5000);
    await sync;
    const pauses = times.slice(1).map((time, at) => time - times[at]);
    expect(
      pauses.map((pause) => [100, 200, 400].find((full) => pause >= full * 0.74 && pause <= full)),
    ).toEqual([100, 200, 400, 400]);
  });

  test('Retry-After is kept across restarts, and waited out once it is short', async () => {
    useFakeTime();
    const busy = new RepositoryError('REMOTE_FAILED', 'busy', { retryAfterMs: 100_000 });
    const options = {
      db: await openDb(),
      remote: { push: vi.fn(async () => {}).mockRejectedValueOnce(busy) },
    };
    const before = await openPosts(options);
    await before.put({ id: 1 });
    await expect(before.sync()).rejects.toBe(busy);
    const after = await openPosts(options);
    await expect(after.sync()).rejects.toThrow('Try again in 100 s');
    await vi.advanceTimersByTimeAsync(90_000);
    const sync = after.sync();
    await vi.advanceTimersByTimeAsync(9999);
    expect(options.remote.push).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(1);
    await sync;
    expect(await after.outbox()).toEqual([]);
  });

  test('automatic sync resumes after an hour, however long the Retry-After', async () => {
    useFakeTime();
    const busy = new RepositoryError('REMOTE_FAILED', 'busy', { retryAfterMs: 1e12 });
    const pull = vi.fn(async () => ({ unchanged: true })).mockRejectedValueOnce(busy);
    await openPosts({ remote: { pull }, autoSync: true });
    await vi.advanceTimersByTimeAsync(3_599_000);
    expect(pull).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(2000);
    expect(pull).toHaveBeenCalledTimes(2);
  });

  test('a slow push keeps its lease', async () => {
    useFakeTime();
    const [db, push] = [await openDb(), manual()];
    const handles = [
      await openPosts({ db, remote: { push: push.call } }),
      await openPosts({ db, remote: { push: push.call } }),
    ];
    await handles[0].put({ id: 1 });
    const syncs = Promise.all(handles.map((posts) => posts.sync()));
    await vi.advanceTimersByTimeAsync(20_000);
    (await push.next()).resolve();
    await vi.advanceTimersByTimeAsync(1000);
    await syncs;
    expect(push.calls).toHaveLength(1);
  });

  test('automatic sync follows writes, the interval, failures and the connection', async () => {
    useFakeTime();
    const listeners = new Set();
    let isOnline = true;
    const online = {
      getSnapshot: () => isOnline,
      subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
    };
    const setOnline = (value) => {
      isOnline = value;
      for (const listener of listeners) listener();
    };
    const remote = { pull: vi.fn(async () => ({ unchanged: true })), push: vi.fn(async () => {}) };
    const callsAfter = async (ms) => {
      await vi.advanceTimersByTimeAsync(ms);
      return { pulls: remote.pull.mock.calls.length, pushes: remote.push.mock.calls.length };
    };
    const posts = await openPosts({ remote, autoSync: { intervalMs: 10_000, online } });
    const outbox = await follow(posts.watchOutbox());
    expect(await callsAfter(0)).toEqual({ pulls: 1, pushes: 0 });
    await posts.put({ id: 1 });
    expect(await callsAfter(0)).toEqual({ pulls: 1, pushes: 1 });
    expect(await callsAfter(10_000)).toEqual({ pulls: 2, pushes: 1 });

    setOnline(false);
    await posts.put({ id: 2 });
    expect(await callsAfter(60_000)).toEqual({ pulls: 2, pushes: 1 });
    remote.push.mockImplementationOnce(offline);
    setOnline(true);
    expect(await callsAfter(0)).toEqual({ pulls: 3, pushes: 2 });
    expect(outbox.now()).toMatchObject({ status: 'error', data: [{ key: 2, attempts: 1 }] });
    expect(await callsAfter(250)).toEqual({ pulls: 4, pushes: 3 });
    expect(outbox.now()).toMatchObject({ status: 'success', data: [] });

    await posts.close();
    expect([listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
  });
});
