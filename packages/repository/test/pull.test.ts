import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createServer } from './server.ts';
import { ids, manual, offline, openDb, openPosts, remoteOf } from './setup.ts';

const replying = (...replies) => ({ pull: vi.fn(async () => replies.shift() ?? offline()) });

describe('snapshots', () => {
  test("replace what is stored and keep the server's order", async () => {
    const remote = replying(
      { items: [{ id: 3 }, { id: 1 }, { id: 2 }] },
      { items: [{ id: 4 }, { id: 3 }] },
      { items: [] },
    );
    const posts = await openPosts({ remote });
    for (const expected of [[3, 1, 2], [4, 3], []]) {
      await posts.refresh();
      expect(ids(await posts.list())).toEqual(expected);
    }
  });

  test('hold lists without ids, repeats included, read-only', async () => {
    const remote = replying({ items: ['b', 'a', 'b'] }, { items: ['c'] }, { items: ['d'], cursor: '1' });
    const urls = await openPosts({ remote, key: undefined });
    await urls.refresh();
    expect(await urls.list()).toEqual(['b', 'a', 'b']);
    await urls.refresh();
    await expect(urls.refresh()).rejects.toThrow(/needs the `key` option/);
    await expect(urls.put('d')).rejects.toMatchObject({ code: 'READ_ONLY' });
    expect(await urls.list()).toEqual(['c']);
  });

  test('of several pages are stored whole or not at all', async () => {
    const first = { items: ['a'], snapshot: true, cursor: 'two', more: true };
    const remote = replying({ items: ['old'] }, first, undefined, first, { items: ['b'] });
    const urls = await openPosts({ remote, key: undefined });
    await urls.refresh();
    await expect(urls.refresh()).rejects.toThrow(/offline/);
    expect(await urls.list()).toEqual(['old']);
    await urls.refresh();
    expect(await urls.list()).toEqual(['a', 'b']);
  });

  test('are asked for by their etag until a write is accepted', async () => {
    const list = { items: [{ id: 1 }], etag: 'one' };
    const remote = replying(list, { unchanged: true }, { unchanged: true }, list);
    const posts = await openPosts({ remote });
    for (const _ of [1, 2, 3]) await posts.refresh();
    expect(ids(await posts.list())).toEqual([1]);
    await posts.put({ id: 2 });
    await posts.sync();
    expect(remote.pull.mock.calls.map(([{ etag }]) => etag)).toEqual([undefined, 'one', 'one', undefined]);
    expect(ids(await posts.list())).toEqual([1]);
  });
});

describe('pages of changes', () => {
  test('add, replace and delete', async () => {
    const server = createServer({ pageSize: 7 });
    for (let id = 1; id <= 30; id++) server.set(id, { id });
    const posts = await openPosts({ remote: remoteOf(server) });
    await posts.refresh();
    server.set(2, undefined);
    server.set(3, { id: 3, title: 'new' });
    await posts.refresh();
    expect(await posts.list()).toEqual(server.list());
  });

  test('continue after a cut, in a later run, from the last page stored', async () => {
    const db = await openDb();
    const before = await openPosts({
      db,
      remote: replying({ items: [{ id: 1 }], cursor: { at: 0 }, more: true }),
    });
    await expect(before.refresh()).rejects.toMatchObject({ code: 'REMOTE_FAILED' });
    const remote = replying({ items: [{ id: 2 }] }, { items: [] });
    const after = await openPosts({ db, remote });
    await after.refresh();
    await after.refresh();
    expect(remote.pull.mock.calls.map(([{ cursor }]) => cursor)).toEqual([{ at: 0 }, { at: 0 }]);
    expect(ids(await after.list())).toEqual([1, 2]);
  });

  test('commit with their cursor or not at all', async () => {
    const db = await openDb();
    const page = { items: [{ id: 1 }], cursor: 'one' };
    const remote = replying(page, page);
    const posts = await openPosts({ db, remote });
    await db.run(
      "CREATE TRIGGER fail BEFORE UPDATE ON fileferry_repositories BEGIN SELECT RAISE(ABORT, 'no'); END",
    );
    await expect(posts.refresh()).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
    expect(await posts.list()).toEqual([]);
    await db.run('DROP TRIGGER fail');
    await posts.refresh();
    expect(remote.pull.mock.lastCall[0].cursor).toBeUndefined();
  });

  test.each([false, true])('that go round in a circle end with an error (snapshot: %s)', async (snapshot) => {
    const pull = async ({ cursor }) => ({
      items: [],
      cursor: cursor === 'a' ? 'b' : 'a',
      more: true,
      snapshot,
    });
    const posts = await openPosts({ remote: { pull } });
    await expect(posts.refresh()).rejects.toThrow(/repeats an earlier cursor/);
  });
});

test.each([
  [null, /no list of `items`/],
  [{ items: 'abc' }, /no list of `items`/],
  [{ items: [{ id: 2 }, null] }, /Item 2 .* it is null/],
  [{ items: [{ id: 2 }, { title: 'no id' }] }, /Item 2 .* not undefined/],
  [{ items: [{ id: 'half \ud83d' }] }, /well-formed/],
  [{ items: [], more: true }, /no cursor/],
  [{ items: [], deleted: [{ id: 1 }] }, /not a key/],
])('the bad reply %j leaves stored data whole', async (reply, message) => {
  const pull = vi
    .fn()
    .mockResolvedValueOnce({ items: [{ id: 1 }] })
    .mockResolvedValue(reply);
  const posts = await openPosts({ remote: { pull } });
  await posts.refresh();
  await expect(posts.refresh()).rejects.toMatchObject({
    code: 'BAD_RESPONSE',
    message: expect.stringMatching(message),
  });
  expect(await posts.list()).toEqual([{ id: 1 }]);
});

test.each([
  ['synchronous', z.object({ id: z.number(), title: z.string() })],
  ['asynchronous', z.object({ id: z.number(), title: z.string().refine(async () => true) })],
])('items are mapped, then checked by a %s schema, as are puts', async (_, schema) => {
  const remote = replying({ items: [{ post_id: 1, name: 'a' }] }, { items: [{ post_id: 2, name: 5 }] });
  const posts = await openPosts({
    remote,
    schema,
    map: (wire) => ({ id: wire.post_id, title: wire.name, extra: 1 }),
  });
  await posts.refresh();
  await expect(posts.refresh()).rejects.toThrow(/Item 1 .*title: .*expected string/);
  await expect(posts.put({ id: 3 })).rejects.toMatchObject({ code: 'INVALID_ITEM' });
  expect(await posts.list()).toEqual([{ id: 1, title: 'a' }]);
  expect(await posts.outbox()).toEqual([]);
});

describe('refresh', () => {
  test('leaves fresh data alone, across restarts, unless forced or the clock went back', async () => {
    let time = 10_000;
    const pull = vi.fn(async () => ({ items: [] }));
    const options = { db: await openDb(), remote: { pull }, maxAgeMs: 1000, now: () => time };
    const steps = [
      [10_000, false, 1],
      [10_999, false, 1],
      [10_999, true, 2],
      [11_999, false, 3],
      [5, false, 4],
    ];
    for (const [at, force, pulls] of steps) {
      time = at;
      await (await openPosts(options)).refresh({ force });
      expect(pull).toHaveBeenCalledTimes(pulls);
    }
  });

  test('shares one request, which goes on until the last caller cancels', async () => {
    const pull = manual();
    const posts = await openPosts({ remote: { pull: pull.call } });
    const callers = [new AbortController(), new AbortController()];
    const [first, second] = callers.map(({ signal }) => posts.refresh({ force: true, signal }));
    const { signal } = await pull.next();
    callers[0].abort();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    expect(signal.aborted).toBe(false);
    callers[1].abort();
    await expect(second).rejects.toMatchObject({ name: 'AbortError' });
    expect([signal.aborted, pull.calls.length]).toEqual([true, 1]);

    const later = Promise.all([posts.refresh(), posts.refresh(), posts.sync()]);
    const call = await pull.next();
    await new Promise(setImmediate);
    call.resolve({ items: [{ id: 1 }] });
    await later;
    expect([ids(await posts.list()), pull.calls.length]).toEqual([[1], 2]);
  });

  test('times out even when the remote ignores its signal', async () => {
    const posts = await openPosts({ remote: { pull: manual().call }, timeoutMs: 10 });
    await expect(posts.refresh()).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  test('is cut short by close, and later calls are refused', async () => {
    const pull = manual();
    const posts = await openPosts({ remote: { pull: pull.call } });
    const refresh = expect(posts.refresh()).rejects.toMatchObject({ code: 'CLOSED' });
    await pull.next();
    await posts.close();
    await refresh;
    for (const call of [() => posts.list(), () => posts.put({ id: 1 }), () => posts.sync()]) {
      await expect(call()).rejects.toMatchObject({ code: 'CLOSED' });
    }
  });
});

test('ids that JSON has rounded are refused rather than merged into one item', async () => {
  const items = JSON.parse('[{ "id": 1234567890123456789 }, { "id": 1234567890123456790 }]');
  const posts = await openPosts({ remote: { pull: async () => ({ items }) } });
  await expect(posts.refresh()).rejects.toThrow(/too large to be exact/);
});

test.each([
  [{ name: '' }, /name/],
  [{ key: 'id' }, /key must be a function/],
  [{ db: Promise.resolve().then(() => ({})), remote: { pull: 1 } }, /db must be an open database/],
  [{ onConflict: 'server' }, /onConflict/],
  [{ maxAgeMs: Number.NaN }, /maxAgeMs/],
  [{ retry: { attempts: 0 } }, /attempts/],
  [{ indexes: [[]] }, /Name each index/],
  [{ indexes: 'date' }, /indexes must be a list/],
  [{ version: 'version' }, /version must be a function/],
  [{ schema: {} }, /Standard Schema/],
  [{ references: ['lists'] }, /references must/],
  [{ migrations: { 1: () => {} } }, /migrations must/],
  [{ indexes: ['a', { field: 'a', ignoreCase: true }] }, /same `ignoreCase`/],
  [{ retry: 5 }, /retry must be an object/],
  [{ autoSync: 5000 }, /autoSync must be/],
  [{ autoSync: { online: true } }, /autoSync.online/],
])('the options %j are refused', async (options, message) => {
  await expect(openPosts(options)).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringMatching(message),
  });
});
