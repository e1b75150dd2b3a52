import type { KeySchemas } from './key-schema.ts';
import type { Preferences } from './preferences.ts';

/** Text by name, as zustand's and Jotai's `createJSONStorage` take it. */
export interface StateStorage {
  getItem(name: string): string | null;
  setItem(name: string, value: string): void;
  removeItem(name: string): void;
}

/**
 * Lets zustand's `persist` keep its state in a store. Reads are synchronous, so the first render has the
 * saved state. Writes are `apply`s, so a burst of changes costs one write.
 */
export function toStateStorage<Keys extends KeySchemas>(preferences: Preferences<Keys>): StateStorage {
  const store = preferences as unknown as Preferences;
  return {
    getItem: (name) => store.getString(name) ?? null,
    setItem: (name, value) => store.edit().putString(name, value).apply(),
    removeItem: (name) => store.edit().remove(name).apply(),
  };
}
