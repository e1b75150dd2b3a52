import { messageOf, PreferencesError } from '../errors.ts';
import { byKey, type EntryMap, SEALED_KEY, type StoredEntry, VERSION_KEY } from '../model/entry.ts';
import { normalise } from '../model/values.ts';
import { Batch } from '../storage/changes.ts';
import type { PreferenceChanges } from '../storage/port.ts';
import type { PreferenceSchema } from './schema.ts';
import { runTransaction } from './transaction.ts';

/** What storage holds: the user's entries, and the schema version that they follow. */
export interface Contents {
  entries: EntryMap;
  version: number;
}

/** Separates the user's entries from the store's own. */
export function readContents(stored: readonly StoredEntry[], schema: PreferenceSchema | undefined): Contents {
  const version = readVersion(stored, schema);
  const entries = byKey(stored.map(normalise));
  entries.delete(VERSION_KEY);
  return { entries, version };
}

/** The schema version of what is stored. Refuses a store that this program must not touch. */
export function readVersion(stored: readonly StoredEntry[], schema: PreferenceSchema | undefined): number {
  if (stored.some(({ key }) => key === SEALED_KEY)) {
    throw new PreferencesError('ENCRYPTED', 'These preferences are encrypted. Open them with their key.');
  }
  const version = stored.find(({ key }) => key === VERSION_KEY)?.value ?? 1;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new PreferencesError('DAMAGED', `${VERSION_KEY} must be an int from 1. Restore it from a backup.`);
  }
  const supported = schema?.version ?? 1;
  if (schema && version > supported) {
    throw new PreferencesError(
      'NEWER_FORMAT',
      `These preferences are at schema version ${version}, and this program knows ${supported}. Update the program.`,
    );
  }
  return version;
}

/** Whether a store at `version` needs migrating. */
export function isOutdated(version: number, schema: PreferenceSchema | undefined): boolean {
  return version < (schema?.version ?? 1);
}

/** Makes a batch record the version too, so that neither a clear nor a deleted file loses it. */
export function withVersion(changes: PreferenceChanges, version: number): PreferenceChanges {
  if (version === 1) return changes;
  return { ...changes, put: [...changes.put, { key: VERSION_KEY, type: 'int', value: version }] };
}

/** Brings `contents` up to the schema's version in place, and returns the changes that do so. */
export function migrate(contents: Contents, schema: PreferenceSchema | undefined): Batch {
  const batch = new Batch();
  // A new store has nothing to convert.
  const isNew = contents.version === 1 && contents.entries.size === 0;
  while (isOutdated(contents.version, schema)) {
    const step = ++contents.version;
    const migration = schema?.migrations?.[step];
    if (isNew || !migration) continue;
    try {
      // Without rules: the keys and types of older versions are not today's.
      batch.append(runTransaction(contents.entries, new Map(), migration).changes);
    } catch (cause) {
      throw new PreferencesError(
        'MIGRATION_FAILED',
        `The migration to version ${step} failed, and nothing was changed: ${messageOf(cause)}`,
        { cause },
      );
    }
  }
  return batch;
}
