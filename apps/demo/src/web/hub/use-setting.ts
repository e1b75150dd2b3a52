import type { SettingState } from '@fileferry/preferences';
import { useHub } from './state.ts';

/** Finds an item by key, however deep in categories and sub-screens. */
export function findSetting(items: readonly SettingState[], key: string): SettingState | undefined {
  for (const item of items) {
    const found = item.key === key ? item : 'items' in item && findSetting(item.items, key);
    if (found) return found;
  }
  return undefined;
}

/** One item of the settings screen, which must be of the given kind. */
export function useSetting<Kind extends SettingState['kind']>(
  key: string,
  kind: Kind,
): SettingState & { kind: Kind } {
  const item = findSetting(useHub('settings').items, key);
  if (item?.kind !== kind) throw new Error(`preferences.xml has no ${kind} with the key ${key}.`);
  return item as SettingState & { kind: Kind };
}
