export { createFileStorage, type FileStorageOptions } from './node/file-storage.ts';
export { type OpenPreferencesOptions, openPreferences } from './node/open.ts';
