import { createEncryptedStorage, type EncryptionOptions } from '../storage/encrypted.ts';
import { createPreferences, type Preferences, type PreferencesOptions } from '../store/preferences.ts';
import type { KeySchemas } from '../store/schema.ts';
import { createFileStorage, type FileStorageOptions } from './file-storage.ts';

/** Options of `openPreferences`. */
export interface OpenPreferencesOptions<Keys extends KeySchemas = KeySchemas>
  extends PreferencesOptions<Keys>,
    FileStorageOptions {
  /** Encrypts names and values with your key. */
  encryption?: EncryptionOptions;
}

/** Opens a `shared_prefs` file. A missing file is an empty store, and the first write creates it. */
export async function openPreferences<const Keys extends KeySchemas = KeySchemas>(
  file: string | URL,
  options: OpenPreferencesOptions<Keys> = {},
): Promise<Preferences<Keys>> {
  const plain = createFileStorage(file, options);
  const storage = options.encryption ? createEncryptedStorage(plain, options.encryption) : plain;
  return createPreferences({ ...options, storage });
}
