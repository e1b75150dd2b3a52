import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type PreferencesError, storageError } from '../errors.ts';
import type { StoredEntry } from '../model/entry.ts';
import {
  A_FUNCTION,
  AN_AMOUNT,
  checkArgument,
  checkOptions,
  type Expectation,
  type Expectations,
} from '../model/options.ts';
import type { ChangePlan, PreferenceChanges, PreferenceStorage } from '../storage/port.ts';
import { MAX_FILE_BYTES } from '../xml/parse.ts';
import { atExit } from './exit.ts';
import type { FileImage } from './file-image.ts';
import { isDamage, PreferencesFile } from './preferences-file.ts';
import { watchFile } from './watch.ts';

/** Options of a preferences file. */
export interface FileStorageOptions {
  /** The largest file that is read or written. 16 MiB by default. */
  maxBytes?: number;
  /** How long a write waits for other writers. 30 s by default. */
  lockTimeoutMs?: number;
  /**
   * Lets a file that is damaged when first read be renamed to `keptAs`, so that the store can start again.
   * Without it, opening such a file fails.
   */
  onDamaged?: (report: { error: PreferencesError; keptAs: string }) => void;
}

/** What each of those options must be. */
export const FILE_OPTIONS: Expectations<FileStorageOptions> = {
  maxBytes: AN_AMOUNT,
  lockTimeoutMs: AN_AMOUNT,
  onDamaged: A_FUNCTION,
};

const A_FILE: Expectation = {
  description: 'a path, or a URL object with the file: scheme',
  accepts: (file) =>
    file instanceof URL ? file.protocol === 'file:' : typeof file === 'string' && !/^($|file:\/)/.test(file),
};

/** Storage in one `shared_prefs` file, which any number of processes may share. */
export function createFileStorage(file: string | URL, options: FileStorageOptions = {}): PreferenceStorage {
  checkArgument('A preferences file', file, A_FILE);
  checkOptions('createFileStorage', options, FILE_OPTIONS);
  const { maxBytes = MAX_FILE_BYTES, lockTimeoutMs = 30_000, onDamaged } = options;
  const path = file instanceof URL ? fileURLToPath(file) : resolve(file);
  const watchers = new Set<{ onChange: () => void }>();
  const notify = (): void => {
    for (const { onChange } of watchers) onChange();
  };
  const stored = new PreferencesFile({ path, maxBytes, lockTimeoutMs, onSurprise: notify });
  let stopWatching: (() => void) | undefined;
  let lastLoaded: readonly StoredEntry[] | undefined;
  let writes: Promise<unknown> = Promise.resolve();

  /** Writes through one handle take turns here, which keeps their order and spares them the lock's polling. */
  function change(planned: PreferenceChanges | ChangePlan): Promise<void> {
    const result = writes.then(async () => {
      await stored.change(planned);
      // Stores that share this handle would not hear of each other's writes otherwise.
      if (watchers.size > 1) notify();
    });
    writes = result.catch(() => {});
    return result;
  }

  async function readOrRecover(): Promise<FileImage> {
    for (;;) {
      try {
        return stored.read();
      } catch (error) {
        // Later damage is most likely someone's unfinished edit, and memory still has the good values.
        if (lastLoaded || !onDamaged || !isDamage(error)) throw error;
        const keptAs = await stored.setAside();
        if (keptAs) onDamaged({ error, keptAs });
      }
    }
  }

  return {
    async load() {
      const { entries } = await readOrRecover();
      // The watcher will find nothing new after this read, so it cannot tell the other stores of this handle.
      if (lastLoaded !== entries && watchers.size > 1) notify();
      lastLoaded = entries;
      return entries;
    },
    write: (changes) =>
      change(changes).catch((cause) => {
        throw storageError(`write ${path}`, cause);
      }),
    update: change,
    watch(onChange) {
      const watcher = { onChange };
      watchers.add(watcher);
      stopWatching ??= watchFile(
        () => stored.locate(),
        () => stored.hasChanged() && notify(),
      );
      return () => {
        if (!watchers.delete(watcher) || watchers.size > 0) return;
        stopWatching?.();
        stopWatching = undefined;
      };
    },
    onExit: (plan, onError) =>
      atExit(() => {
        try {
          stored.changeBlocking(plan);
        } catch (error) {
          onError(error);
        }
      }),
  };
}
