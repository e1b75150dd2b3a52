import type { PreferenceEntry, StoredEntry } from '../model/entry.ts';

/** One batch of changes. `clear` runs first, and no key is in both lists. */
export interface PreferenceChanges {
  readonly clear: boolean;
  readonly remove: readonly string[];
  readonly put: readonly PreferenceEntry[];
}

/** Works out a batch from everything that is stored. It is synchronous, and may be called more than once. */
export type ChangePlan = (stored: readonly StoredEntry[]) => PreferenceChanges;

/** Where preferences are kept. Several handles may share the same data. */
export interface PreferenceStorage {
  /** Every entry, in any order. Rejects when the data is damaged: that is never an empty store. */
  load(): Promise<readonly StoredEntry[]>;
  /** Applies all of the batch or none, leaves other keys alone, and resolves once the result is durable. */
  write(changes: PreferenceChanges): Promise<void>;
  /**
   * Reads, plans and writes, with no other handle's write in between.
   * If `plan` throws, nothing is written and the call rejects with that error.
   */
  update(plan: ChangePlan): Promise<void>;
  /** Calls `onChange` after another handle wrote; further calls do no harm. Returns a function that stops it. */
  watch(onChange: () => void): () => void;
  /**
   * For a back end that can write synchronously: runs `plan` as an update if the process or page ends,
   * or at once if it is ending now. Returns a function that withdraws it.
   */
  onExit?(plan: ChangePlan, onError: (error: unknown) => void): () => void;
}
