import { isRefusal, type PreferencesError, storageError } from '../errors.ts';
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

/** The changes of one `apply` or `commit`, which are saved or refused together. */
export interface Edit {
  readonly changes: PreferenceChanges;
  /** Whether a caller waits for it, and so hears of a refusal. */
  readonly isAwaited: boolean;
  refusal?: PreferencesError;
}

function merged(edits: Iterable<Edit>): PreferenceChanges {
  const batch = new Batch();
  for (const { changes } of edits) batch.append(changes);
  return batch.toChanges();
}

function halves(edits: Edit[]): Edit[][] {
  return [edits.slice(0, edits.length >> 1), edits.slice(edits.length >> 1)];
}

/**
 * Keeps memory and storage in step, one storage call at a time. Memory always shows what storage last
 * held with the unsaved changes on top, and a change stays unsaved until a write of it has succeeded or
 * storage has refused that very change.
 */
export class Synchroniser {
  readonly #options: SynchroniserOptions;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #unsaved = new Set<Edit>();
  #nextSave: Promise<void> | undefined;
  #nextLoad: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #withdrawExitPlan: (() => void) | undefined;

  constructor(options: SynchroniserOptions) {
    this.#options = options;
  }

  /** Changes memory now, and storage within the apply delay. */
  stage(edit: Edit): void {
    const { mirror, applyDelayMs, onError } = this.#options;
    this.#unsaved.add(edit);
    this.#timer ??= setTimeout(() => this.save().catch(onError), applyDelayMs);
    // Asked anew for each change, because the end may have begun and the earlier plan have run already.
    const withdrawEarlier = this.#withdrawExitPlan;
    this.#withdrawExitPlan = this.#saveAtExit(this.#unsaved);
    withdrawEarlier?.();
    mirror.apply(edit.changes);
  }

  /** Like `save`, but also rejects if one of the changes that wait now is refused. */
  async flush(): Promise<void> {
    const waiting = [...this.#unsaved];
    await this.save();
    const refused = waiting.find(({ refusal }) => refusal);
    if (refused) throw refused.refusal;
  }

  /** Resolves once everything staged so far is durable or refused. Calls made while a write runs share the next one. */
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
      await this.#takeIn(await this.#read());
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

  async #read(): Promise<Contents> {
    const { storage, schema } = this.#options;
    const stored = await storage.load().catch((cause) => {
      throw storageError('read the preferences', cause);
    });
    return readContents(stored, schema);
  }

  async #takeIn(contents: Contents): Promise<void> {
    if (isOutdated(contents.version, this.#options.schema)) await this.#update(() => NO_CHANGES);
    else this.#adopt(contents);
  }

  async #send(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#unsaved.size === 0) return;
    await this.#write([...this.#unsaved]);
    if (this.#unsaved.size === 0) this.#withdraw();
  }

  /** Writes edits as one batch. If that is refused, halving finds the edits at fault, and the rest are saved. */
  async #write(edits: Edit[]): Promise<void> {
    const { storage, schema, onError } = this.#options;
    const changes = merged(edits);
    try {
      // A newer program may have migrated the store meanwhile, and a clear must keep its version.
      if (schema || changes.clear) await storage.update((stored) => this.#plan(stored, changes));
      else await storage.write(changes);
      for (const edit of edits) this.#unsaved.delete(edit);
    } catch (cause) {
      const error = storageError('save the preferences', cause);
      if (!isRefusal(error)) throw error;
      // This throws if what is stored is itself too large, for which no edit is to blame.
      const contents = await this.#read();
      const [edit] = edits;
      if (edit && edits.length === 1) {
        this.#unsaved.delete(edit);
        edit.refusal = error;
        await this.#takeIn(contents);
        if (!edit.isAwaited) onError(error);
      } else for (const half of halves(edits)) await this.#write(half);
    }
  }

  #saveAtExit(edits: Iterable<Edit>): (() => void) | undefined {
    const { storage, onError } = this.#options;
    return storage.onExit?.(
      (stored) => this.#plan(stored, merged(edits)),
      (cause) => {
        const error = storageError('save the preferences at exit', cause);
        const failed = [...edits];
        // The end has begun, so these plans run at once.
        if (isRefusal(error) && failed.length > 1)
          for (const half of halves(failed)) this.#saveAtExit(half)?.();
        else onError(error);
      },
    );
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
    this.#options.mirror.replace(applyChanges(entries, merged(this.#unsaved)));
  }

  #withdraw(): void {
    this.#withdrawExitPlan?.();
    this.#withdrawExitPlan = undefined;
  }
}
