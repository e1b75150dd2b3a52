// Compiled by schema.test.ts and never run.
import { expectTypeOf } from 'vitest';
import { bindSettings, defineSchema, type PreferenceValue } from '../../src/index.ts';
import { openPreferences } from '../../src/node.ts';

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
