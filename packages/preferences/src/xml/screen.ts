import type { XmlElement } from '@fileferry/xml';
import { PreferencesError } from '../errors.ts';
import { A_FUNCTION, AN_ARRAY, AN_OBJECT, checkOptions, type Expectation } from '../model/options.ts';
import type {
  Setting,
  SettingBase,
  SettingChoice,
  SettingIntent,
  SettingsScreen,
} from '../settings/model.ts';
import { KINDS, outlineOf } from '../settings/outline.ts';
import { withoutUndefined } from '../settings/state.ts';
import { clamp } from '../settings/values.ts';
import { Attributes } from './attributes.ts';
import { readDocument } from './document.ts';
import { inferKind, libraryKindOf, simpleName } from './kinds.ts';
import { Resources } from './resources.ts';

/** What a screen refers to. */
export interface ParsePreferenceScreenOptions {
  /** The contents of `res/values` files, such as `strings.xml` and `arrays.xml`. Later files win. */
  resources?: readonly (Uint8Array | string)[];
  /** The kinds of the app's own classes, by full or simple name. Any other is judged by its name and attributes. */
  elements?: Readonly<Record<string, Setting['kind']>>;
  /**
   * Answers for a reference that `resources` lack, such as a library's string or Gradle's `resValue`: with its
   * text, or with `undefined` to leave the attribute out. Without this, such a reference is an error,
   * but for a default, which is left out and named in the item's `unresolvedDefault`, and for a link, which keeps it.
   */
  onUnresolved?: (reference: string) => string | undefined;
}

/** What every element of one screen is read with. */
interface Context {
  resources: Resources;
  elements: Map<string, Setting['kind']>;
}

const KINDS_BY_CLASS: Expectation = {
  description: `an object whose values are among ${KINDS.join(', ')}`,
  accepts: (value) =>
    AN_OBJECT.accepts(value) && Object.values(value as object).every((kind) => KINDS.includes(kind)),
};

/**
 * Reads an androidx `PreferenceScreen` file into the model that `bindSettings` takes.
 *
 * @throws {PreferencesError} `INVALID_SCREEN` or `TOO_LARGE`.
 */
export function parsePreferenceScreen(
  input: Uint8Array | string,
  options: ParsePreferenceScreenOptions = {},
): SettingsScreen {
  checkOptions('parsePreferenceScreen', options, {
    resources: AN_ARRAY,
    elements: KINDS_BY_CLASS,
    onUnresolved: A_FUNCTION,
  });
  const root = readDocument(input, 'PreferenceScreen', 'INVALID_SCREEN');
  const resources = new Resources(options.resources ?? [], options.onUnresolved);
  const elements = new Map(Object.entries(options.elements ?? {}));
  const title = new Attributes(root, resources).text('title');
  const screen = withoutUndefined({ title, items: readItems(root, { resources, elements }) });
  outlineOf(screen);
  return screen;
}

function itemElements({ children }: XmlElement): XmlElement[] {
  return children.filter(({ name }) => name !== 'intent' && name !== 'extra');
}

/** Sorted as Android does: by order, which is the position unless given, then by title. */
function readItems(group: XmlElement, context: Context): Setting[] {
  const { resources } = context;
  const keepsOrder = new Attributes(group, resources).boolean('orderingFromXml') ?? true;
  let position = 0;
  const sortable = itemElements(group).map((element) => {
    const item = withoutUndefined(readItem(element, context));
    const order =
      new Attributes(element, resources).integer('order') ?? (keepsOrder ? position++ : 2 ** 31 - 1);
    return { item, order, title: item.title?.toLowerCase() ?? '\uffff' };
  });
  sortable.sort((a, b) => a.order - b.order || Number(a.title > b.title) - Number(a.title < b.title));
  return sortable.map(({ item }) => item);
}

function readItem(element: XmlElement, context: Context): Setting {
  const { resources, elements } = context;
  const attributes = new Attributes(element, resources);
  const library = libraryKindOf(element.name);
  const stated = elements.get(element.name) ?? elements.get(simpleName(element.name)) ?? library;
  const inferred = inferKind(element.name, attributes);
  const holdsItems = itemElements(element).length > 0;
  // An app's own group is shown as a category, so that the settings inside it are not lost.
  const kind = stated ?? (holdsItems && inferred.kind !== 'screen' ? 'category' : inferred.kind);
  const common = { ...readCommon(attributes), intent: readIntent(element, resources) };
  if (kind === 'category' || kind === 'screen')
    return { kind, ...common, items: readItems(element, context) };
  if (holdsItems) throw attributes.invalid('there can be no other items. Put them in a <PreferenceCategory>');

  const base = { ...common, element: library ? undefined : element.name };
  if (stated) return readAs(kind, base, attributes);
  const guessed = (inferred.guessed && kind !== 'plain') || undefined;
  const item = unlessInvalid(() => readAs(kind, { ...base, guessed }, attributes));
  const isOffScale =
    item?.kind === 'seek-bar' && item.default !== undefined && clamp(item, item.default) !== item.default;
  // Attributes that do not fit the kind show that the class is something else.
  return item && !isOffScale ? item : readAs('plain', base, attributes);
}

function unlessInvalid<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof PreferencesError) return undefined;
    throw error;
  }
}

function readAs(
  kind: Exclude<Setting['kind'], 'category' | 'screen'>,
  common: SettingBase,
  attributes: Attributes,
): Setting {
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
        min: attributes.integer('min') ?? attributes.integer('valueFrom'),
        max: attributes.integer('max') ?? attributes.integer('valueTo'),
        step:
          Math.abs(attributes.integer('seekBarIncrement') ?? attributes.integer('stepSize') ?? 0) ||
          undefined,
        showValue: attributes.boolean('showSeekBarValue'),
      };
    case 'plain':
      return {
        kind,
        ...common,
        default: unlessInvalid(() => attributes.text('defaultValue')) ?? attributes.raw('defaultValue'),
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
    fragment: attributes.link('fragment'),
    unresolvedDefault: attributes.unresolvedDefault(),
  };
}

function readTextual(attributes: Attributes): { default?: string; summaryIsValue?: boolean } {
  return {
    default: attributes.text('defaultValue'),
    summaryIsValue: attributes.boolean('useSimpleSummaryProvider'),
  };
}

/** Android offers as many choices as there are labels. Where there are none, the app's code supplies them. */
function readChoices(attributes: Attributes): SettingChoice[] {
  const labels = attributes.array('entries') ?? [];
  const values = (attributes.array('entryValues') ?? []).slice(0, labels.length || undefined);
  return values.map((value, index) => ({ label: labels[index] ?? value, value }));
}

function readIntent(parent: XmlElement, resources: Resources): SettingIntent | undefined {
  const element = parent.children.find(({ name }) => name === 'intent');
  if (!element) return undefined;
  const attributes = new Attributes(element, resources);
  return withoutUndefined({
    action: attributes.link('action'),
    data: attributes.link('data'),
    type: attributes.link('mimeType'),
    targetPackage: attributes.link('targetPackage'),
    targetClass: attributes.link('targetClass'),
  });
}
