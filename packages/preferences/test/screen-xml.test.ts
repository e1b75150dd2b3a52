import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { bindSettings, createMemoryStorage, createPreferences } from '../src/index.ts';
import { parsePreferenceScreen } from '../src/xml.ts';
import { failure } from './support/stores.ts';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));

// Unusual prefixes, because namespaces go by URI.
const NAMESPACES =
  'xmlns:a="http://schemas.android.com/apk/res/android" xmlns:x="http://schemas.android.com/apk/res-auto"';

const parseItems = (body, ...values) =>
  parsePreferenceScreen(`<PreferenceScreen ${NAMESPACES}>\n${body}</PreferenceScreen>`, {
    resources: values.map((elements) => `<resources>${elements}</resources>`),
  }).items;

it('reads every kind of item', () => {
  const choices = [
    { label: 'hour', value: '60' },
    { label: 'day', value: '1440' },
  ];
  expect(parsePreferenceScreen(fixture('screen.xml'), { resources: [fixture('values.xml')] })).toStrictEqual({
    title: "Ada's settings",
    items: [
      {
        kind: 'category',
        title: 'Sync',
        items: [
          {
            kind: 'switch',
            key: 'sync',
            title: 'Sync',
            default: true,
            summaryOn: 'Up to date',
            summaryOff: 'Paused',
          },
          { kind: 'checkbox', key: 'wifi', title: 'Wi-Fi only', dependency: 'sync' },
          {
            kind: 'list',
            key: 'every',
            title: 'How often',
            summary: 'Every %s, 100%%',
            default: '60',
            choices,
          },
        ],
      },
      {
        kind: 'screen',
        key: 'more',
        title: 'More',
        dependency: 'sync',
        items: [
          {
            kind: 'text',
            key: 'name',
            title: 'Café name',
            summaryIsValue: true,
            inputType: 'textPersonName',
          },
          { kind: 'multi-select', key: 'alerts', default: ['60', '1440'], choices },
          { kind: 'seek-bar', key: 'count', default: 10, min: 1, max: 50, step: 5, showValue: true },
        ],
      },
      {
        kind: 'plain',
        key: 'colour',
        title: 'Colour',
        element: 'com.example.ColourPreference',
        default: '#ff0000',
      },
      {
        kind: 'plain',
        title: 'Website',
        intent: { action: 'android.intent.action.VIEW', data: 'https://example.com/' },
      },
    ],
  });
});

it('lets app win over android, except where an attribute has only one namespace', () => {
  expect(parseItems('<SeekBarPreference a:title="a" x:title="x" a:min="5" x:max="6" />')).toEqual([
    { kind: 'seek-bar', title: 'x' },
  ]);
});

it("keeps the items inside an app's own group", () => {
  expect(parseItems('<com.example.Card><Preference a:key="k" /></com.example.Card>')).toEqual([
    { kind: 'category', items: [{ kind: 'plain', key: 'k' }] },
  ]);
});

it('sorts by order, then by title', () => {
  const titles = (items) => items.map(({ title }) => title).join('');
  const body =
    '<Preference a:title="c" /><Preference a:title="B" /><Preference a:title="a" /><Preference a:title="z" a:order="-1" />';
  expect(titles(parseItems(body))).toBe('zcBa');
  expect(
    titles(parseItems(`<PreferenceCategory a:orderingFromXml="false">${body}</PreferenceCategory>`)[0].items),
  ).toBe('zaBc');
});

describe('references', () => {
  const titleOf = (...values) => parseItems('<Preference a:title="@string/t" />', ...values)[0].title;

  it.each([
    ['  one \n two  ', 'one two'],
    ['" kept  apart "', ' kept  apart '],
    ['a\\nb \\"c\\" \\u00e9', 'a\nb "c" é'],
    ['\\@string/t', '@string/t'],
    ['<b>bold</b> &amp; plain', 'bold & plain'],
    ['@android:string/ok', '@android:string/ok'],
  ])('reads the string %j', (text, expected) => {
    expect(titleOf(`<string name="t">${text}</string>`)).toBe(expected);
  });

  it('follows aliases, and prefers a later file', () => {
    const base = '<item type="string" name="t">@string/u</item><string name="u">Hello</string>';
    expect(titleOf(base, '<string name="u">Hallo</string>')).toBe('Hallo');
  });

  it('refuses one that leads back to itself', () => {
    expect(() => titleOf('<string name="t">@string/t</string>')).toThrow(failure('INVALID_SCREEN', /itself/));
  });
});

it.each([
  ['<Preference a:title="@string/gone" />', /"@string\/gone" is not defined.*line 2/],
  ['<ListPreference a:entries="a,b" />', /must be an @array/],
  ['<SwitchPreference a:defaultValue="yes" />', /true or false/],
  ['<SeekBarPreference a:max="1.5" />', /whole number/],
  ['<SwitchPreference><Preference /></SwitchPreference>', /no other items/],
  ['<Preference a:key="k" a:dependency="gone" />', /"gone" is not on this screen/],
  ['<PreferenceCategory a:dependency="k"><Preference a:key="k" /></PreferenceCategory>', /depends on itself/],
  ['<Preference>', /well-formed/],
])('refuses %s', (body, message) => {
  const values = '<array name="one"><item>1</item></array>';
  expect(() => parseItems(body, values)).toThrow(failure('INVALID_SCREEN', message));
});

const SIZES =
  '<array name="two"><item>1</item><item>2</item></array><array name="one"><item>S</item></array>';
const LISTING = 'a:entries="@array/two" a:entryValues="@array/two"';
const screenOf = (body, options) =>
  parsePreferenceScreen(`<PreferenceScreen ${NAMESPACES}>${body}</PreferenceScreen>`, {
    resources: [`<resources>${SIZES}</resources>`],
    ...options,
  });

describe("an app's own classes", () => {
  const choices = [{ value: '1' }, { value: '2' }];

  it.each([
    ['TintedSwitchPreference a:defaultValue="true"', { kind: 'switch', default: true }],
    [`RoundListPreference a:defaultValue="2" ${LISTING}`, { kind: 'list', default: '2', choices }],
    [
      `MyMultiSelectListPreference a:defaultValue="@array/two" ${LISTING}`,
      { kind: 'multi-select', default: ['1', '2'] },
    ],
    ['BigSeekBarPreference x:max="500" a:defaultValue="300"', { kind: 'seek-bar', max: 500, default: 300 }],
    [`Menu a:defaultValue="2" ${LISTING}`, { kind: 'list', choices, guessed: true }],
    [`IntListPreference ${LISTING}`, { kind: 'list', guessed: true }],
    ['CheckBox a:defaultValue="true"', { kind: 'checkbox', default: true, guessed: true }],
    ['Slider a:valueFrom="10" a:valueTo="300"', { kind: 'seek-bar', min: 10, max: 300, guessed: true }],
    ['UrlWithASwitchPreference a:inputType="textUri"', { kind: 'text', guessed: true }],
    ['ZoomSeekBarPreference a:defaultValue="0.5"', { kind: 'plain', default: '0.5' }],
    ['WideSeekBarPreference a:defaultValue="300"', { kind: 'plain', default: '300' }],
    ['ColourPreference a:defaultValue="@color/gone"', { kind: 'plain', default: '@color/gone' }],
  ])('%s', (tag, expected) => {
    const [item] = screenOf(`<com.acme.${tag} />`).items;
    expect(item).toMatchObject({ ...expected, element: `com.acme.${tag.split(' ')[0]}` });
    expect(item.guessed).toBe(expected.guessed);
  });

  it('take their kind from the caller first', () => {
    const body = '<com.acme.Port a:defaultValue="21" /><com.acme.OddSwitchPreference />';
    const { items } = screenOf(body, { elements: { Port: 'text', 'com.acme.OddSwitchPreference': 'plain' } });
    expect(items).toMatchObject([{ kind: 'text', default: '21' }, { kind: 'plain' }]);
    expect(() => screenOf(body, { elements: { Port: 'txt' } })).toThrow(
      failure('INVALID_ARGUMENT', /multi-select/),
    );
  });

  it('show what they stored in a type of their own, and store no default of a guessed type', async () => {
    const prefs = await createPreferences({
      storage: createMemoryStorage([{ key: 'old', type: 'int', value: 2 }]),
    });
    const list = (key) => `<com.acme.IntListPreference a:key="${key}" a:defaultValue="1" ${LISTING} />`;
    const toggle = '<com.acme.TintedSwitchPreference a:key="on" a:defaultValue="true" />';
    const settings = await bindSettings(prefs, screenOf(list('old') + list('new') + toggle));
    expect(settings.getSnapshot().items.map(({ value }) => value)).toEqual(['2', '1', true]);
    expect(prefs.getAll()).toEqual({ old: 2, on: true });
  });

  it("store no default that the program's schema refuses", async () => {
    const schema = { keys: { size: { type: 'int' } } };
    const prefs = await createPreferences({ storage: createMemoryStorage(), schema });
    const list = (name, key) => `<${name} a:key="${key}" a:defaultValue="1" ${LISTING} />`;
    const own = list('com.acme.RoundListPreference', 'size') + list('com.acme.RoundListPreference', 'other');
    await bindSettings(prefs, screenOf(own));
    expect(prefs.getAll()).toEqual({ other: '1' });
    await expect(bindSettings(prefs, screenOf(list('ListPreference', 'size')))).rejects.toEqual(
      failure('WRONG_TYPE'),
    );
  });
});

it.each(['PreferenceScreen', 'SwitchPreference', 'Preference'])(
  'keeps a reference that only the build defines in the link of a %s',
  (element) => {
    const body = `<${element} a:fragment="@string/page"><intent a:targetPackage="@string/id" /></${element}>`;
    expect(screenOf(body).items).toMatchObject([
      { fragment: '@string/page', intent: { targetPackage: '@string/id' } },
    ]);
    expect(screenOf(body, { onUnresolved: () => 'built' }).items).toMatchObject([
      { fragment: 'built', intent: { targetPackage: 'built' } },
    ]);
  },
);

it("ignores a slider's attributes on androidx's seek bar", () => {
  expect(screenOf('<SeekBarPreference a:valueFrom="5" a:valueTo="9" a:stepSize="0.5" />').items).toEqual([
    { kind: 'seek-bar' },
  ]);
});

it('keeps the link of any item, also in the snapshot', async () => {
  const screen = screenOf(`<PreferenceScreen a:fragment="com.acme.More" />
    <SwitchPreference x:fragment="com.acme.Details" /><PreferenceScreen><intent a:action="open" /></PreferenceScreen>`);
  const settings = await bindSettings(await createPreferences({ storage: createMemoryStorage() }), screen);
  expect(settings.getSnapshot().items).toMatchObject([
    { kind: 'screen', fragment: 'com.acme.More' },
    { kind: 'switch', fragment: 'com.acme.Details' },
    { intent: { action: 'open' } },
  ]);
});

it.each([
  [
    '<ListPreference a:entries="@array/one" a:entryValues="@array/two" />',
    { kind: 'list', choices: [{ label: 'S', value: '1' }] },
  ],
  ['<ListPreference a:entries="@array/one" />', { kind: 'list', choices: [] }],
  ['<ListPreference a:entryValues="@array/one" />', { kind: 'list', choices: [{ label: 'S', value: 'S' }] }],
  ['<SwitchPreference a:defaultValue="1" a:enabled="?attr/on" />', { kind: 'switch', default: true }],
])('reads %s, as Android does', (body, item) => {
  expect(screenOf(body).items).toEqual([item]);
});

it('asks onUnresolved for what Gradle or a library defines', () => {
  const body = '<SwitchPreference a:title="@string/library" a:defaultValue="@bool/built" />';
  const onUnresolved = (reference) => ({ '@bool/built': 'true' })[reference];
  expect(screenOf(body, { onUnresolved }).items).toEqual([{ kind: 'switch', default: true }]);
  expect(() => screenOf(body)).toThrow(/onUnresolved/);
});

it.each([
  ['SwitchPreference', 'switch', '@bool/built'],
  ['SeekBarPreference', 'seek-bar', '@integer/built'],
  ['EditTextPreference', 'text', '@string/alias'],
  ['MultiSelectListPreference', 'multi-select', '@array/built'],
])('names a default of a %s that no resource defines, and invents none', (element, kind, reference) => {
  const resources = ['<resources><string name="alias">@string/built</string></resources>'];
  const [item] = screenOf(`<${element} a:key="k" a:defaultValue="${reference}" />`, { resources }).items;
  expect(item).toMatchObject({ kind, unresolvedDefault: reference });
  expect(item).not.toHaveProperty('default');
});

it("reads a resource file's own entities", () => {
  const strings =
    '<!DOCTYPE resources [<!ENTITY brand "Acme">]><resources><string name="t">About &brand;</string></resources>';
  expect(screenOf('<Preference a:title="@string/t" />', { resources: [strings] }).items[0].title).toBe(
    'About Acme',
  );
});
