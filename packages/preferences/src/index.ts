export { PreferencesError, type PreferencesErrorCode } from './errors.ts';
export type {
  PreferenceEntry,
  PreferenceType,
  PreferenceTypes,
  PreferenceValue,
  StoredEntry,
} from './model/entry.ts';
export { bindSettings, type Settings } from './settings/bind.ts';
export type {
  GroupSetting,
  ListSetting,
  MultiSelectSetting,
  PlainSetting,
  SeekBarSetting,
  Setting,
  SettingBase,
  SettingChoice,
  SettingIntent,
  SettingState,
  SettingsScreen,
  SettingsSnapshot,
  SettingValue,
  TextSetting,
  ToggleSetting,
  ValueSetting,
} from './settings/model.ts';
export { createMemoryStorage } from './storage/memory.ts';
export type { ChangePlan, PreferenceChanges, PreferenceStorage } from './storage/port.ts';
export type { WaitOptions } from './store/abort.ts';
export type { PreferenceEditor } from './store/editor.ts';
export { createPreferences, type Preferences, type PreferencesOptions } from './store/preferences.ts';
export type { PreferenceReader, PreferenceValues, TypedGetter } from './store/reader.ts';
export {
  defineSchema,
  type KeySchema,
  type KeySchemas,
  type KeysOfType,
  type PreferenceSchema,
  type ReadOf,
  type ValueOf,
} from './store/schema.ts';
export type { PreferenceTransaction } from './store/transaction.ts';
export type { PreferenceWriter } from './store/writer.ts';
