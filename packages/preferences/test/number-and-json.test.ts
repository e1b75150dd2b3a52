import { copyFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { createMemoryStorage, defineSchema } from '../src/index.ts';
import { failure, openFile, openStore, tempFile } from './support/stores.ts';

const schema = defineSchema({
  keys: { at: { type: 'number', default: 0 }, data: { type: 'json', default: [] } },
});
const holding = (key, type, value, options = { schema }) =>
  openStore({ ...options, storage: createMemoryStorage([{ key, type, value }]) });

it('gives back any double and any JSON', async () => {
  const storage = createMemoryStorage();
  const [writer, reader] = [await openStore({ schema, storage }), await openStore({ schema, storage })];
  await fc.assert(
    fc.asyncProperty(fc.double(), fc.array(fc.jsonValue({ stringUnit: 'binary' })), async (at, data) => {
      await writer.edit().put('at', at).put('data', data).commit();
      await reader.reload();
      expect(reader.get('at')).toBe(at);
      expect(JSON.stringify(reader.get('data'))).toBe(JSON.stringify(data));
    }),
  );
});

it('opens the sample of their stored form', async () => {
  const file = tempFile();
  copyFileSync(new URL('../../../tooling/formats/preferences-values-v1/values.xml', import.meta.url), file);
  const prefs = await openFile(file, { schema });
  expect(prefs.getAll()).toEqual({ at: 1700000123.5, data: ['b', { a: '<é>' }, 'b'] });
});

it('hands out one frozen value, which shares nothing with the caller', async () => {
  const prefs = await openStore({ schema });
  const mine = [{ n: 1 }];
  await prefs.set('data', mine);
  const first = prefs.get('data');
  mine[0].n = 2;
  await prefs.update('at', (at) => at + 0.5);
  expect(prefs.get('data')).toBe(first);
  expect(prefs.getSnapshot()).toEqual({ at: 0.5, data: [{ n: 1 }] });
  expect(Object.isFrozen(first[0])).toBe(true);
});

it.each([
  ['at', 'int', 5, 5],
  ['at', 'long', 1700000000000n, 1700000000000],
  ['at', 'float', 0.1, 0.1],
  ['at', 'string', '1.0E7', 1e7],
  ['data', 'set', ['a'], ['a']],
])('reads %s from a stored %s', async (key, type, stored, value) => {
  expect((await holding(key, type, stored)).get(key)).toEqual(value);
});

it.each([
  ['at', 'string', ''],
  ['at', 'long', 2n ** 53n + 1n],
  ['data', 'string', '{secret'],
])('refuses to read %s from a bad %s, until it is replaced', async (key, type, stored) => {
  const prefs = await holding(key, type, stored);
  expect(() => prefs.get(key)).toThrow(failure('WRONG_TYPE', /^(?!.*secret)/));
  await prefs.set(key, 1);
  expect(prefs.get(key)).toBe(1);
});

const circle = {};
circle.self = circle;

it.each([
  [{ when: new Date() }, /a Date at \["when"\]/],
  [[new Map()], /a Map at \[0\]/],
  [[1, undefined], /undefined at \[1\]/],
  [{ n: Number.NaN }, /NaN/],
  [1n, /bigint/],
  [circle, /contains itself/],
  [undefined, /undefined/],
])('refuses what JSON would change: case %#', async (value, message) => {
  await expect((await openStore({ schema })).set('data', value)).rejects.toEqual(
    failure('WRONG_TYPE', message),
  );
});

it('keeps a number in its range', async () => {
  const prefs = await openStore({ schema: { keys: { zoom: { type: 'number', min: 0.1, max: 2 } } } });
  await prefs.set('zoom', 0.1);
  await expect(prefs.set('zoom', 2.0000000001)).rejects.toEqual(failure('OUT_OF_RANGE', /at most 2/));
});

it('validates writes, defaults and what is stored', async () => {
  const validate = z.object({ port: z.number(), host: z.string().default('localhost') });
  const options = { schema: { keys: { proxy: { type: 'json', validate } } } };
  const prefs = await holding('proxy', 'string', '{"port":"80"}', options);
  expect(() => prefs.get('proxy')).toThrow(failure('OUT_OF_RANGE', /"proxy" is not valid at "port"/));
  await expect(prefs.set('proxy', {})).rejects.toEqual(failure('OUT_OF_RANGE'));
  await prefs.set('proxy', { port: 80 });
  expect(prefs.get('proxy')).toEqual({ port: 80, host: 'localhost' });
  const declare = (key) => () => defineSchema({ keys: { a: { type: 'json', default: 1, ...key } } });
  expect(declare({ validate })).toThrow(failure('OUT_OF_RANGE'));
  expect(declare({ validate: z.number().refine(async () => true) })).toThrow(/synchronous/);
  expect(declare({ validate: () => true })).toThrow(/Standard Schema/);
});

it.each([
  [1e300, /type: 'number'/],
  [{ a: 1 }, /type: 'json'/],
  [[1, 2], /type: 'json'/],
])('points to the type for %j', async (value, message) => {
  await expect((await openStore()).set('new', value)).rejects.toThrow(message);
});
