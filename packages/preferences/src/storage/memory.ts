import type { StoredEntry } from '../model/entry.ts';
import { afterChanges } from './changes.ts';
import type { ChangePlan, PreferenceStorage } from './port.ts';

/** Storage that lasts as long as the object does. Stores that share it see each other's changes. */
export function createMemoryStorage(initial: readonly StoredEntry[] = []): PreferenceStorage {
  let entries: readonly StoredEntry[] = [...initial];
  const watchers = new Set<{ onChange: () => void }>();

  async function update(plan: ChangePlan): Promise<void> {
    entries = afterChanges(entries, plan(entries));
    for (const { onChange } of [...watchers]) onChange();
  }

  return {
    load: async () => entries,
    write: (changes) => update(() => changes),
    update,
    watch(onChange) {
      const watcher = { onChange };
      watchers.add(watcher);
      return () => void watchers.delete(watcher);
    },
  };
}
