import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { bindSettings } from '../src/index.ts';
import { parsePreferenceScreen } from '../src/xml.ts';
import { failure, openStore } from './support/stores.ts';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));
const sample = parsePreferenceScreen(fixture('screen.xml'), { resources: [fixture('values.xml')] });

async function bind(screen = sample, stored = {}) {
  const prefs = await openStore();
  for (const [key, value] of Object.entries(stored)) await prefs.set(key, value);
  const settings = await bindSettings(prefs, screen);
  const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.items ?? [])]);
  const all = () => flatten(settings.getSnapshot().items);
  const disabled = () => all().flatMap((item) => (item.enabled ? [] : item.key));
  return { prefs, settings, disabled, item: (key) => all().find((item) => item.key === key) };
}

it('stores the defaults of absent keys only', async () => {
  const { prefs } = await bind(sample, { every: '1440' });
  expect(prefs.getAll()).toEqual({ sync: true, every: '1440', alerts: ['60', '1440'], count: 10 });
});

it('gives a snapshot that is plain JSON', async () => {
  const { settings, item } = await bind();
  expect(JSON.parse(JSON.stringify(settings.getSnapshot()))).toStrictEqual(settings.getSnapshot());
  expect(item('wifi')).toEqual({
    kind: 'checkbox',
    key: 'wifi',
    title: 'Wi-Fi only',
    enabled: true,
    value: false,
  });
  expect(item('count')).toMatchObject({ value: 10, min: 1, max: 50, step: 5, showValue: true });
});

it('makes summaries follow values', async () => {
  const { settings, item } = await bind();
  const summaries = () => ['sync', 'every', 'name'].map((key) => item(key).summary);
  expect(summaries()).toEqual(['Up to date', 'Every hour, 100%', 'Not set']);
  await settings.set('every', '1440');
  await settings.set('name', '$& <b>');
  await settings.set('sync', false);
  expect(summaries()).toEqual(['Paused', 'Every day, 100%', '$& <b>']);
});

it('disables dependents and the items of a disabled group, and leaves their values', async () => {
  const { prefs, settings, disabled } = await bind();
  await settings.set('sync', false);
  expect(disabled()).toEqual(['wifi', 'more', 'name', 'alerts', 'count']);
  await expect(settings.set('count', 2)).rejects.toEqual(failure('DISABLED', /"count"/));
  expect(prefs.get('count')).toBe(10);
});

it('chains dependencies, in any order and through hidden items', async () => {
  const { settings, disabled, item } = await bind({
    items: [
      { kind: 'plain', key: 'last', dependency: 'hidden' },
      { kind: 'switch', key: 'hidden', default: true, visible: false, dependency: 'token' },
      { kind: 'text', key: 'token', dependency: 'offline' },
      { kind: 'switch', key: 'offline', disableDependentsWhen: true },
    ],
  });
  expect([disabled(), item('hidden')]).toEqual([['last'], undefined]);
  await settings.set('token', 'x');
  expect(disabled()).toEqual([]);
  await expect(settings.set('hidden', false)).rejects.toEqual(failure('UNKNOWN_SETTING'));
  await settings.set('offline', true);
  expect(disabled()).toEqual(['last', 'token']);
});

it.each([
  ['nothing', true, 'UNKNOWN_SETTING'],
  ['colour', 'red', 'UNKNOWN_SETTING'],
  ['sync', 'true', 'WRONG_TYPE'],
  ['name', null, 'WRONG_TYPE'],
  ['count', 51, 'OUT_OF_RANGE'],
  ['every', '5', 'OUT_OF_RANGE'],
  ['alerts', ['60', '5'], 'OUT_OF_RANGE'],
])('refuses to set %s to %j', async (key, value, code) => {
  const { settings } = await bind();
  await expect(settings.set(key, value)).rejects.toEqual(failure(code, new RegExp(key)));
});

it('clamps a seek bar, and stores no default of 0', async () => {
  const items = [
    { kind: 'seek-bar', key: 'stored', max: 10 },
    { kind: 'seek-bar', key: 'zero', default: -5 },
    { kind: 'seek-bar', key: 'narrow', min: 7, max: 3, default: 1 },
  ];
  const { prefs, settings } = await bind({ items }, { stored: 99 });
  expect(settings.getSnapshot().items.map(({ value }) => value)).toEqual([10, 0, 7]);
  expect(prefs.getAll()).toEqual({ stored: 99, narrow: 7 });
});

it('refuses a stored value of another type, and an unknown kind', async () => {
  await expect(bind(sample, { count: '10' })).rejects.toEqual(failure('WRONG_TYPE', /"count"/));
  await expect(bind({ items: [{ kind: 'slider', key: 'k' }] })).rejects.toEqual(
    failure('INVALID_SCREEN', /"k"/),
  );
});

it('tells subscribers only of changes that show, stored or not', async () => {
  const items = [
    { kind: 'switch', key: 'kept' },
    { kind: 'switch', key: 'passing', persistent: false, default: true },
  ];
  const { prefs, settings, item } = await bind({ items });
  const listener = vi.fn();
  const stop = settings.subscribe(listener);
  const first = settings.getSnapshot();
  await prefs.set('elsewhere', 1);
  expect(settings.getSnapshot()).toBe(first);
  await prefs.set('kept', true);
  await settings.set('passing', false);
  stop();
  await settings.set('kept', false);
  expect(listener).toHaveBeenCalledTimes(2);
  expect([item('passing').value, prefs.has('passing')]).toEqual([false, false]);
});

it('lets a multi-select change while it holds a choice that is no longer offered', async () => {
  const { settings, item } = await bind(sample, { alerts: ['withdrawn'] });
  await settings.set('alerts', [...item('alerts').value, '60']);
  expect(item('alerts').value).toEqual(['withdrawn', '60']);
  await settings.set('alerts', []);
  await expect(settings.set('alerts', ['withdrawn'])).rejects.toEqual(failure('OUT_OF_RANGE'));
});

it.each([
  [{}, /A screen needs an array of items/],
  [{ items: [{ kind: 'category', title: 'Sync' }] }, /"Sync" needs an array of items/],
  [{ items: [{ kind: 'list', key: 'theme' }] }, /"theme" needs an array of choices/],
])('names what the screen %j lacks', async (screen, message) => {
  await expect(bind(screen)).rejects.toEqual(failure('INVALID_SCREEN', message));
});

it('names the resource file that is faulty', () => {
  const resources = ['<resources />', '<resources><string></resources>'];
  expect(() => parsePreferenceScreen('<PreferenceScreen />', { resources })).toThrow(
    failure('INVALID_SCREEN', /^In resources\[1\]: .*line 1/),
  );
});
