export { createEncryptedStorage, type EncryptionOptions } from './storage/encrypted.ts';
