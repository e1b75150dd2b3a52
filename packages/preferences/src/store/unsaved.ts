import { PreferencesError, quote } from '../errors.ts';
import { Batch } from '../storage/changes.ts';
import type { PreferenceChanges } from '../storage/port.ts';

/** The changes of one `apply` or `commit`, which are saved or refused together. */
export interface Edit {
  changes: PreferenceChanges;
  /** Whether a caller waits for it, and so hears of a refusal. */
  readonly isAwaited: boolean;
  /** Why it was taken back. */
  refusal?: PreferencesError;
  /** Why the disk had no room for it when it was last tried alone. It is kept, but later edits pass it. */
  shortage?: PreferencesError;
}

/** Edits as one batch. */
export function merged(edits: Iterable<Edit>): PreferenceChanges {
  const batch = new Batch();
  for (const { changes } of edits) batch.append(changes);
  return batch.toChanges();
}

/** The earlier and the later half of some edits. */
export function halves(edits: Edit[]): Edit[][] {
  return [edits.slice(0, edits.length >> 1), edits.slice(edits.length >> 1)];
}

function keysOf({ remove, put }: PreferenceChanges): string[] {
  return [...remove, ...put.map(({ key }) => key)];
}

/**
 * Records that `saved` was written ahead of the unsaved edits before `first`, or of all that lack room,
 * so that saving them later cannot undo it.
 */
export function overtake(unsaved: Set<Edit>, saved: PreferenceChanges, first?: Edit): void {
  for (const edit of unsaved) {
    if (edit === first || !edit.shortage) return;
    const { clear, remove, put } = edit.changes;
    const keys = new Set(keysOf(saved));
    edit.changes = clear
      ? new Batch().append(edit.changes).append(saved).toChanges()
      : {
          clear,
          remove: remove.filter((key) => !keys.has(key)),
          put: put.filter(({ key }) => !keys.has(key)),
        };
    if (saved.clear || (!clear && keysOf(edit.changes).length === 0)) unsaved.delete(edit);
  }
}

/** One error for those of the edits that lack room, which names their keys. */
export function shortageOf(edits: Edit[], outcome: string): PreferencesError | undefined {
  const short = edits.filter(({ shortage }) => shortage);
  const error = short[0]?.shortage;
  if (!error) return undefined;
  const keys = keysOf(merged(short));
  const names =
    keys.slice(0, 3).map(quote).join(', ') + (keys.length > 3 ? ` and ${keys.length - 3} more` : '');
  const message = `The change${names && ` of ${names}`} ${outcome}. ${error.message}`;
  return new PreferencesError('DISK_FULL', message, { key: keys[0], cause: error.cause });
}
