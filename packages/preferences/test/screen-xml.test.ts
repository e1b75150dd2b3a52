import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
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
      { kind: 'plain', key: 'colour', title: 'Colour', element: 'com.example.ColourPreference' },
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
  ['<ListPreference a:entries="@array/one" />', /entries has 1 items and entryValues has 0/],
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
