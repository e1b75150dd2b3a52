import { useCallback, useSyncExternalStore } from 'react';
import type { KeySchema, KeySchemas, ReadOf, ValueOf } from './key-schema.ts';
import type { Preferences } from './preferences.ts';

/** Applies a value, or what a function makes of the current one. `null` removes the key. */
export type SetPreference<Key extends KeySchema> = (
  next: ValueOf<Key> | null | ((current: ReadOf<Key>) => ValueOf<Key> | null),
) => void;

/** One key as React state. The component renders again when that key changes, whoever changed it. */
export function usePreference<Keys extends KeySchemas, Name extends keyof Keys & string>(
  preferences: Preferences<Keys>,
  key: Name,
): [ReadOf<Keys[Name]>, SetPreference<Keys[Name]>] {
  const read = (): ReadOf<Keys[Name]> => preferences.get(key);
  const set = useCallback<SetPreference<Keys[Name]>>(
    (next) => {
      const value = typeof next === 'function' ? next(preferences.get(key)) : next;
      preferences.edit().put(key, value).apply();
    },
    [preferences, key],
  );
  return [useSyncExternalStore(preferences.subscribe, read, read), set];
}
