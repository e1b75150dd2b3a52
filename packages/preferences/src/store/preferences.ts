import { PreferencesError } from '../errors.ts';
import { sameEntry } from '../model/entry.ts';
import {
  A_FUNCTION,
  AN_AMOUNT,
  AN_OBJECT,
  checkArgument,
  checkOptions,
  type Expectation,
  type Expectations,
} from '../model/options.ts';
import type { PreferenceStorage } from '../storage/port.ts';
import { throwIfAborted, untilAborted, type WaitOptions } from './abort.ts';
import { Editor, type EditTarget, type PreferenceEditor } from './editor.ts';
import type { KeySchemas, ReadOf, ValueOf } from './key-schema.ts';
import { Mirror } from './mirror.ts';
import { createReader, type PreferenceReader, type PreferenceValues } from './reader.ts';
import { compileSchema, type PreferenceSchema } from './schema.ts';
import { Synchroniser } from './synchroniser.ts';
import { type PreferenceTransaction, runTransaction } from './transaction.ts';

/** Options of every store, whatever its storage. */
export interface PreferencesOptions<Keys extends KeySchemas = KeySchemas> extends WaitOptions {
  /** Types, defaults, ranges and migrations. */
  schema?: PreferenceSchema<Keys>;
  /** How long `apply()` gathers further changes before it writes. 100 ms by default. */
  applyDelayMs?: number;
  /** Hears of failures that no caller awaits: an `apply`, a reload, a listener. `console.error` by default. */
  onError?: (error: PreferencesError) => void;
}

/** What each of those options must be. */
export const STORE_OPTIONS: Expectations<PreferencesOptions> = {
  schema: AN_OBJECT,
  applyDelayMs: AN_AMOUNT,
  onError: A_FUNCTION,
  signal: AN_OBJECT,
};

const A_STORAGE: Expectation = {
  description: 'a back end such as createMemoryStorage()',
  accepts: (value) => typeof (value as PreferenceStorage | undefined)?.load === 'function',
};

/** An open store. Reads come from memory, which follows what other writers do. */
export interface Preferences<Keys extends KeySchemas = KeySchemas> extends PreferenceReader<Keys> {
  /** Starts a batch of changes. */
  edit(): PreferenceEditor<Keys>;
  /** Short for `edit().put(key, value).commit()`. */
  set<Name extends keyof Keys & string>(
    key: Name,
    value: ValueOf<Keys[Name]> | null,
    options?: WaitOptions,
  ): Promise<void>;
  /** Atomically replaces one value with what `change` makes of it, and resolves to the new value. */
  update<Name extends keyof Keys & string>(
    key: Name,
    change: (value: ReadOf<Keys[Name]>) => ValueOf<Keys[Name]> | null,
    options?: WaitOptions,
  ): Promise<ReadOf<Keys[Name]>>;
  /**
   * Reads and changes any keys with no other writer in between, and resolves to the result of `work` once
   * the changes are durable. `work` is synchronous and may run more than once. If it throws, nothing changes.
   */
  transaction<Result>(
    work: (store: PreferenceTransaction<Keys>) => Result,
    options?: WaitOptions,
  ): Promise<Result>;
  /** Calls `listener` with each changed key, or `null` for a `clear()`. Returns a function that stops it. */
  subscribe(listener: (key: string | null) => void): () => void;
  /** Calls `listener` with each new value of one key. Returns a function that stops it. */
  watch<Name extends keyof Keys & string>(
    key: Name,
    listener: (value: ReadOf<Keys[Name]>) => void,
  ): () => void;
  /** Every value, frozen. It is the same object until something changes. */
  getSnapshot(): Readonly<PreferenceValues<Keys>>;
  /** Resolves once every earlier change is durable. */
  flush(options?: WaitOptions): Promise<void>;
  /** Reads storage now, without waiting to be told that it changed. */
  reload(options?: WaitOptions): Promise<void>;
  /** Flushes and stops watching storage. Reads go on working; changes are refused. */
  close(options?: WaitOptions): Promise<void>;
}

/** Opens a store on any back end, and migrates it if the schema is newer. */
export async function createPreferences<const Keys extends KeySchemas = KeySchemas>(
  options: PreferencesOptions<Keys> & { storage: PreferenceStorage },
): Promise<Preferences<Keys>> {
  checkArgument('The storage of createPreferences', options?.storage, A_STORAGE);
  checkOptions('createPreferences', options, { storage: A_STORAGE, ...STORE_OPTIONS });
  const { storage, schema, signal, applyDelayMs = 100, onError = (error) => console.error(error) } = options;
  throwIfAborted(signal);
  const rules = compileSchema(schema ?? { keys: {} });
  const mirror = new Mirror(onError);
  const synchroniser = new Synchroniser({ storage, mirror, schema, applyDelayMs, onError });
  const stopWatching = storage.watch(() => void synchroniser.load().catch(onError));
  await untilAborted(synchroniser.load(), signal).catch((error) => {
    stopWatching();
    throw error;
  });

  const reader = createReader(mirror.entries, rules);
  let snapshot: { revision: number; values: Readonly<PreferenceValues> } | undefined;
  let closed = false;

  function checkOpen(): void {
    if (closed) throw new PreferencesError('CLOSED', 'These preferences are closed. Open them again first.');
  }

  const target: EditTarget = {
    entries: mirror.entries,
    rules,
    apply(changes) {
      checkOpen();
      synchroniser.stage({ changes, isAwaited: false });
    },
    async commit(changes, { signal } = {}) {
      throwIfAborted(signal);
      checkOpen();
      await saved(synchroniser.commit({ changes, isAwaited: true }), signal);
    },
  };

  /** Waits for a write. Once its caller has stopped waiting, its failure goes to `onError`. */
  function saved(write: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
    write.catch((error) => signal?.aborted && onError(error));
    return untilAborted(write, signal);
  }

  async function transaction<Result>(
    work: (store: PreferenceTransaction) => Result,
    { signal }: WaitOptions = {},
  ): Promise<Result> {
    checkOpen();
    let result: Result | undefined;
    const done = synchroniser.transact((entries) => {
      throwIfAborted(signal);
      const outcome = runTransaction(entries, rules, work);
      result = outcome.result;
      return outcome.changes;
    });
    await untilAborted(done, signal);
    return result as Result;
  }

  // Watching starts first, or a change made during the first read could go unseen.

  const preferences: Preferences = {
    ...reader,
    edit: () => new Editor(target),
    set: async (key, value, options) => new Editor(target).put(key, value).commit(options),
    update: (key, change, options) =>
      transaction((store) => store.put(key, change(store.get(key))).get(key), options),
    transaction,
    subscribe(listener) {
      checkArgument('The listener of subscribe', listener, A_FUNCTION);
      return mirror.listeners.add(listener);
    },
    watch(key, listener) {
      checkArgument('The listener of watch', listener, A_FUNCTION);
      let last = mirror.entries.get(key);
      return mirror.listeners.add((changed) => {
        if ((changed !== key && changed !== null) || sameEntry(last, mirror.entries.get(key))) return;
        last = mirror.entries.get(key);
        listener(reader.get(key));
      });
    },
    getSnapshot() {
      if (snapshot?.revision !== mirror.revision) {
        snapshot = { revision: mirror.revision, values: Object.freeze(reader.getAll()) };
      }
      return snapshot.values;
    },
    flush: ({ signal } = {}) => saved(synchroniser.flush(), signal),
    async reload({ signal } = {}) {
      checkOpen();
      await untilAborted(synchroniser.load(), signal);
    },
    close({ signal } = {}) {
      if (!closed) stopWatching();
      closed = true;
      return saved(synchroniser.close(), signal);
    },
  };
  // The rules enforce at run time what `Keys` promises to the compiler.
  return preferences as unknown as Preferences<Keys>;
}
