import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it, vi } from 'vitest';
import { createMemoryStorage, defineSchema } from '../src/index.ts';
import { failure, openStore } from './support/stores.ts';

const schema = defineSchema({
  keys: {
    volume: { type: 'int', default: 5, min: 0, max: 10 },
    ratio: { type: 'float', min: 0, max: 1 / 3 },
    id: { type: 'long', min: 1n },
    theme: { type: 'string', default: 'light', oneOf: ['light', 'dark'] },
    days: { type: 'set', oneOf: ['sat', 'sun'] },
  },
});

describe('a schema', () => {
  it('gives defaults without storing them', async () => {
    const prefs = await openStore({ schema });
    expect(prefs.getAll()).toEqual({ volume: 5, theme: 'light' });
    expect([prefs.getInt('volume'), prefs.get('volume', 7), prefs.has('volume')]).toEqual([5, 7, false]);
    expect(await prefs.update('volume', (volume) => volume + 1)).toBe(6);
  });

  it('stores the declared type, and accepts the ends of a range', async () => {
    const prefs = await openStore({ schema });
    await prefs.edit().put('ratio', 0).put('id', 1).put('volume', 10).commit();
    expect(prefs.entries().map(({ type }) => type)).toEqual(['float', 'long', 'int']);
    await expect(prefs.set('ratio', 1 / 3)).resolves.toBeUndefined();
  });

  it.each([
    ['put', 'volume', 11, 'OUT_OF_RANGE'],
    ['put', 'volume', '5', 'WRONG_TYPE'],
    ['putLong', 'volume', 5n, 'WRONG_TYPE'],
    ['put', 'ratio', Number.NaN, 'OUT_OF_RANGE'],
    ['put', 'id', 0n, 'OUT_OF_RANGE'],
    ['put', 'theme', 'blue', 'OUT_OF_RANGE'],
    ['put', 'days', ['sat', 'mon'], 'OUT_OF_RANGE'],
  ])('refuses %s(%s, %o)', async (method, key, value, code) => {
    const prefs = await openStore({ schema });
    expect(() => prefs.edit()[method](key, value)).toThrow(failure(code, new RegExp(`^"${key}"`)));
  });

  it('names a stored value that breaks it, lets it be replaced, and keeps undeclared keys', async () => {
    const storage = createMemoryStorage([
      { key: 'volume', type: 'string', value: 'loud' },
      { key: 'other', type: 'int', value: 1 },
    ]);
    const prefs = await openStore({ storage, schema });
    expect(() => prefs.get('volume')).toThrow(failure('WRONG_TYPE', /"volume" must be an int, not a string/));
    expect(prefs.get('theme')).toBe('light');
    await prefs.set('volume', 1);
    expect(prefs.getAll()).toEqual({ volume: 1, theme: 'light', other: 1 });
  });

  it.each([
    [{ volume: { type: 'int' } }, 'INVALID_ARGUMENT', /needs `keys`/],
    [{ keys: { a: { type: 'decimal' } } }, 'INVALID_ARGUMENT', /"a" needs a type/],
    [{ keys: { a: { type: 'int', default: 2, max: 1 } } }, 'OUT_OF_RANGE', /"a"/],
    [{ keys: { a: { type: 'int', maximum: 1 } } }, 'INVALID_ARGUMENT', /"maximum" .* the int "a".* min, max/],
    [{ keys: { a: { type: 'int', oneOf: [1] } } }, 'INVALID_ARGUMENT', /"oneOf" is not an option/],
    [{ keys: { a: { type: 'string', oneOf: 'ab' } } }, 'INVALID_ARGUMENT', /oneOf .* must be an array/],
    [{ keys: { a: { type: 'int', min: 2, max: 1 } } }, 'INVALID_ARGUMENT', /"a" has a min of 2/],
    [{ keys: {}, migration: {} }, 'INVALID_ARGUMENT', /"migration" is not an option/],
    [{ keys: {}, version: 0 }, 'INVALID_ARGUMENT', /version/],
    [{ keys: {}, version: 3, migrations: { 3() {} } }, 'INVALID_ARGUMENT', /migration to version 2/],
    [{ keys: {}, migrations: { 2() {} } }, 'INVALID_ARGUMENT', /never run/],
  ])('is refused when it contradicts itself: %j', (invalid, code, message) => {
    expect(() => defineSchema(invalid)).toThrow(failure(code, message));
  });

  it('gives the compiler its keys and values', () => {
    const config = fileURLToPath(new URL('../tsconfig.json', import.meta.url));
    const file = fileURLToPath(new URL('./support/inferred-types.ts', import.meta.url));
    const program = ts.createProgram([file], ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys).options);
    const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
    expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual(
      [],
    );
  });
});

describe('migrations', () => {
  const oldStore = () => createMemoryStorage([{ key: 'vol', type: 'string', value: '3' }]);
  const version3 = (overrides = {}) => ({
    keys: { volume: { type: 'int', max: 100 } },
    version: 3,
    migrations: {
      2: vi.fn((store) => store.putInt('volume', Number(store.getString('vol'))).remove('vol')),
      3: vi.fn((store) => store.putInt('volume', store.getInt('volume') * 10)),
      ...overrides,
    },
  });

  it('run in order and once, even when two stores open together', async () => {
    const [storage, schema] = [oldStore(), version3()];
    const stores = await Promise.all([openStore({ storage, schema }), openStore({ storage, schema })]);
    expect(stores.map((prefs) => prefs.getAll())).toEqual([{ volume: 30 }, { volume: 30 }]);
    expect(schema.migrations[3]).toHaveBeenCalledOnce();
  });

  it('do not run on a new store, nor after a clear by a program without the schema', async () => {
    const [storage, schema] = [createMemoryStorage(), version3()];
    await (await openStore({ storage, schema })).close();
    await (await openStore({ storage })).edit().clear().putInt('volume', 4).commit();
    expect((await openStore({ storage, schema })).getAll()).toEqual({ volume: 4 });
    expect(schema.migrations[2]).not.toHaveBeenCalled();
  });

  it('change nothing when one fails', async () => {
    const storage = oldStore();
    const schema = version3({ 3: (store) => store.getString('volume') });
    await expect(openStore({ storage, schema })).rejects.toEqual(
      failure('MIGRATION_FAILED', /version 3.*"volume"/),
    );
    expect(await storage.load()).toEqual(await oldStore().load());
  });

  it('keep an older program from opening or writing a newer store', async () => {
    const storage = oldStore();
    const onError = vi.fn();
    const older = await openStore({ storage, schema: { keys: {} }, onError });
    const newer = await openStore({ storage, schema: version3() });
    await expect(openStore({ storage, schema: { keys: {} } })).rejects.toEqual(
      failure('NEWER_FORMAT', /3.*1/),
    );
    await expect(older.set('vol', '9')).rejects.toEqual(failure('NEWER_FORMAT'));
    expect(onError).toHaveBeenCalledWith(failure('NEWER_FORMAT'));
    await newer.reload();
    expect(newer.getAll()).toEqual({ volume: 30 });
  });

  it('keep their version out of reach', async () => {
    const prefs = await openStore();
    await expect(prefs.set('__fileferry_version__', 9)).rejects.toEqual(
      failure('INVALID_ARGUMENT', /reserved/),
    );
  });
});
