/** What every item of a settings screen has. */
export interface SettingBase {
  key?: string;
  title?: string;
  summary?: string;
  /** The name of a picture, for the renderer to look up. */
  icon?: string;
  /** True by default. A disabled group disables all that it holds. */
  enabled?: boolean;
  /** True by default. A hidden item is left out of snapshots, but keeps its default and its dependents. */
  visible?: boolean;
  /** True by default. Otherwise the value lasts only as long as the binding. */
  persistent?: boolean;
  /** The key of another item. This one is disabled while that one is disabled, off or empty. */
  dependency?: string;
  /** The XML element, when it is a class of the app's own. */
  element?: string;
  /** The kind of that class is a guess, so its default is shown and never stored. */
  guessed?: boolean;
  /** The reference of a default that no resource defines, such as Gradle's `resValue`. The item has no default. */
  unresolvedDefault?: string;
  /** The class of the screen that it opens. */
  fragment?: string;
  intent?: SettingIntent;
}

/** A titled section, or a page of its own. */
export interface GroupSetting extends SettingBase {
  kind: 'category' | 'screen';
  items: readonly Setting[];
}

/** Stores a boolean. */
export interface ToggleSetting extends SettingBase {
  kind: 'switch' | 'checkbox';
  default?: boolean;
  summaryOn?: string;
  summaryOff?: string;
  /** The value that disables dependents. False by default. */
  disableDependentsWhen?: boolean;
}

/** Stores a string. */
export interface TextSetting extends SettingBase {
  kind: 'text';
  default?: string;
  /** Shows the value as the summary. */
  summaryIsValue?: boolean;
  /** Android's input type, such as `number` or `textPassword`, for the renderer to follow. */
  inputType?: string;
}

/** One option of a list. */
export interface SettingChoice {
  label: string;
  value: string;
}

/** Stores the value of one choice. In its summary, `%s` stands for that choice's label. */
export interface ListSetting extends SettingBase {
  kind: 'list';
  choices: readonly SettingChoice[];
  default?: string;
  /** Shows the chosen label as the summary. */
  summaryIsValue?: boolean;
}

/** Stores the values of any choices, as a set. */
export interface MultiSelectSetting extends SettingBase {
  kind: 'multi-select';
  choices: readonly SettingChoice[];
  default?: readonly string[];
}

/** Stores an int. */
export interface SeekBarSetting extends SettingBase {
  kind: 'seek-bar';
  default?: number;
  /** 0 by default. */
  min?: number;
  /** 100 by default. */
  max?: number;
  /** How far one key press moves it. 1 by default. */
  step?: number;
  showValue?: boolean;
}

/** What an item opens, from its `<intent>`. */
export interface SettingIntent {
  action?: string;
  data?: string;
  type?: string;
  targetPackage?: string;
  targetClass?: string;
}

/** Stores nothing: a label, a link, or an element of the app's own. */
export interface PlainSetting extends SettingBase {
  kind: 'plain';
  /** The text of its `defaultValue`, which only the app's own code gives a meaning. */
  default?: string;
}

/** An item that has a value. */
export type ValueSetting = ToggleSetting | TextSetting | ListSetting | MultiSelectSetting | SeekBarSetting;

/** One item of a settings screen. */
export type Setting = GroupSetting | ValueSetting | PlainSetting;

/** A settings screen, as plain data: read it from XML or write it in code. */
export interface SettingsScreen {
  title?: string;
  items: readonly Setting[];
}

/** The value of an item. */
export type SettingValue = boolean | number | string | readonly string[];

/** What a renderer needs of one item. Its summary and `enabled` already follow from the values. */
export type SettingState = Pick<
  SettingBase,
  'key' | 'title' | 'summary' | 'icon' | 'element' | 'fragment' | 'intent'
> & { enabled: boolean } & (
    | { kind: 'category' | 'screen'; items: SettingState[] }
    | { kind: 'switch' | 'checkbox'; value: boolean }
    | { kind: 'text'; value: string; inputType?: string }
    | { kind: 'list'; value: string | null; choices: readonly SettingChoice[] }
    | { kind: 'multi-select'; value: readonly string[]; choices: readonly SettingChoice[] }
    | { kind: 'seek-bar'; value: number; min: number; max: number; step: number; showValue: boolean }
    | Pick<PlainSetting, 'kind' | 'default'>
  );

/** A whole screen with its values, as plain JSON. */
export interface SettingsSnapshot {
  title?: string;
  items: SettingState[];
}
