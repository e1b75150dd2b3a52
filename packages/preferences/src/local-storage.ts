export { PreferencesError, type PreferencesErrorCode } from './errors.ts';
export { createLocalStorage } from './storage/local-storage.ts';
