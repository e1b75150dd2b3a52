import { storageError } from '../errors.ts';
import type { EntryMap, StoredEntry } from '../model/entry.ts';
import { applyChanges, Batch, NO_CHANGES } from '../storage/changes.ts';
import type { PreferenceChanges, PreferenceStorage } from '../storage/port.ts';
import type { ErrorHandler } from './listeners.ts';
import type { Mirror } from './mirror.ts';
import type { PreferenceSchema } from './schema.ts';
import { type Contents, isOutdated, migrate, readContents, readVersion, withVersion } from './versions.ts';

interface SynchroniserOptions {
  storage: PreferenceStorage;
  mirror: Mirror;
  schema: PreferenceSchema | undefined;
  applyDelayMs: number;
  onError: ErrorHandler;
}

/**
 * Keeps memory and storage in step, one storage call at a time. Memory always shows what storage last
 * held with the unsaved changes on top, and a change stays unsaved until a write of it has succeeded.
 */
export class Synchroniser {
  readonly #options: SynchroniserOptions;
  #queue: Promise<unknown> = Promise.resolve();
  #unsent: Batch | undefined;
  #sending: PreferenceChanges | undefined;
  #nextSave: Promise<void> | undefined;
  #nextLoad: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #withdrawExitPlan: (() => void) | undefined;

  constructor(options: SynchroniserOptions) {
    this.#options = options;
  }

  /** Changes memory now, and storage within the apply delay. */
  stage(changes: PreferenceChanges): void {
    const { storage, mirror, applyDelayMs, onError } = this.#options;
    this.#unsent = (this.#unsent ?? new Batch()).append(changes);
    this.#timer ??= setTimeout(() => this.save().catch(onError), applyDelayMs);
    // Asked anew for each change, because the end may have begun and the earlier plan have run already.
    const withdrawEarlier = this.#withdrawExitPlan;
    this.#withdrawExitPlan = storage.onExit?.(
      (stored) => this.#plan(stored, this.#unsaved()),
      (cause) => onError(storageError('save the preferences at exit', cause)),
    );
    withdrawEarlier?.();
    mirror.apply(changes);
  }

  /** Resolves once everything staged so far is durable. Calls made while a write runs share the next one. */
  save(): Promise<void> {
    this.#nextSave ??= this.#enqueue(() => {
      this.#nextSave = undefined;
      return this.#send();
    });
    return this.#nextSave;
  }

  /** Takes in what storage holds now, migrating it if it is older than the schema. */
  load(): Promise<void> {
    this.#nextLoad ??= this.#enqueue(async () => {
      this.#nextLoad = undefined;
      const { storage, schema } = this.#options;
      const stored = await storage.load().catch((cause) => {
        throw storageError('read the preferences', cause);
      });
      const contents = readContents(stored, schema);
      if (isOutdated(contents.version, schema)) await this.#update(() => NO_CHANGES);
      else this.#adopt(contents);
    });
    return this.#nextLoad;
  }

  /** Runs `work` on what storage holds, under its lock. `work` changes the map in place and says how. */
  transact(work: (entries: EntryMap) => PreferenceChanges): Promise<void> {
    // A later flush or close must wait for this too, so it cannot share a save that is ahead in the queue.
    this.#nextSave = undefined;
    return this.#enqueue(async () => {
      await this.#send();
      await this.#update(work);
    });
  }

  /** Saves what is left, and lets go of the exit hook whether or not that works. */
  close(): Promise<void> {
    return this.save().finally(() => this.#withdraw());
  }

  #enqueue(task: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #send(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#unsent) return;
    const { storage, schema } = this.#options;
    const changes = this.#unsent.toChanges();
    this.#sending = changes;
    this.#unsent = undefined;
    try {
      // A newer program may have migrated the store meanwhile, and a clear must keep its version.
      if (schema || changes.clear) await storage.update((stored) => this.#plan(stored, changes));
      else await storage.write(changes);
    } catch (cause) {
      this.#unsent = new Batch().append(this.#unsaved());
      throw storageError('save the preferences', cause);
    } finally {
      this.#sending = undefined;
    }
    if (!this.#unsent) this.#withdraw();
  }

  async #update(work: (entries: EntryMap) => PreferenceChanges): Promise<void> {
    const { storage, schema } = this.#options;
    let contents: Contents | undefined;
    let planError: unknown;
    try {
      await storage.update((stored) => {
        try {
          contents = readContents(stored, schema);
          const batch = migrate(contents, schema).append(work(contents.entries));
          return withVersion(batch.toChanges(), contents.version);
        } catch (error) {
          planError = error;
          throw error;
        }
      });
    } catch (cause) {
      throw cause === planError ? cause : storageError('save the preferences', cause);
    }
    if (contents) this.#adopt(contents);
  }

  #plan(stored: readonly StoredEntry[], changes: PreferenceChanges): PreferenceChanges {
    const { schema } = this.#options;
    const version = readVersion(stored, schema);
    if (!isOutdated(version, schema)) return withVersion(changes, version);
    const contents = readContents(stored, schema);
    const batch = migrate(contents, schema).append(changes);
    return withVersion(batch.toChanges(), contents.version);
  }

  #adopt({ entries }: Contents): void {
    this.#options.mirror.replace(applyChanges(entries, this.#unsaved()));
  }

  #unsaved(): PreferenceChanges {
    const batch = new Batch();
    if (this.#sending) batch.append(this.#sending);
    if (this.#unsent) batch.append(this.#unsent.toChanges());
    return batch.toChanges();
  }

  #withdraw(): void {
    this.#withdrawExitPlan?.();
    this.#withdrawExitPlan = undefined;
  }
}
