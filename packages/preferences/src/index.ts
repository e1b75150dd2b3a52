export { PreferencesError, type PreferencesErrorCode } from './errors.ts';
export type {
  PreferenceEntry,
  PreferenceType,
  PreferenceTypes,
  PreferenceValue,
  StoredEntry,
} from './model/entry.ts';
export type { JsonValue } from './model/json-value.ts';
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
export type { KeySchema, KeySchemas, KeysOfType, ReadOf, Validator, ValueOf } from './store/key-schema.ts';
export { createPreferences, type Preferences, type PreferencesOptions } from './store/preferences.ts';
export type { PreferenceReader, PreferenceValues, TypedGetter } from './store/reader.ts';
export { defineSchema, type PreferenceSchema } from './store/schema.ts';
export { type StateStorage, toStateStorage } from './store/state-storage.ts';
export type { PreferenceTransaction } from './store/transaction.ts';
export type { PreferenceWriter } from './store/writer.ts';
