import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createMemoryStorage, createPreferences } from '../src/index.ts';
import { parsePreferences } from '../src/xml.ts';
import { barrier, failure, observedStorage, openFile, openStore, tempFile } from './support/stores.ts';

describe('values', () => {
  it('reads back each type, and falls back for an absent key', async () => {
    const prefs = await openStore();
    const editor = prefs.edit().putBoolean('b', false).putInt('i', 0).putLong('l', 5).putFloat('f', 0.1);
    await editor.putString('s', '').putStringSet('t', ['x', 'y', 'x']).commit();
    expect(prefs.getAll()).toEqual({ b: false, i: 0, l: 5n, f: 0.1, s: '', t: ['x', 'y'] });
    expect([prefs.getBoolean('b', true), prefs.getInt('i', 9), prefs.getString('s', 'x')]).toEqual([
      false,
      0,
      '',
    ]);
    expect([prefs.get('none'), prefs.getLong('none', 1n), prefs.has('none')]).toEqual([undefined, 1n, false]);
  });

  it('does not widen a type on reading', async () => {
    const prefs = await openStore();
    await prefs.set('count', 1);
    expect(() => prefs.getLong('count')).toThrow(failure('WRONG_TYPE', /"count" is an int/));
  });

  it.each([
    ['putInt', 1.5, 'WRONG_TYPE'],
    ['putInt', 2 ** 31, 'OUT_OF_RANGE'],
    ['putLong', 2n ** 63n, 'OUT_OF_RANGE'],
    ['putLong', 2 ** 53, 'WRONG_TYPE'],
    ['putFloat', 1e39, 'OUT_OF_RANGE'],
    ['putString', undefined, 'WRONG_TYPE'],
    ['putString', '🚢'.slice(0, 1), 'INVALID_ARGUMENT'],
    ['putStringSet', 'abc', 'WRONG_TYPE'],
    ['putStringSet', [1], 'WRONG_TYPE'],
    ['put', { nested: true }, 'WRONG_TYPE'],
    ['put', 1e300, 'OUT_OF_RANGE'],
  ])('%s refuses %o and names the key', async (method, value, code) => {
    const prefs = await openStore();
    expect(() => prefs.edit()[method]('the key', value)).toThrow(failure(code, /^"the key"/));
  });

  it('says what to do about a fraction for an int, undefined and a promise', async () => {
    const prefs = await openStore();
    await prefs.set('zoom', 1);
    await expect(prefs.set('zoom', 1.5)).rejects.toThrow(/putFloat/);
    for (const key of ['zoom', 'new']) {
      await expect(prefs.set(key, undefined)).rejects.toThrow(/give null/);
      await expect(prefs.update(key, async () => 1)).rejects.toThrow(/a promise.*synchronous/);
    }
  });

  it('keeps the stored type in put and set', async () => {
    const prefs = await openStore();
    await prefs.edit().putFloat('f', 0.5).putLong('l', 1n).commit();
    await prefs.edit().put('f', 2).put('l', 2).put('new', 2).commit();
    expect(prefs.entries().map(({ type }) => type)).toEqual(['float', 'long', 'int']);
    await expect(prefs.set('f', 'two')).rejects.toEqual(failure('WRONG_TYPE', /"f"/));
  });

  it('treats names from Object.prototype as ordinary keys', async () => {
    const prefs = await openStore({ schema: { keys: {} } });
    expect(prefs.get('toString')).toBeUndefined();
    await prefs.edit().put('__proto__', ['a']).put('constructor', 1).commit();
    expect(Object.entries(prefs.getAll())).toEqual([
      ['__proto__', ['a']],
      ['constructor', 1],
    ]);
    expect(Object.getPrototypeOf(prefs.getAll())).toBe(Object.prototype);
  });

  it('shares no mutable set with its caller', async () => {
    const prefs = await openStore();
    const tags = ['a'];
    await prefs.set('tags', tags);
    tags.push('b');
    expect(prefs.get('tags')).toEqual(['a']);
    expect(() => prefs.get('tags').push('c')).toThrow(TypeError);
  });
});

describe('an editor', () => {
  it('shows nothing until it is applied, clears first, and can be used again', async () => {
    const prefs = await openStore();
    await prefs.set('old', 1);
    const editor = prefs
      .edit()
      .putInt('a', 1)
      .clear()
      .putInt('b', 1)
      .putInt('b', 2)
      .putInt('c', 3)
      .put('c', null);
    expect(prefs.getAll()).toEqual({ old: 1 });
    editor.apply();
    expect(prefs.getAll()).toEqual({ a: 1, b: 2 });
    await editor.remove('a').commit();
    expect(prefs.getAll()).toEqual({ b: 2 });
  });

  it('turns many applies into one write, without being asked to flush', async () => {
    const { storage, batches } = observedStorage();
    const prefs = await openStore({ storage });
    for (let n = 1; n <= 1000; n++) prefs.edit().putInt('n', n).apply();
    await expect
      .poll(() => batches)
      .toEqual([{ clear: false, remove: [], put: [{ key: 'n', type: 'int', value: 1000 }] }]);
  });

  it('lets commits made during a write share the next one', async () => {
    const observed = observedStorage();
    const prefs = await openStore({ storage: observed.storage });
    const disk = barrier();
    observed.beforeWrite = () => disk.released;
    const settled = vi.fn();
    const commits = [prefs.set('first', 0).then(settled)];
    await expect.poll(() => observed.batches).toHaveLength(1);
    commits.push(prefs.set('second', 1).then(settled), prefs.set('third', 2).then(settled));
    expect(settled).not.toHaveBeenCalled();
    disk.release();
    await Promise.all(commits);
    expect(observed.batches.map(({ put }) => put.length)).toEqual([1, 2]);
  });

  it('reports a failed apply, rejects a failed commit, and saves both when storage works again', async () => {
    const observed = observedStorage();
    const onError = vi.fn();
    const prefs = await openStore({ storage: observed.storage, onError, applyDelayMs: 0 });
    const cause = new Error('disk full');
    observed.beforeWrite = () => Promise.reject(cause);
    prefs.edit().putInt('a', 1).putInt('b', 1).apply();
    await expect.poll(() => onError.mock.calls).toEqual([[failure('STORAGE_FAILED', /disk full/)]]);
    await expect(prefs.set('b', 2)).rejects.toMatchObject({ code: 'STORAGE_FAILED', cause });
    await prefs.reload();
    expect(prefs.getAll()).toEqual({ a: 1, b: 2 });

    observed.beforeWrite = async () => {};
    await prefs.close();
    expect((await openStore({ storage: observed.inner })).getAll()).toEqual({ a: 1, b: 2 });
  });

  it('stops waiting when aborted, and then reports the outcome to onError', async () => {
    const observed = observedStorage();
    const onError = vi.fn();
    const prefs = await openStore({ storage: observed.storage, onError });
    await expect(prefs.set('never', 1, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
    expect(prefs.has('never')).toBe(false);

    const disk = barrier();
    observed.beforeWrite = () => disk.released.then(() => Promise.reject(new Error('gone')));
    const controller = new AbortController();
    const commit = prefs.set('a', 1, { signal: controller.signal });
    controller.abort('late');
    await expect(commit).rejects.toBe('late');
    disk.release();
    await expect.poll(() => onError.mock.calls).toEqual([[failure('STORAGE_FAILED', /gone/)]]);
  });

  it('is refused after close, while reads go on', async () => {
    const prefs = await openStore();
    prefs.edit().putInt('a', 1).apply();
    await prefs.close();
    expect(() => prefs.edit().putInt('a', 2).apply()).toThrow(failure('CLOSED'));
    await expect(prefs.update('a', () => 2)).rejects.toEqual(failure('CLOSED'));
    expect(prefs.get('a')).toBe(1);
  });
});

describe('a transaction', () => {
  it('sees earlier applies and its own changes', async () => {
    const prefs = await openStore();
    prefs.edit().putInt('from', 10).apply();
    const total = await prefs.transaction((store) => {
      store.putInt('from', store.getInt('from') - 3).putInt('to', 3);
      return store.getInt('from') + store.getInt('to');
    });
    expect([total, prefs.getAll()]).toEqual([10, { from: 7, to: 3 }]);
    expect(await prefs.update('to', (value) => value + 1)).toBe(4);
  });

  it.each(['flush', 'close'])('is waited for by %s, even behind a commit', async (method) => {
    const file = tempFile();
    const prefs = await openFile(file);
    const writes = [prefs.set('a', 1), prefs.update('b', () => 2)];
    await prefs[method]();
    expect(parsePreferences(readFileSync(file)).map(({ key }) => key)).toEqual(['a', 'b']);
    await Promise.all(writes);
  });

  it('changes nothing when it throws, is asynchronous or is aborted first', async () => {
    const prefs = await openStore();
    const mistake = new RangeError('mine');
    const throwing = (store) => {
      store.putInt('a', 1);
      throw mistake;
    };
    await expect(prefs.transaction(throwing)).rejects.toBe(mistake);
    await expect(prefs.transaction(async (store) => store.putInt('a', 1))).rejects.toEqual(
      failure('INVALID_ARGUMENT'),
    );
    await expect(prefs.update('a', () => 1, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
    await prefs.reload();
    expect(prefs.getAll()).toEqual({});
  });
});

describe('listeners', () => {
  it('hear each key that really changed, once the whole batch is in memory', async () => {
    const prefs = await openStore();
    await prefs
      .edit()
      .putFloat('nan', Number.NaN)
      .putFloat('zero', 0)
      .putInt('one', 1)
      .put('set', ['a', 'b'])
      .commit();
    const heard = [];
    const stop = prefs.subscribe((key) => heard.push([key, prefs.get('one')]));
    const editor = prefs.edit().putFloat('nan', Number.NaN).put('set', ['b', 'a']).remove('absent');
    await editor.putFloat('zero', -0).putLong('one', 1n).commit();
    await prefs.edit().clear().putInt('one', 2).commit();
    stop();
    await prefs.set('one', 3);
    expect(heard).toEqual([
      ['zero', 1n],
      ['one', 1n],
      [null, 2],
      ['one', 2],
    ]);
  });

  it('watch one key, through a clear and another writer', async () => {
    const storage = createMemoryStorage();
    const [prefs, other] = [await openStore({ storage }), await openStore({ storage })];
    const values = [];
    prefs.watch('a', (value) => values.push(value));
    await prefs.edit().putInt('a', 1).putInt('b', 1).commit();
    await prefs.edit().clear().putInt('a', 1).commit();
    await prefs.edit().clear().commit();
    await other.set('a', 2);
    await expect.poll(() => values).toEqual([1, undefined, 2]);
  });

  it('cannot break each other or the write', async () => {
    const [onError, second] = [vi.fn(), vi.fn()];
    const prefs = await openStore({ onError });
    prefs.subscribe(() => {
      throw new Error('oops');
    });
    prefs.subscribe(second);
    await prefs.set('a', 1);
    expect(second.mock.calls).toEqual([['a']]);
    expect(onError.mock.calls).toEqual([[failure('LISTENER_FAILED', /oops/)]]);
  });

  it('get the same snapshot until something changes', async () => {
    const prefs = await openStore();
    await prefs.set('a', 1);
    const { getSnapshot } = prefs;
    const first = getSnapshot();
    await prefs.set('a', 1);
    await prefs.reload();
    expect(getSnapshot()).toBe(first);
    await prefs.set('a', 2);
    expect([first, getSnapshot()]).toEqual([{ a: 1 }, { a: 2 }]);
  });
});

it('agrees with a plain map, however slow or failing its writes are', async () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const step = fc.record({
    clear: fc.nat(5).map((n) => n === 0),
    changes: fc.array(fc.tuple(key, fc.option(fc.nat(3))), { maxLength: 3 }),
    follow: fc.constantFrom('nothing', 'flush', 'reload'),
    turns: fc.nat(12),
    failing: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 20 }), async (steps) => {
      const observed = observedStorage();
      const prefs = await createPreferences({ storage: observed.storage });
      const model = new Map();
      for (const { clear, changes, follow, turns, failing } of steps) {
        observed.beforeWrite = async () => {
          if (failing) throw new Error('disk full');
        };
        const editor = prefs.edit();
        if (clear) editor.clear();
        if (clear) model.clear();
        for (const [name, value] of changes) {
          editor.putInt(name, value);
          if (value === null) model.delete(name);
          else model.set(name, value);
        }
        editor.apply();
        prefs[follow]?.().catch(() => {});
        for (let turn = 0; turn <= turns; turn++) {
          await undefined;
          expect(prefs.getAll()).toEqual(Object.fromEntries(model));
        }
      }
      observed.beforeWrite = async () => {};
      await prefs.close();
      expect(new Map((await observed.inner.load()).map((entry) => [entry.key, entry.value]))).toEqual(model);
    }),
  );
});
