import { PreferencesError } from '../errors.ts';
import { SEALED_KEY, type StoredEntry } from '../model/entry.ts';
import { A_FUNCTION, AN_ARRAY, AN_OBJECT, checkOptions } from '../model/options.ts';
import { afterChanges, NO_CHANGES } from './changes.ts';
import { fromJsonEntries, toJsonEntries } from './json.ts';
import type { ChangePlan, PreferenceStorage } from './port.ts';
import { type SealKey, seal, tampered, toSealKey, unseal } from './seal.ts';

/** The keys of an encrypted store. Keep them somewhere else, such as the system's key chain. */
export interface EncryptionOptions {
  /** 32 random bytes. */
  key: Uint8Array;
  /** Earlier keys. A store under one of them is encrypted again with `key` when it is first read. */
  previousKeys?: readonly Uint8Array[];
  /** Secure random bytes for each write's nonce. `crypto.getRandomValues` by default. */
  randomBytes?: (length: number) => Uint8Array;
}

/**
 * Encrypts any back end. All names and values are sealed together as one entry,
 * so none can be removed, swapped or replaced by an older one unnoticed.
 */
export function createEncryptedStorage(
  storage: PreferenceStorage,
  options: EncryptionOptions,
): PreferenceStorage {
  const currentKey = toSealKey(options?.key);
  checkOptions('encryption', options, { key: AN_OBJECT, previousKeys: AN_ARRAY, randomBytes: A_FUNCTION });
  const keys = [currentKey, ...(options.previousKeys ?? []).map(toSealKey)];
  let hasLoaded = false;

  function open(stored: readonly StoredEntry[]): { entries: StoredEntry[]; key: SealKey } {
    if (stored.length === 0) return { entries: [], key: currentKey };
    const sealed = stored.find((entry) => entry.key === SEALED_KEY);
    if (!sealed) {
      const message =
        'These preferences are not encrypted. Open them without a key, and copy them to a new store.';
      throw new PreferencesError('NOT_ENCRYPTED', message);
    }
    if (stored.length > 1 || sealed.type !== 'string') throw tampered();
    const { json, key } = unseal(sealed.value, keys);
    return { entries: fromJsonEntries(json), key };
  }

  const sealing =
    (plan: ChangePlan): ChangePlan =>
    (stored) => {
      const { entries } = open(stored);
      const value = seal(
        toJsonEntries(afterChanges(entries, plan(entries))),
        currentKey,
        options.randomBytes,
      );
      return { ...NO_CHANGES, put: [{ key: SEALED_KEY, type: 'string', value }] };
    };

  const update = (plan: ChangePlan): Promise<void> => storage.update(sealing(plan));

  return {
    async load() {
      const { entries, key } = open(await storage.load());
      // Only once, or two programs that hold each other's keys would take turns for ever.
      if (key !== currentKey && !hasLoaded) await update(() => NO_CHANGES);
      hasLoaded = true;
      return entries;
    },
    write: (changes) => update(() => changes),
    update,
    watch: (onChange) => storage.watch(onChange),
    onExit: (plan, onError) => storage.onExit?.(sealing(plan), onError) ?? (() => {}),
  };
}
