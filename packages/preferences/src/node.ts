export { PreferencesError, type PreferencesErrorCode } from './errors.ts';
export type { AppFile } from './node/app-file.ts';
export { createFileStorage, type FileStorageOptions } from './node/file-storage.ts';
export { type OpenPreferencesOptions, openPreferences } from './node/open.ts';
