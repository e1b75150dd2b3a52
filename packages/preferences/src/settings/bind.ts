import { keyError } from '../errors.ts';
import type { PreferenceType } from '../model/entry.ts';
import { toEntry } from '../model/values.ts';
import type { WaitOptions } from '../store/abort.ts';
import type { KeySchemas } from '../store/key-schema.ts';
import type { Preferences } from '../store/preferences.ts';
import { compileRule } from '../store/rules.ts';
import type { Setting, SettingsScreen, SettingsSnapshot, SettingValue, ValueSetting } from './model.ts';
import { type Outline, outlineOf } from './outline.ts';
import { statesOf, visibleStates, withoutUndefined } from './state.ts';
import { asValueOf, defaultToStore, hasValue, schemaOf } from './values.ts';

/** A settings screen joined to a store. */
export interface Settings {
  /** The screen with its current values, as plain JSON. It is the same object until something on it changes. */
  getSnapshot(): SettingsSnapshot;
  /** Calls `listener` when the snapshot changes. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
  /** Commits what the user chose. The value is checked against its item, so it may come from a request. */
  set(key: string, value: SettingValue, options?: WaitOptions): Promise<void>;
}

const GETTERS = {
  boolean: 'getBoolean',
  int: 'getInt',
  long: 'getLong',
  float: 'getFloat',
  string: 'getString',
  set: 'getStringSet',
} as const satisfies Record<PreferenceType, keyof Preferences>;

/** Joins a screen to a store, and stores the defaults of the keys that are absent. */
export async function bindSettings<Keys extends KeySchemas>(
  preferences: Preferences<Keys>,
  screen: SettingsScreen,
  options?: WaitOptions,
): Promise<Settings> {
  // A screen's keys are known only at run time, where the store's schema still checks them.
  const store = preferences as unknown as Preferences;
  const outline = outlineOf(screen);
  const valueItems = outline.items.filter(hasValue);
  const transient = new Map<Setting, SettingValue>();
  const listeners = new Set<() => void>();
  let last: { values: string; snapshot: SettingsSnapshot } | undefined;

  function read(item: ValueSetting): SettingValue | undefined {
    if (!isStored(item)) return transient.get(item) ?? item.default;
    const value = item.element
      ? asValueOf(item, store.get(item.key))
      : store[GETTERS[schemaOf(item).type]](item.key);
    return (value as SettingValue | undefined) ?? item.default;
  }

  function getSnapshot(): SettingsSnapshot {
    const values = JSON.stringify(valueItems.map(read));
    if (last?.values !== values) {
      const items = visibleStates(screen.items, statesOf(outline, read));
      last = { values, snapshot: withoutUndefined({ title: screen.title, items }) };
    }
    return last.snapshot;
  }

  // Before anything is written, so that a stored value of the wrong type stops it here.
  getSnapshot();
  await storeDefaults(store, outline, options);

  return {
    getSnapshot,
    subscribe(listener) {
      let seen = getSnapshot();
      const check = (): void => {
        if (seen === getSnapshot()) return;
        seen = getSnapshot();
        listener();
      };
      const stop = store.subscribe(check);
      listeners.add(check);
      return () => {
        stop();
        listeners.delete(check);
      };
    },
    async set(key, value, options) {
      const item = outline.byKey.get(key);
      if (!item || !hasValue(item) || !isShown(item, outline)) {
        throw keyError('UNKNOWN_SETTING', String(key), 'is not a setting on this screen.');
      }
      if (!statesOf(outline, read).get(item)?.enabled) {
        throw keyError('DISABLED', key, 'is disabled. Enable what it depends on first.');
      }
      const rule = compileRule(key, schemaOf(item, read(item)));
      const entry = rule.encode(value);
      rule.read(entry);
      if (isStored(item)) return store.set(key, entry.value, options);
      transient.set(item, entry.value as SettingValue);
      for (const check of [...listeners]) check();
    },
  };
}

function isStored(item: ValueSetting): item is ValueSetting & { key: string } {
  return item.key !== undefined && item.persistent !== false;
}

function isShown(item: Setting | undefined, outline: Outline): boolean {
  return !item || (item.visible !== false && isShown(outline.parents.get(item), outline));
}

async function storeDefaults(store: Preferences, { byKey }: Outline, options?: WaitOptions): Promise<void> {
  const missing = [...byKey.values()].flatMap((item) => {
    if (!hasValue(item) || !isStored(item) || store.has(item.key)) return [];
    const value = defaultToStore(item);
    return value === undefined ? [] : { item, entry: toEntry(item.key, schemaOf(item).type, value) };
  });
  if (missing.length === 0) return;
  // Another process may have set one since, and a default never overwrites.
  await store.transaction((current) => {
    for (const { item, entry } of missing) {
      try {
        if (!current.has(entry.key)) current.put(entry.key, entry.value);
      } catch (error) {
        // The schema knows better than a class's name what an app's own class stores.
        if (!item.element) throw error;
      }
    }
  }, options);
}
