import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { transaction } from '../src/index.ts';
import { openOldSqlite } from './old-sqlite.ts';
import { follow, ids, offline, openDb, openPosts } from './setup.ts';

describe('update', () => {
  test('loses none of many edits made at once', async () => {
    const posts = await openPosts();
    await posts.put({ id: 1, likes: 0 });
    const like = () => posts.update(1, async (post) => ({ ...post, likes: post.likes + 1 }));
    expect((await Promise.all(Array.from({ length: 20 }, like))).at(-1)).toEqual({ id: 1, likes: 20 });
  });

  test('writes nothing for a missing item, another key or a change that throws', async () => {
    const posts = await openPosts();
    await posts.put({ id: 1 });
    const mine = new Error('mine');
    await expect(posts.update(2, (post) => post)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(posts.update(1, () => ({ id: 2 }))).rejects.toMatchObject({ code: 'INVALID_ITEM' });
    await expect(posts.update(1, () => undefined)).rejects.toMatchObject({ code: 'INVALID_ITEM' });
    await expect(posts.update(1, () => Promise.reject(mine))).rejects.toBe(mine);
    expect(await posts.outbox()).toHaveLength(1);
  });
});

describe('a transaction', () => {
  async function open() {
    const db = await openDb();
    return [await openPosts({ db, name: 'lists' }), await openPosts({ db, name: 'tasks' })];
  }

  test('sees its own writes, and shows them all at once', async () => {
    const [lists, tasks] = await open();
    const shown = await follow(tasks.watch());
    const count = await transaction([lists, tasks], async (lists, tasks) => {
      await lists.put({ id: 'home' });
      await Promise.all([
        tasks.put({ id: 1 }),
        tasks.put({ id: 2 }),
        tasks.update(1, (task) => ({ ...task, n: 1 })),
      ]);
      return tasks.count();
    });
    expect([count, shown.states.map(({ data }) => data.length), await lists.count()]).toEqual([2, [0, 2], 1]);
  });

  test('keeps nothing if it throws, or if any write failed', async () => {
    const [lists, tasks] = await open();
    const mine = new Error('mine');
    const failing = (end) =>
      transaction([lists, tasks], async (lists, tasks) => {
        await lists.put({ id: 'home' });
        await end(tasks);
      });
    await expect(failing(() => Promise.reject(mine))).rejects.toBe(mine);
    await expect(failing((tasks) => void tasks.put({}).catch(() => {}))).rejects.toMatchObject({
      code: 'INVALID_ITEM',
    });
    expect([await lists.list(), await lists.outbox()]).toEqual([[], []]);
  });

  test('needs writable repositories of one database', async () => {
    const [lists, tasks] = await open();
    await expect(transaction([lists, await openPosts()], () => {})).rejects.toThrow(/share one `db`/);
    await expect(transaction([], () => {})).rejects.toThrow(/list of repositories/);
    await tasks.close();
    await expect(transaction([lists, tasks], () => {})).rejects.toMatchObject({ code: 'CLOSED' });
  });
});

describe('migrations', () => {
  const rename = ({ title, ...rest }) => ({ ...rest, name: title });

  async function openOld(db) {
    const items = Array.from({ length: 501 }, (_, id) => ({ id: id % 2 ? id : `k${id}`, title: 'pulled' }));
    const old = await openPosts({ db, remote: { pull: async () => ({ items }), push: offline } });
    await old.refresh();
    await old.put({ id: 1, title: 'edited' });
    return old;
  }

  test.each([openDb, openOldSqlite])(
    'change items, unsent writes and what lies under those, once',
    async (open) => {
      const db = await open();
      const old = await openOld(db);
      await openPosts({ db, migrations: [rename] });
      const posts = await openPosts({ db, migrations: [rename], indexes: ['name'] });
      expect(await posts.count({ where: { name: 'pulled' } })).toBe(500);
      const [write] = await posts.outbox();
      expect([write.item, write.base]).toEqual([
        { id: 1, name: 'edited' },
        { id: 1, name: 'pulled' },
      ]);
      await posts.discard(write.id);
      expect(await posts.list({ limit: 2 })).toEqual([
        { id: 'k0', name: 'pulled' },
        { id: 1, name: 'pulled' },
      ]);
      await expect(old.put({ id: 2, title: 'late' })).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
      await expect(openPosts({ db })).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
    },
  );

  test('that fail on one item change none', async () => {
    const db = await openDb();
    const old = await openOld(db);
    const migrations = [(post) => (post.id === 'k98' ? { id: 'other' } : rename(post))];
    await expect(openPosts({ db, migrations })).rejects.toThrow(/"k98" cannot be migrated.*key/);
    expect(await old.get(1)).toEqual({ id: 1, title: 'edited' });
  });
});

describe('fields that the schema does not know', () => {
  const step = z.object({ id: z.number(), text: z.string() });
  const schema = z.object({ id: z.number(), note: z.string().optional(), steps: z.array(step) });

  test('stay out of sight and go back to the server, through any edits', async () => {
    const steps = fc.uniqueArray(fc.record({ id: fc.nat(4), text: fc.string() }), {
      selector: ({ id }) => id,
    });
    const edit = fc.record({ note: fc.string(), steps }, { requiredKeys: ['steps'] });
    const push = vi.fn(async () => {});
    let served = {};
    const posts = await openPosts({ schema, remote: { push, pull: async () => ({ items: [served] }) } });
    const property = fc.asyncProperty(edit, edit, fc.jsonValue(), async (before, after, json) => {
      const extra = JSON.parse(JSON.stringify(json));
      served = { ...before, id: 1, extra, steps: before.steps.map((step) => ({ ...step, extra })) };
      await posts.refresh();
      expect(await posts.get(1)).toEqual({ ...before, id: 1 });
      await posts.put({ ...after, id: 1, junk: true });
      await posts.update(1, (post) => post);
      await posts.sync();
      const kept = (step) => (ids(before.steps).includes(step.id) ? { ...step, extra } : step);
      expect(push.mock.lastCall[0].item).toEqual({ ...after, id: 1, extra, steps: after.steps.map(kept) });
    });
    await fc.assert(property, { numRuns: 30 });
  });

  test("survive an older version's write, and a merge takes the server's", async () => {
    const db = await openDb();
    const push = vi.fn(async () => {});
    await (await openPosts({ db })).put({ id: 1, steps: [], color: 'red' });
    const older = await openPosts({ db, schema, remote: { push }, onConflict: 'client-wins' });
    await older.update(1, (post) => ({ ...post, note: 'a' }));
    await older.sync();
    expect(push.mock.lastCall[0].item).toEqual({ id: 1, steps: [], color: 'red', note: 'a' });
    push.mockResolvedValueOnce({ status: 'conflict', item: { id: 1, steps: [], color: 'blue' } });
    await older.update(1, (post) => ({ ...post, note: 'b' }));
    await older.sync();
    expect(push.mock.lastCall[0].item).toEqual({ id: 1, steps: [], color: 'blue', note: 'b' });
  });
});
