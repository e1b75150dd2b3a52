import type { XmlElement } from '@fileferry/xml';
import { AN_ARRAY, checkOptions } from '../model/options.ts';
import type {
  Setting,
  SettingBase,
  SettingChoice,
  SettingIntent,
  SettingsScreen,
} from '../settings/model.ts';
import { outlineOf } from '../settings/outline.ts';
import { withoutUndefined } from '../settings/state.ts';
import { Attributes } from './attributes.ts';
import { readDocument } from './document.ts';
import { Resources } from './resources.ts';

/** What a screen refers to. */
export interface ParsePreferenceScreenOptions {
  /** The contents of `res/values` files, such as `strings.xml` and `arrays.xml`. Later files win. */
  resources?: readonly (Uint8Array | string)[];
}

const LIBRARY_PACKAGE = /^(androidx|android|android\.support\.v(7|14))\.preference\./;

const KINDS = new Map<string, Setting['kind']>([
  ['Preference', 'plain'],
  ['PreferenceCategory', 'category'],
  ['PreferenceScreen', 'screen'],
  ['CheckBoxPreference', 'checkbox'],
  ['SwitchPreference', 'switch'],
  ['SwitchPreferenceCompat', 'switch'],
  ['EditTextPreference', 'text'],
  ['ListPreference', 'list'],
  ['DropDownPreference', 'list'],
  ['MultiSelectListPreference', 'multi-select'],
  ['SeekBarPreference', 'seek-bar'],
]);

/**
 * Reads an androidx `PreferenceScreen` file into the model that `bindSettings` takes.
 *
 * @throws {PreferencesError} `INVALID_SCREEN` or `TOO_LARGE`.
 */
export function parsePreferenceScreen(
  input: Uint8Array | string,
  options: ParsePreferenceScreenOptions = {},
): SettingsScreen {
  checkOptions('parsePreferenceScreen', options, { resources: AN_ARRAY });
  const root = readDocument(input, 'PreferenceScreen', 'INVALID_SCREEN');
  const resources = new Resources(options.resources ?? []);
  const title = new Attributes(root, resources).text('title');
  const screen = withoutUndefined({ title, items: readItems(root, resources) });
  outlineOf(screen);
  return screen;
}

function itemElements({ children }: XmlElement): XmlElement[] {
  return children.filter(({ name }) => name !== 'intent' && name !== 'extra');
}

/** Sorted as Android does: by order, which is the position unless given, then by title. */
function readItems(group: XmlElement, resources: Resources): Setting[] {
  const keepsOrder = new Attributes(group, resources).boolean('orderingFromXml') ?? true;
  let position = 0;
  const sortable = itemElements(group).map((element) => {
    const item = withoutUndefined(readItem(element, resources));
    const order =
      new Attributes(element, resources).integer('order') ?? (keepsOrder ? position++ : 2 ** 31 - 1);
    return { item, order, title: item.title?.toLowerCase() ?? '\uffff' };
  });
  sortable.sort((a, b) => a.order - b.order || Number(a.title > b.title) - Number(a.title < b.title));
  return sortable.map(({ item }) => item);
}

function readItem(element: XmlElement, resources: Resources): Setting {
  const attributes = new Attributes(element, resources);
  const known = KINDS.get(element.name.replace(LIBRARY_PACKAGE, ''));
  const holdsItems = itemElements(element).length > 0;
  // An app's own group is shown as a category, so that the settings inside it are not lost.
  const kind = known ?? (holdsItems ? 'category' : 'plain');
  const common = readCommon(attributes);
  if (kind === 'category' || kind === 'screen')
    return { kind, ...common, items: readItems(element, resources) };
  if (holdsItems) throw attributes.invalid('there can be no other items. Put them in a <PreferenceCategory>');

  switch (kind) {
    case 'switch':
    case 'checkbox':
      return {
        kind,
        ...common,
        default: attributes.boolean('defaultValue'),
        summaryOn: attributes.text('summaryOn'),
        summaryOff: attributes.text('summaryOff'),
        disableDependentsWhen: attributes.boolean('disableDependentsState'),
      };
    case 'text':
      return { kind, ...common, ...readTextual(attributes), inputType: attributes.raw('inputType') };
    case 'list':
      return { kind, ...common, ...readTextual(attributes), choices: readChoices(attributes) };
    case 'multi-select':
      return { kind, ...common, default: attributes.array('defaultValue'), choices: readChoices(attributes) };
    case 'seek-bar':
      return {
        kind,
        ...common,
        default: attributes.integer('defaultValue'),
        min: attributes.integer('min'),
        max: attributes.integer('max'),
        step: Math.abs(attributes.integer('seekBarIncrement') ?? 0) || undefined,
        showValue: attributes.boolean('showSeekBarValue'),
      };
    case 'plain':
      return {
        kind,
        ...common,
        element: known ? undefined : element.name,
        fragment: attributes.text('fragment'),
        intent: readIntent(element, resources),
      };
  }
}

function readCommon(attributes: Attributes): SettingBase {
  return {
    key: attributes.text('key') || undefined,
    title: attributes.text('title'),
    summary: attributes.text('summary'),
    icon: attributes.raw('icon'),
    enabled: attributes.boolean('enabled'),
    visible: attributes.boolean('isPreferenceVisible'),
    persistent: attributes.boolean('persistent'),
    dependency: attributes.text('dependency') || undefined,
  };
}

function readTextual(attributes: Attributes): { default?: string; summaryIsValue?: boolean } {
  return {
    default: attributes.text('defaultValue'),
    summaryIsValue: attributes.boolean('useSimpleSummaryProvider'),
  };
}

function readChoices(attributes: Attributes): SettingChoice[] {
  const labels = attributes.array('entries') ?? [];
  const values = attributes.array('entryValues') ?? [];
  if (labels.length !== values.length) {
    throw attributes.invalid(`entries has ${labels.length} items and entryValues has ${values.length}`);
  }
  return values.map((value, index) => ({ label: labels[index] ?? value, value }));
}

function readIntent(parent: XmlElement, resources: Resources): SettingIntent | undefined {
  const element = parent.children.find(({ name }) => name === 'intent');
  if (!element) return undefined;
  const attributes = new Attributes(element, resources);
  return withoutUndefined({
    action: attributes.text('action'),
    data: attributes.text('data'),
    type: attributes.text('mimeType'),
    targetPackage: attributes.text('targetPackage'),
    targetClass: attributes.text('targetClass'),
  });
}
