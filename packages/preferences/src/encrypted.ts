export { PreferencesError, type PreferencesErrorCode } from './errors.ts';
export { createEncryptedStorage, type EncryptionOptions } from './storage/encrypted.ts';
