import { existsSync } from 'node:fs';
import { PreferencesError } from '../errors.ts';
import { AN_OBJECT, checkOptions, type Expectation } from '../model/options.ts';
import { createEncryptedStorage, type EncryptionOptions } from '../storage/encrypted.ts';
import { throwIfAborted, untilAborted } from '../store/abort.ts';
import type { KeySchemas } from '../store/key-schema.ts';
import {
  createPreferences,
  type Preferences,
  type PreferencesOptions,
  STORE_OPTIONS,
} from '../store/preferences.ts';
import { compileSchema } from '../store/schema.ts';
import { MAX_FILE_BYTES } from '../xml/parse.ts';
import { type AppFile, pathOfAppFile, pathOfJsonFile } from './app-file.ts';
import { createFileStorage, FILE_OPTIONS, type FileStorageOptions } from './file-storage.ts';
import { type ImportSource, importValues } from './import.ts';

/** Options of `openPreferences`. */
export interface OpenPreferencesOptions<Keys extends KeySchemas = KeySchemas>
  extends PreferencesOptions<Keys>,
    FileStorageOptions {
  /** Encrypts names and values with your key. */
  encryption?: EncryptionOptions;
  /**
   * Fills a store whose file does not exist yet: from the path of a JSON file, from a function that gives an object,
   * or, for a store opened by its app's name, from where `'conf'` or `'electron-store'` keeps it.
   */
  importFrom?: ImportSource;
}

const A_SOURCE: Expectation = {
  description: "'conf', 'electron-store', a path or a function",
  accepts: (source) => typeof source === 'string' || typeof source === 'function' || source instanceof URL,
};

/**
 * Opens a `shared_prefs` file, by its path or by the app's name. A missing file is an empty store, and the first
 * write, import or migration creates it.
 */
export async function openPreferences<const Keys extends KeySchemas = KeySchemas>(
  file: string | URL | AppFile,
  options: OpenPreferencesOptions<Keys> = {},
): Promise<Preferences<Keys>> {
  checkOptions('openPreferences', options, {
    encryption: AN_OBJECT,
    importFrom: A_SOURCE,
    ...STORE_OPTIONS,
    ...FILE_OPTIONS,
  });
  const {
    encryption,
    importFrom,
    maxBytes = MAX_FILE_BYTES,
    lockTimeoutMs,
    onDamaged,
    ...storeOptions
  } = options;
  const path = isAppFile(file) ? pathOfAppFile(file) : file;
  const plain = createFileStorage(path, { maxBytes, lockTimeoutMs, onDamaged });
  const storage = encryption ? createEncryptedStorage(plain, encryption) : plain;
  const source =
    importFrom === 'conf' || importFrom === 'electron-store' ? sourceOf(importFrom, file) : importFrom;
  if (source && !existsSync(path)) {
    throwIfAborted(options.signal);
    const imported = importValues(storage, source, compileSchema(options.schema ?? { keys: {} }), maxBytes);
    await untilAborted(imported, options.signal);
  }
  return createPreferences({ ...storeOptions, storage });
}

function isAppFile(file: string | URL | AppFile): file is AppFile {
  return typeof file === 'object' && file !== null && 'app' in file;
}

function sourceOf(library: 'conf' | 'electron-store', file: string | URL | AppFile): string {
  if (isAppFile(file)) return pathOfJsonFile(library, file);
  throw new PreferencesError(
    'INVALID_ARGUMENT',
    `To find the file of ${library}, open the store as { app: 'NAME' }, or give importFrom that file's path.`,
  );
}
