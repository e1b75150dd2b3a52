import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createEncryptedStorage } from '../src/encrypted.ts';
import { createMemoryStorage } from '../src/index.ts';
import { createLocalStorage } from '../src/local-storage.ts';
import { createFileStorage } from '../src/node.ts';
import { failure, openFile, openStore, tempFile } from './support/stores.ts';
import { stubWindow } from './support/window.ts';

const SAMPLE = readFileSync(
  new URL('../../../tooling/formats/preferences-exact-v1/plain.xml', import.meta.url),
  'utf8',
);
const VALUES = { at: 1700000123.5, seen: 1700000123456 };

function fileWith(text) {
  const file = tempFile();
  writeFileSync(file, text);
  return file;
}

it.each([
  ['memory', () => createMemoryStorage()],
  ['a file', () => createFileStorage(tempFile())],
  ['localStorage', () => stubWindow() && createLocalStorage('app')],
  ['an encrypted store', () => createEncryptedStorage(createMemoryStorage(), { key: new Uint8Array(32) })],
])('gives back from %s any number that was put without a type', async (_, create) => {
  const storage = create();
  const prefs = await openStore({ storage });
  const numbers = fc.oneof(fc.double({ min: -3e38, max: 3e38 }), fc.maxSafeInteger(), fc.integer());
  await fc.assert(
    fc.asyncProperty(fc.array(numbers.filter((n) => !Object.is(n, -0))), async (values) => {
      const editor = prefs.edit().clear();
      for (const [index, value] of values.entries()) editor.put(String(index), value);
      await editor.commit();
      const reopened = await openStore({ storage });
      expect([prefs.getAll(), reopened.getAll()]).toEqual([{ ...values }, { ...values }]);
      await reopened.close();
    }),
    { numRuns: 10 },
  );
});

it('writes and opens format 1, in which typed getters find the types of Android', async () => {
  const file = tempFile();
  await (await openFile(file)).edit().put('at', VALUES.at).put('seen', VALUES.seen).commit();
  expect(readFileSync(file, 'utf8')).toBe(SAMPLE);
  const prefs = await openFile(fileWith(SAMPLE));
  expect([prefs.getAll(), prefs.getFloat('at'), prefs.getLong('seen')]).toEqual([
    VALUES,
    1700000100,
    1700000123456n,
  ]);
  expect(prefs.entries()).toEqual([
    { key: 'at', type: 'float', value: 1700000100 },
    { key: 'seen', type: 'long', value: 1700000123456n },
  ]);
});

it('hears and updates a change that is too small for a float', async () => {
  const file = fileWith(SAMPLE);
  const [prefs, other] = [await openFile(file), await openFile(file)];
  const heard = [];
  prefs.watch('at', (at) => heard.push(at));
  await prefs.update('at', (at) => at + 1);
  await other.update('at', (at) => at + 1);
  await other.update('seen', (seen) => seen + 1);
  await prefs.reload();
  expect([heard, prefs.get('seen')]).toEqual([[1700000124.5, 1700000125.5], 1700000123457]);
});

it('drops the note once a call names the type or removes the key', async () => {
  const file = fileWith(SAMPLE);
  await (await openFile(file)).edit().putFloat('at', VALUES.at).remove('seen').commit();
  expect((await openFile(file)).getAll()).toEqual({ at: 1700000100 });
  expect(readFileSync(file, 'utf8')).not.toContain('exact');
});

it('goes on giving a bigint for a key that was made a long by name', async () => {
  const prefs = await openStore();
  await prefs.edit().putLong('id', 1).put('id', VALUES.seen).commit();
  expect(prefs.get('id')).toBe(1700000123456n);
});

it('follows a writer that knows no notes', async () => {
  const changed = SAMPLE.replace('1.7000001E9', '2.5').replace('value="1700000123456"', 'value="7"');
  expect((await openFile(fileWith(changed))).getAll()).toEqual({ at: 2.5, seen: 7 });
});

it('keeps every digit when the key is declared a number later', async () => {
  const schema = { keys: { at: { type: 'number' }, seen: { type: 'number' } } };
  expect((await openFile(fileWith(SAMPLE), { schema })).getAll()).toEqual(VALUES);
});

it.each([
  [0, VALUES.seen],
  [0, 0.5],
  [VALUES.seen, 0.5],
  [0.5, 1e300],
])('points to the number type when the type of %d cannot hold %d', async (first, second) => {
  const prefs = await openStore();
  await prefs.set('n', first);
  await expect(prefs.set('n', second)).rejects.toThrow(/type: 'number'/);
});

it("refuses a newer note, and a note's name as a key", async () => {
  await expect(openFile(fileWith(SAMPLE.replace('>1:', '>2:')))).rejects.toEqual(
    failure('NEWER_FORMAT', /"at"/),
  );
  await expect((await openStore()).set('__fileferry_exact__.at', 1)).rejects.toEqual(
    failure('INVALID_ARGUMENT'),
  );
});
