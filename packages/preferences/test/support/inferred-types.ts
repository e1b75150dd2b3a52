// Compiled by schema.test.ts and never run.
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { bindSettings, defineSchema, type JsonValue, type PreferenceValue } from '../../src/index.ts';
import { openPreferences } from '../../src/node.ts';
import { usePreference } from '../../src/react.ts';

const schema = defineSchema({
  keys: {
    volume: { type: 'int', default: 5 },
    id: { type: 'long' },
    theme: { type: 'string', default: 'light', oneOf: ['light', 'dark'] },
    days: { type: 'set', default: [], oneOf: ['sat', 'sun'] },
  },
  version: 2,
  migrations: { 2: (store) => store.remove('any old key') },
});
const typed = await openPreferences('typed.xml', { schema });
expectTypeOf(typed.get('volume')).toEqualTypeOf<number>();
expectTypeOf(typed.get('id')).toEqualTypeOf<bigint | undefined>();
expectTypeOf(typed.get('id', 1n)).toEqualTypeOf<bigint>();
expectTypeOf(typed.getAll().theme).toEqualTypeOf<'light' | 'dark'>();
expectTypeOf(typed.getSnapshot().days).toEqualTypeOf<readonly ('sat' | 'sun')[]>();
expectTypeOf(await typed.update('volume', (volume) => volume + 1)).toEqualTypeOf<number>();
await typed.edit().putInt('volume', 1).put('theme', 'dark').commit();
await bindSettings(typed, { items: [{ kind: 'seek-bar', key: 'volume' }] });
// @ts-expect-error: no such key
typed.get('colour');
// @ts-expect-error: not one of the choices
typed.set('theme', 'blue');
// @ts-expect-error: not a string key
typed.edit().putString('volume', 'loud');

const inline = await openPreferences('inline.xml', {
  schema: { keys: { on: { type: 'boolean', default: true } } },
});
expectTypeOf(inline.get('on')).toEqualTypeOf<boolean>();

const untyped = await openPreferences('untyped.xml');
expectTypeOf(untyped.get('anything')).toEqualTypeOf<PreferenceValue | undefined>();
expectTypeOf(untyped.getInt('anything', 0)).toEqualTypeOf<number>();
await untyped.edit().putString('a', 'text').put('b', 1n).commit();

interface Account {
  name: string;
  plan: 'free' | 'paid';
}
const rich = await openPreferences('rich.xml', {
  schema: {
    keys: {
      at: { type: 'number', default: 0 },
      any: { type: 'json' },
      list: { type: 'json', default: [] },
      recent: { type: 'json', default: [] as string[] },
      sizes: { type: 'json', default: [1, 2] },
      window: { type: 'json', default: { width: 800, full: false } },
      account: { type: 'json', default: null as Account | null },
      proxy: { type: 'json', validate: z.object({ port: z.number() }) },
    },
  },
});
expectTypeOf(rich.get('at')).toEqualTypeOf<number>();
expectTypeOf(rich.get('any')).toEqualTypeOf<JsonValue | undefined>();
expectTypeOf(rich.get('list')).toEqualTypeOf<readonly JsonValue[]>();
expectTypeOf(rich.get('recent')).toEqualTypeOf<readonly string[]>();
expectTypeOf(rich.get('sizes')).toEqualTypeOf<readonly number[]>();
expectTypeOf(rich.get('window')).toEqualTypeOf<{ readonly width: number; readonly full: boolean }>();
expectTypeOf(rich.get('account')).toEqualTypeOf<Readonly<Account> | null>();
expectTypeOf(rich.get('proxy')).toEqualTypeOf<{ readonly port: number } | undefined>();
await rich.update('window', (window) => ({ ...window, full: true }));
// @ts-expect-error: not the shape of its default
await rich.set('window', { width: 'wide', full: true });
const [recent, setRecent] = usePreference(rich, 'recent');
expectTypeOf(recent).toEqualTypeOf<readonly string[]>();
setRecent((before) => [...before, 'a']);
