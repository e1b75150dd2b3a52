export { PreferencesError, type PreferencesErrorCode } from './errors.ts';
export { createFileStorage, type FileStorageOptions } from './node/file-storage.ts';
export { type OpenPreferencesOptions, openPreferences } from './node/open.ts';
