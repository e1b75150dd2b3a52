export { PreferencesError, type PreferencesErrorCode } from './errors.ts';
export type { FileEntry } from './xml/file-entry.ts';
export { type ParsePreferencesOptions, parsePreferences } from './xml/parse.ts';
export { type ParsePreferenceScreenOptions, parsePreferenceScreen } from './xml/screen.ts';
export { serializePreferences } from './xml/serialize.ts';
