import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { createMemoryStorage, PreferencesError } from '../src/index.ts';
import { failure, openFile, openStore, tempFile } from './support/stores.ts';

const BIG = 'x'.repeat(500);
const tooLarge = failure('TOO_LARGE');

it('takes an oversized value back, and goes on', async () => {
  const file = tempFile();
  const prefs = await openFile(file, { maxBytes: 400 });
  await prefs.set('text', 'small');
  const seen = [];
  prefs.watch('text', (text) => seen.push(text.length));
  await expect(prefs.set('text', BIG)).rejects.toEqual(tooLarge);
  expect(seen).toEqual([500, 5]);
  await prefs.set('dark', true);
  await prefs.close();
  expect((await openFile(file)).getAll()).toEqual({ text: 'small', dark: true });
});

it('tells onError and a flush of a refused apply, but lets close pass', async () => {
  const onError = vi.fn();
  const prefs = await openFile(tempFile(), { maxBytes: 400, onError });
  prefs.edit().putString('text', BIG).apply();
  await expect(prefs.flush()).rejects.toEqual(tooLarge);
  prefs.edit().putString('text', BIG).apply();
  await prefs.close();
  expect(onError.mock.calls).toEqual([[tooLarge], [tooLarge]]);
});

/** Memory that refuses any batch with the big value in it. */
function choosyStorage() {
  const inner = createMemoryStorage();
  const check = (changes) => {
    if (changes.put.some(({ value }) => value === BIG)) throw new PreferencesError('TOO_LARGE', 'Too large.');
    return changes;
  };
  return { inner, storage: { ...inner, write: async (changes) => inner.write(check(changes)) } };
}

it('refuses only the commits at fault among those that share a write, each of them whole', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.boolean(), { maxLength: 12 }), async (areBig) => {
      const { inner, storage } = choosyStorage();
      const prefs = await openStore({ storage });
      const outcomes = await Promise.allSettled(
        areBig.map((isBig, n) =>
          prefs
            .edit()
            .putString(`k${n}`, isBig ? BIG : '')
            .putInt('last', n)
            .commit(),
        ),
      );
      expect(outcomes.map(({ status }) => status === 'rejected')).toEqual(areBig);
      const expected = Object.assign(
        {},
        ...areBig.map((isBig, n) => (isBig ? {} : { [`k${n}`]: '', last: n })),
      );
      expect(prefs.getAll()).toEqual(expected);
      expect((await openStore({ storage: inner })).getAll()).toEqual(expected);
    }),
  );
});
