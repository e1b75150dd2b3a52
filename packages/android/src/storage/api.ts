import {
  createPreferences,
  type KeySchemas,
  type PreferenceStorage,
  type Preferences,
  type PreferencesOptions,
} from '@fileferry/preferences';
import type { SqlDatabase, SqlDatabaseOptions } from '@fileferry/sqlite';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';
import { type AttachmentStorage, getAttachmentStorage } from './attachments.ts';
import { type EncryptionKey, getEncryptionKey } from './keys.ts';
import { createPreferenceStorage } from './preferences.ts';
import { openSqlite } from './sqlite.ts';

/** Android's own stores, behind the ports that the other fileferry packages use. */
export interface StorageApi {
  /** Opens the SharedPreferences that native code knows by `name`; without one, the app's default ones. */
  openPreferences<const Keys extends KeySchemas = KeySchemas>(
    name?: string,
    options?: PreferencesOptions<Keys>,
  ): Promise<Preferences<Keys>>;
  /** The same SharedPreferences as a bare back end, to wrap or to pass to `createPreferences`. */
  createPreferenceStorage(name?: string): PreferenceStorage;
  /** Opens or creates a database: a name in the app's database folder, an absolute path or `':memory:'`. */
  openSqlite(name: string, options?: SqlDatabaseOptions): Promise<SqlDatabase>;
  /** A key for encrypted preferences, guarded by the Android Keystore. `replace` discards it for a new one. */
  getEncryptionKey(name: string, options?: { replace?: boolean }): Promise<EncryptionKey>;
  /** What a repository's attachment cache needs to keep its files in the app's cache. */
  getAttachmentStorage(name?: string): Promise<AttachmentStorage>;
}

/** Builds the storage methods on a channel. */
export function createStorageApi(channel: Channel): StorageApi {
  return {
    openPreferences: (name, options) =>
      createPreferences({ ...options, storage: createPreferenceStorage(channel, name) }).catch((error) => {
        const { cause } = error as Error;
        throw cause instanceof AndroidError && cause.code === 'UNSUPPORTED' ? cause : error;
      }),
    createPreferenceStorage: (name) => createPreferenceStorage(channel, name),
    openSqlite: (name, options) => openSqlite(channel, name, options),
    getEncryptionKey: (name, options) => getEncryptionKey(channel, name, options?.replace),
    getAttachmentStorage: (name = 'attachments') => getAttachmentStorage(channel, name),
  };
}
