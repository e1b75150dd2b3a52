import { isRefusal, storageError } from '../errors.ts';
import type { EntryMap, StoredEntry } from '../model/entry.ts';
import { applyChanges, NO_CHANGES } from '../storage/changes.ts';
import type { PreferenceChanges, PreferenceStorage } from '../storage/port.ts';
import { ExactNumbers } from './exact-numbers.ts';
import type { ErrorHandler } from './listeners.ts';
import type { Mirror } from './mirror.ts';
import type { PreferenceSchema } from './schema.ts';
import { type Edit, halves, merged, overtake, shortageOf } from './unsaved.ts';
import { type Contents, isOutdated, migrate, readContents, readVersion, withVersion } from './versions.ts';

interface SynchroniserOptions {
  storage: PreferenceStorage;
  mirror: Mirror;
  schema: PreferenceSchema | undefined;
  applyDelayMs: number;
  onError: ErrorHandler;
}

const KEPT = 'is not saved yet, and is tried again with each write';

/**
 * Keeps memory and storage in step, one storage call at a time. Memory always shows what storage last
 * held with the unsaved changes on top, and a change stays unsaved until a write of it has succeeded or
 * storage has refused that very change. One that the disk has no room for does not hold up the others.
 */
export class Synchroniser {
  readonly #options: SynchroniserOptions;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #unsaved = new Set<Edit>();
  readonly #numbers = new ExactNumbers();
  /** Whether the next write also tries one by one the edits that lacked room before. */
  #isThorough = false;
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
    this.#timer ??= setTimeout(() => this.#save().catch(onError), applyDelayMs);
    // Asked anew for each change, because the end may have begun and the earlier plan have run already.
    const withdrawEarlier = this.#withdrawExitPlan;
    this.#withdrawExitPlan = this.#saveAtExit(this.#unsaved);
    withdrawEarlier?.();
    mirror.apply(edit.changes);
  }

  /** Changes memory now, and resolves once this edit is durable. */
  commit(edit: Edit): Promise<void> {
    this.stage(edit);
    return this.#save().then(() => {
      if (edit.refusal || edit.shortage) throw edit.refusal ?? shortageOf([edit], KEPT);
    });
  }

  /** Resolves once every change that waits now is durable. */
  async flush(): Promise<void> {
    const waiting = [...this.#unsaved];
    this.#isThorough = true;
    await this.#save();
    const left = waiting.filter((edit) => this.#unsaved.has(edit));
    const error = waiting.find(({ refusal }) => refusal)?.refusal ?? shortageOf(left, KEPT);
    if (error) throw error;
  }

  /** Resolves once everything staged so far has been tried. Calls made while a write runs share the next one. */
  #save(): Promise<void> {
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

  /**
   * Saves what is left, and lets go of the exit hook whether or not that works. An applied change that is lost for lack
   * of room goes to `onError`, or makes this reject if nobody had heard of its failure yet.
   */
  async close(): Promise<void> {
    const untold = new Set([...this.#unsaved].filter(({ shortage }) => !shortage));
    this.#isThorough = true;
    await this.#save().finally(() => this.#withdraw());
    const lost = [...this.#unsaved].filter(({ isAwaited }) => !isAwaited);
    const error = shortageOf(lost, 'was not saved before the store closed');
    if (error && lost.some((edit) => untold.has(edit))) throw error;
    if (error) this.#options.onError(error);
  }

  #enqueue(task: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #read(): Promise<Contents> {
    const stored = await this.#options.storage.load().catch((cause) => {
      throw storageError('read the preferences', cause);
    });
    return this.#contentsOf(stored);
  }

  #contentsOf(stored: readonly StoredEntry[]): Contents {
    const contents = readContents(stored, this.#options.schema);
    this.#numbers.read(contents.entries);
    return contents;
  }

  async #takeIn(contents: Contents): Promise<void> {
    if (isOutdated(contents.version, this.#options.schema)) await this.#update(() => NO_CHANGES);
    else this.#adopt(contents);
  }

  async #send(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const isThorough = this.#isThorough;
    this.#isThorough = false;
    if (this.#unsaved.size === 0) return;
    const edits = [...this.#unsaved];
    const fresh = edits.filter(({ shortage }) => !shortage);
    await this.#write(edits, isThorough ? edits : fresh);
    if (this.#unsaved.size === 0) return this.#withdraw();
    const untold = fresh.filter((edit) => !edit.isAwaited && this.#unsaved.has(edit));
    const error = shortageOf(untold, KEPT);
    if (error) this.#options.onError(error);
  }

  /** Writes edits as one batch. If that does not fit, halving `suspects` finds those at fault, and saves the rest. */
  async #write(edits: Edit[], suspects = edits): Promise<void> {
    const { storage, schema, onError } = this.#options;
    const [first] = edits;
    if (!first) return;
    const changes = merged(edits);
    try {
      // A newer program may have migrated the store meanwhile, and a clear must keep its version.
      if (schema || changes.clear) await storage.update((stored) => this.#plan(stored, changes));
      else await storage.write(this.#numbers.write(changes));
      overtake(this.#unsaved, changes, first);
      for (const edit of edits) this.#unsaved.delete(edit);
    } catch (cause) {
      const error = storageError('save the preferences', cause);
      if (!isRefusal(error) && error.code !== 'DISK_FULL') throw error;
      // This throws if what is stored is itself too large, for which no edit is to blame.
      const contents = isRefusal(error) ? await this.#read() : undefined;
      if (suspects.length < edits.length) await this.#write(suspects);
      else if (edits.length > 1) for (const half of halves(edits)) await this.#write(half);
      else if (!contents) first.shortage = error;
      else {
        this.#unsaved.delete(first);
        first.refusal = error;
        await this.#takeIn(contents);
        if (!first.isAwaited) onError(error);
      }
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
        if ((isRefusal(error) || error.code === 'DISK_FULL') && failed.length > 1)
          for (const half of halves(failed)) this.#saveAtExit(half)?.();
        else onError(error);
      },
    );
  }

  async #update(work: (entries: EntryMap) => PreferenceChanges): Promise<void> {
    const { storage, schema } = this.#options;
    let contents: Contents | undefined;
    let changes = NO_CHANGES;
    let planError: unknown;
    try {
      await storage.update((stored) => {
        try {
          contents = this.#contentsOf(stored);
          const batch = migrate(contents, schema);
          // The work builds on what the program has seen, also where the disk had no room for that.
          const short = [...this.#unsaved].filter(({ shortage }) => shortage);
          changes = work(applyChanges(contents.entries, merged(short)));
          return withVersion(this.#numbers.write(batch.append(changes).toChanges()), contents.version);
        } catch (error) {
          planError = error;
          throw error;
        }
      });
    } catch (cause) {
      throw cause === planError ? cause : storageError('save the preferences', cause);
    }
    overtake(this.#unsaved, changes);
    if (contents) this.#adopt(contents);
  }

  #plan(stored: readonly StoredEntry[], changes: PreferenceChanges): PreferenceChanges {
    const { schema } = this.#options;
    const version = readVersion(stored, schema);
    if (!isOutdated(version, schema)) return withVersion(this.#numbers.write(changes), version);
    const contents = this.#contentsOf(stored);
    const batch = migrate(contents, schema).append(changes);
    return withVersion(this.#numbers.write(batch.toChanges()), contents.version);
  }

  #adopt({ entries }: Contents): void {
    this.#options.mirror.replace(applyChanges(entries, merged(this.#unsaved)));
  }

  #withdraw(): void {
    this.#withdrawExitPlan?.();
    this.#withdrawExitPlan = undefined;
  }
}
