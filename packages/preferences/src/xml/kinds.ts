import type { Setting } from '../settings/model.ts';

type Kind = Setting['kind'];

/** An element's attributes, as they are written. */
interface Attributes {
  raw(name: string): string | undefined;
}

const LIBRARY_PACKAGE = /^(androidx|android|android\.support\.v(7|14))\.preference\./;

/** A name that ends another comes after it. */
const LIBRARY_CLASSES = new Map<string, Kind>([
  ['PreferenceCategory', 'category'],
  ['PreferenceScreen', 'screen'],
  ['CheckBoxPreference', 'checkbox'],
  ['SwitchPreference', 'switch'],
  ['SwitchPreferenceCompat', 'switch'],
  ['EditTextPreference', 'text'],
  ['MultiSelectListPreference', 'multi-select'],
  ['ListPreference', 'list'],
  ['DropDownPreference', 'list'],
  ['SeekBarPreference', 'seek-bar'],
  ['Preference', 'plain'],
]);

const HINTS: [RegExp, Kind][] = [
  [/Check[Bb]ox/, 'checkbox'],
  [/(?:Switch|Toggle)(?![a-z])/, 'switch'],
  [/Seek[Bb]ar|Slider/, 'seek-bar'],
  [/EditText/, 'text'],
];

/** Such a subclass stores another type than its parent does. */
const STORES_A_NUMBER = /(?:Int|Integer|Long|Float|Double|Number)[A-Z]/;

/** The kind of one of androidx's own classes. */
export function libraryKindOf(element: string): Kind | undefined {
  return LIBRARY_CLASSES.get(element.replace(LIBRARY_PACKAGE, ''));
}

/** A class's name without its package. */
export function simpleName(element: string): string {
  return element.slice(element.lastIndexOf('.') + 1);
}

/** The kind of an app's own class. It is a guess unless the class is named after its parent and used like it. */
export function inferKind(element: string, attributes: Attributes): { kind: Kind; guessed: boolean } {
  const name = simpleName(element);
  const parent = [...LIBRARY_CLASSES].find(([known]) => name.endsWith(known))?.[1] ?? 'plain';
  const kind =
    kindByAttributes(name, attributes) ?? (parent === 'plain' ? kindByHint(name, attributes) : parent);
  const lacksRange = kind === 'seek-bar' && attributes.raw('max') === undefined;
  return { kind, guessed: kind !== parent || lacksRange || STORES_A_NUMBER.test(name) };
}

function kindByAttributes(name: string, attributes: Attributes): Kind | undefined {
  if (attributes.raw('entryValues') === undefined) return attributes.raw('inputType') ? 'text' : undefined;
  return /Multi/.test(name) || attributes.raw('defaultValue')?.startsWith('@array/')
    ? 'multi-select'
    : 'list';
}

function kindByHint(name: string, attributes: Attributes): Kind {
  const isToggle = /^(?:true|false|@bool\/.+)$/.test(attributes.raw('defaultValue') ?? '');
  return HINTS.find(([pattern]) => pattern.test(name))?.[1] ?? (isToggle ? 'switch' : 'plain');
}
