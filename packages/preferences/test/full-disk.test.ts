import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { createMemoryStorage } from '../src/index.ts';
import { failure, openStore } from './support/stores.ts';

const BIG = 'x'.repeat(500);
const full = (message) => failure('DISK_FULL', message);

/** A store on a disk that has no room for the big value until `hasRoom` is set. The field suite uses a real one. */
async function onTightDisk() {
  const inner = createMemoryStorage();
  const disk = { hasRoom: false, writes: 0, onError: vi.fn() };
  const update = (plan) =>
    inner.update((stored) => {
      const changes = plan(stored);
      disk.writes++;
      if (disk.hasRoom || changes.put.every(({ value }) => value !== BIG)) return changes;
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    });
  const storage = { ...inner, update, write: (changes) => update(() => changes), watch: () => () => {} };
  const prefs = await openStore({ storage, onError: disk.onError });
  const stored = async () => Object.fromEntries((await inner.load()).map(({ key, value }) => [key, value]));
  return { prefs, disk, stored };
}

it('lets writes and close pass a commit that was rejected', async () => {
  const { prefs, disk, stored } = await onTightDisk();
  await expect(prefs.set('text', BIG)).rejects.toEqual(full(/"text" is not saved yet.*no space/));
  await prefs.set('dark', true);
  await prefs.update('count', (count = 0) => count + 1);
  await expect(prefs.flush()).rejects.toEqual(full(/"text"/));
  await prefs.close();
  expect([await stored(), disk.onError.mock.calls]).toEqual([{ dark: true, count: 1 }, []]);
});

it('tells onError of an applied change once, and again when close gives it up', async () => {
  const { prefs, disk } = await onTightDisk();
  prefs.edit().put('text', BIG).apply();
  for (const n of [1, 2]) await prefs.set('n', n);
  await prefs.close();
  expect(disk.onError.mock.calls).toEqual([[full(/"text" is not saved yet/)], [full(/"text".*closed/)]]);
});

it('rejects close for an applied change whose failure is news, saves the rest, and can be closed again', async () => {
  const { prefs, disk, stored } = await onTightDisk();
  prefs.edit().put('text', BIG).apply();
  prefs.edit().put('dark', true).apply();
  await expect(prefs.close()).rejects.toEqual(full(/"text".*closed/));
  expect(await stored()).toEqual({ dark: true });
  disk.hasRoom = true;
  await prefs.close();
  expect(await stored()).toEqual({ dark: true, text: BIG });
});

it('costs a commit one further write, however many changes lack room', async () => {
  const { prefs, disk } = await onTightDisk();
  for (let n = 0; n < 20; n++) prefs.edit().put(`k${n}`, BIG).apply();
  await prefs.set('n', 1);
  disk.writes = 0;
  await prefs.set('n', 2);
  expect(disk.writes).toBe(2);
});

it('saves in the end what a plain map holds, whichever changes passed which', async () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const step = fc.record({
    clear: fc.nat(5).map((n) => n === 0),
    changes: fc.array(fc.tuple(key, fc.constantFrom(BIG, 'one', 'two', null)), { maxLength: 3 }),
    by: fc.constantFrom('apply', 'commit', 'flush', 'transaction'),
    hasRoom: fc.nat(7).map((n) => n === 0),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 15, size: 'max' }), async (steps) => {
      const { prefs, disk, stored } = await onTightDisk();
      let model = {};
      for (const { clear, changes, by, hasRoom } of steps) {
        disk.hasRoom = hasRoom;
        const edit = (writer) =>
          changes.reduce((each, pair) => each.put(...pair), clear ? writer.clear() : writer);
        const fits = hasRoom || !Object.values(Object.fromEntries(changes)).includes(BIG);
        const work = (store) => {
          expect(store.getAll()).toEqual(model);
          edit(store);
        };
        if (by === 'apply' || by === 'flush') edit(prefs.edit()).apply();
        if (by === 'flush') await prefs.flush().catch((error) => expect(error).toEqual(full()));
        if (by === 'commit' || by === 'transaction') {
          const done = by === 'commit' ? edit(prefs.edit()).commit() : prefs.transaction(work);
          expect(await done.catch((error) => error)).toEqual(fits ? undefined : full());
        }
        if (by === 'transaction' && !fits) continue;
        const next = Object.entries({ ...(clear ? {} : model), ...Object.fromEntries(changes) });
        model = Object.fromEntries(next.filter(([, value]) => value !== null));
        expect(prefs.getAll()).toEqual(model);
      }
      disk.hasRoom = true;
      await prefs.close();
      expect(await stored()).toEqual(model);
    }),
    { numRuns: 200 },
  );
});

it('saves at exit the applied changes that fit', async () => {
  const saved = [];
  let isExiting = false;
  const onExit = (plan, onError) => {
    if (!isExiting) return () => {};
    const { put } = plan([]);
    if (put.some(({ value }) => value === BIG)) onError(Object.assign(new Error('full'), { code: 'ENOSPC' }));
    else saved.push(...put.map(({ key }) => key));
    return () => {};
  };
  const onError = vi.fn();
  const prefs = await openStore({ storage: { ...createMemoryStorage(), onExit }, onError });
  prefs.edit().put('text', BIG).apply();
  isExiting = true;
  prefs.edit().put('dark', true).apply();
  expect([saved, onError.mock.calls]).toEqual([['dark'], [[full(/at exit/)]]]);
});
