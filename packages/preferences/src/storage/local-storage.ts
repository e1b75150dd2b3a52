import { messageOf, PreferencesError, quote } from '../errors.ts';
import type { StoredEntry } from '../model/entry.ts';
import { A_STRING, checkArgument } from '../model/options.ts';
import { afterChanges } from './changes.ts';
import { fromJsonEntries, toJsonEntries } from './json.ts';
import type { ChangePlan, PreferenceStorage } from './port.ts';
import { withTabLock } from './tab-lock.ts';

const FORMAT_VERSION = 1;

/** Tells the other handles of this page, which the browser's own `storage` event leaves out. */
const CHANGE_EVENT = 'fileferry-preferences';

interface Item {
  /** Counts writes, so that a tab can tell when its copy is behind. */
  revision: number;
  entries: StoredEntry[];
}

/** Storage in the `localStorage` item called `name`, shared by the tabs of one origin. */
export function createLocalStorage(name: string): PreferenceStorage {
  checkArgument('The name of a localStorage item', name, A_STRING);
  if (typeof window === 'undefined' || !('localStorage' in window)) {
    throw new PreferencesError('STORAGE_FAILED', 'There is no localStorage here. Choose another back end.');
  }

  const read = (): Item => parseItem(name, window.localStorage.getItem(name));

  function updateNow(plan: ChangePlan): void {
    const current = read();
    const entries = toJsonEntries(afterChanges(current.entries, plan(current.entries)));
    const item = { version: FORMAT_VERSION, revision: current.revision + 1, entries };
    window.localStorage.setItem(name, JSON.stringify(item));
    window.dispatchEvent(new window.CustomEvent(CHANGE_EVENT, { detail: name }));
  }

  const update = (plan: ChangePlan): Promise<void> =>
    withTabLock(
      name,
      () => read().revision,
      () => updateNow(plan),
    );

  return {
    load: async () => read().entries,
    write: (changes) => update(() => changes),
    update,
    watch: (onChange) =>
      listen(['storage', CHANGE_EVENT], (event) => {
        const key = event instanceof window.StorageEvent ? event.key : (event as CustomEvent<string>).detail;
        if (key === null || key === name) onChange();
      }),
    onExit(plan, onError) {
      function saveIfLeaving(event: Event | undefined): void {
        try {
          if (isLeaving(event)) updateNow(plan);
        } catch (error) {
          onError(error);
        }
      }
      // A listener added while its event is being dispatched would miss it.
      saveIfLeaving(window.event);
      return listen(['pagehide', 'visibilitychange'], saveIfLeaving);
    },
  };
}

/** Being hidden counts, because a phone may discard a hidden page without any further event. */
function isLeaving(event: Event | undefined): boolean {
  return event?.type === 'pagehide' || (event?.type === 'visibilitychange' && window.document.hidden);
}

function listen(types: string[], listener: (event: Event) => void): () => void {
  for (const type of types) window.addEventListener(type, listener);
  return () => {
    for (const type of types) window.removeEventListener(type, listener);
  };
}

function parseItem(name: string, text: string | null): Item {
  if (text === null) return { revision: 0, entries: [] };
  const item = `The localStorage item ${quote(name)}`;
  try {
    const { version, revision, entries } = JSON.parse(text);
    if (version > FORMAT_VERSION) {
      throw new PreferencesError(
        'NEWER_FORMAT',
        `${item} is in format ${version}. Update @fileferry/preferences.`,
      );
    }
    if (version !== FORMAT_VERSION || !Number.isInteger(revision)) throw new TypeError('It has no version.');
    return { revision, entries: fromJsonEntries(entries) };
  } catch (cause) {
    if (cause instanceof PreferencesError && cause.code === 'NEWER_FORMAT') throw cause;
    const message = `${item} is damaged, and is kept as it is: repair or remove it. ${messageOf(cause)}`;
    throw new PreferencesError('DAMAGED', message, { cause });
  }
}
