import { AN_OBJECT, checkOptions } from '../model/options.ts';
import { createEncryptedStorage, type EncryptionOptions } from '../storage/encrypted.ts';
import type { KeySchemas } from '../store/key-schema.ts';
import {
  createPreferences,
  type Preferences,
  type PreferencesOptions,
  STORE_OPTIONS,
} from '../store/preferences.ts';
import { createFileStorage, FILE_OPTIONS, type FileStorageOptions } from './file-storage.ts';

/** Options of `openPreferences`. */
export interface OpenPreferencesOptions<Keys extends KeySchemas = KeySchemas>
  extends PreferencesOptions<Keys>,
    FileStorageOptions {
  /** Encrypts names and values with your key. */
  encryption?: EncryptionOptions;
}

/** Opens a `shared_prefs` file. A missing file is an empty store, and the first write or migration creates it. */
export async function openPreferences<const Keys extends KeySchemas = KeySchemas>(
  file: string | URL,
  options: OpenPreferencesOptions<Keys> = {},
): Promise<Preferences<Keys>> {
  checkOptions('openPreferences', options, { encryption: AN_OBJECT, ...STORE_OPTIONS, ...FILE_OPTIONS });
  const { encryption, maxBytes, lockTimeoutMs, onDamaged, ...storeOptions } = options;
  const plain = createFileStorage(file, { maxBytes, lockTimeoutMs, onDamaged });
  const storage = encryption ? createEncryptedStorage(plain, encryption) : plain;
  return createPreferences({ ...storeOptions, storage });
}
