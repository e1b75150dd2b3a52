import { describe, expect, test } from 'vitest';
import { follow, ids, manual, offline, openDb, openPosts } from './setup.ts';

/** A table whose server numbers new rows from `first`, and refuses a row for which `isInvalid` holds. */
function table({ first = 1, isInvalid = (item) => item.invalid, log = [] } = {}) {
  const rows = new Map();
  let next = first;
  const remote = {
    pull: async () => ({ items: [...rows.values()] }),
    async push({ op, key, item, base }) {
      log.push(`${op} ${key}`);
      if (op === 'delete') return void rows.delete(key);
      if (isInvalid(item)) return { status: 'refused', reason: 'Invalid.' };
      const id = base ? key : next++;
      return { status: 'accepted', item: rows.set(id, { ...item, id }).get(id) };
    },
  };
  return { rows, remote };
}

describe('a key that the server chooses', () => {
  test('is followed by watches, queued edits, and calls that still use the old key', async () => {
    const draft = crypto.randomUUID();
    const { rows, remote } = table();
    const posts = await openPosts({ remote });
    await posts.put({ id: draft, title: 'a' });
    await posts.put({ id: draft, title: 'b' });
    const [list, item] = [await follow(posts.watch()), await follow(posts.watchItem(draft))];
    await posts.sync();
    await posts.put({ id: draft, title: 'c' });
    await posts.update(draft, (post) => ({ ...post, done: true }));
    await posts.sync();
    expect([...rows.values()]).toEqual([{ id: 1, title: 'c', done: true }]);
    expect(await posts.get(draft)).toEqual(rows.get(1));
    expect(new Set(list.states.map(({ data }) => data.length))).toEqual(new Set([1]));
    expect(new Set(item.states.map(({ data }) => data?.title))).toEqual(new Set(['b', 'c']));
    await posts.delete(draft);
    await posts.sync();
    expect(rows.size).toBe(0);
  });

  test.each([-1, 0, 'new', 'placeholder', '00000000-0000-0000-0000-000000000000'])(
    'leaves the placeholder %j free for the next new item',
    async (id) => {
      const { rows, remote } = table();
      const posts = await openPosts({ remote });
      for (const title of ['a', 'b', 'c']) await posts.put({ id, title }).then(() => posts.sync());
      expect([...rows.values()].map(({ title }) => title)).toEqual(['a', 'b', 'c']);
      expect(await posts.list()).toEqual([...rows.values()]);
    },
  );

  test('is followed by an update under a placeholder, and by a put under a timestamp', async () => {
    const { rows, remote } = table();
    const posts = await openPosts({ remote });
    for (const id of [-1, 1_790_000_000_000]) await posts.put({ id });
    await posts.sync();
    await posts.update(-1, () => ({ id: -1, title: 'a' }));
    await posts.put({ id: 1_790_000_000_000, title: 'b' });
    await posts.sync();
    expect([...rows.values()]).toEqual([
      { id: 1, title: 'a' },
      { id: 2, title: 'b' },
    ]);
  });

  test('may be the number of another draft', async () => {
    const { rows, remote } = table({ first: 2 });
    const posts = await openPosts({ remote });
    for (const id of [1, 2, 3]) await posts.put({ id, title: `draft ${id}` });
    await posts.sync();
    expect([...rows.values()].map(({ title }) => title)).toEqual(['draft 1', 'draft 2', 'draft 3']);
    expect(await posts.list()).toEqual([...rows.values()]);
  });

  test('frees the old key for a later run of the app, a placeholder of 0, and an item of the server', async () => {
    const { rows, remote } = table();
    const db = await openDb();
    const earlier = await openPosts({ db, remote });
    for (const id of ['first-note-of-a-run', 0, 0, 9]) await earlier.put({ id }).then(() => earlier.sync());
    const later = await openPosts({ db, remote });
    await later.put({ id: 'first-note-of-a-run' });
    rows.set(9, { id: 9 });
    await later.sync();
    expect([...rows.keys()].sort()).toEqual([1, 2, 3, 4, 5, 9]);
    expect(await later.get(9)).toEqual({ id: 9 });
  });

  test('leaves one item when a pull brought it before the reply did', async () => {
    const push = manual();
    const posts = await openPosts({
      remote: { push: push.call, pull: async () => ({ items: [{ id: 7 }] }) },
    });
    await posts.put({ id: 'draft' });
    const sync = posts.sync();
    const create = await push.next();
    await posts.refresh();
    create.resolve({ status: 'accepted', item: { id: 7 } });
    await sync;
    expect(await posts.list()).toEqual([{ id: 7 }]);
  });
});

describe('references', () => {
  async function open({ listRemote = {} } = {}) {
    const [db, log] = [await openDb(), []];
    const server = { lists: table({ log }), tasks: table({ log, first: 101 }) };
    const lists = await openPosts({ db, name: 'lists', remote: { ...server.lists.remote, ...listRemote } });
    const options = {
      db,
      name: 'tasks',
      references: { list: 'lists', after: 'tasks' },
      indexes: ['list'],
      remote: server.tasks.remote,
    };
    return { lists, tasks: await openPosts(options), options, server, log };
  }

  test('are rewritten, and syncing the child sends its parent first, whichever was written first', async () => {
    const { lists, tasks, server, log } = await open();
    await tasks.put({ id: 'a', list: 'home' });
    await tasks.put({ id: 'b', after: ['a'] });
    await lists.put({ id: 'home' });
    const children = await follow(tasks.watch({ where: { list: 'home' } }));
    await tasks.sync();
    await tasks.put({ id: 'c', list: 'home' });
    await tasks.sync();
    expect(log).toEqual(['put home', 'put a', 'put b', 'put c']);
    expect([...server.tasks.rows.values()]).toEqual([
      { id: 101, list: 1 },
      { id: 102, after: [101] },
      { id: 103, list: 1 },
    ]);
    expect(children.states.map(({ data }) => data.length)).not.toContain(0);
  });

  test('are rewritten while their repository is closed', async () => {
    const { lists, tasks, options } = await open();
    await lists.put({ id: 'home' });
    await tasks.put({ id: 'a', list: 'home' });
    await tasks.close();
    await lists.sync();
    expect(await (await openPosts(options)).list({ where: { list: 1 } })).toEqual([{ id: 'a', list: 1 }]);
  });

  test('hold a child, and nothing else, until its refused parent is corrected', async () => {
    const { lists, tasks, server } = await open();
    await lists.put({ id: 'home', invalid: true });
    await tasks.put({ id: 'a', list: 'home' });
    await tasks.put({ id: 'free' });
    await tasks.sync();
    expect(await tasks.outbox()).toMatchObject([
      { key: 'a', status: 'pending', error: 'It waits for the write of "home" in "lists".' },
    ]);
    await lists.put({ id: 'home' });
    await tasks.sync();
    expect([...server.tasks.rows.values()]).toEqual([{ id: 101 }, { id: 102, list: 1 }]);
  });

  test("make a child's sync fail while its parent cannot be sent", async () => {
    const { lists, tasks, log } = await open({ listRemote: { push: offline } });
    await lists.put({ id: 'home' });
    await tasks.put({ id: 'a', list: 'home' });
    await expect(tasks.sync()).rejects.toThrow(/offline/);
    await lists.close();
    await expect(tasks.sync()).rejects.toThrow(/waits for one in "lists"/);
    expect(log).toEqual([]);
  });

  test('hold the deletion of a parent until a child has moved away', async () => {
    const { lists, tasks, log } = await open();
    await lists.put({ id: 'home' });
    await tasks.put({ id: 'a', list: 'home' });
    await tasks.sync();
    await tasks.put({ id: 101, list: null });
    await lists.delete(1);
    await lists.sync();
    expect(log.slice(2)).toEqual(['put 101', 'delete 1']);
  });

  test('that go round in a circle do not wait for ever', async () => {
    const { tasks } = await open();
    await tasks.put({ id: 'a', after: ['b'] });
    await tasks.put({ id: 'b', after: ['a', 'b'] });
    await tasks.sync();
    expect([await tasks.outbox(), ids(await tasks.list())]).toEqual([[], [101, 102]]);
  });

  test('that are not declared still keep their order between repositories that sync together', async () => {
    const [db, log, push] = [await openDb(), [], manual()];
    const tasks = await openPosts({ db, name: 'tasks', remote: table({ log }).remote });
    const lists = await openPosts({ db, name: 'lists', remote: { push: push.call } });
    for (const id of ['work', 'home']) await lists.put({ id });
    await tasks.put({ id: 'a', list: 'home' });
    const syncs = Promise.all([tasks.sync(), lists.sync()]);
    for (const _ of [1, 2]) {
      const call = await push.next();
      log.push(`list ${call.request.key}`);
      call.resolve();
    }
    await syncs;
    expect(log).toEqual(['list work', 'list home', 'put a']);
  });
});
