import { useSyncExternalStore } from 'react';
import { messageOf } from '../../core/errors.ts';
import { createLive } from '../../core/live.ts';
import { plural } from '../format.ts';
import { upload } from '../hub/api.ts';
import { toast } from '../ui/toasts.tsx';

/** A file from the person's computer. For one in a dropped folder, `name` is its path from there. */
export interface Incoming {
  name: string;
  file: File;
}

/** The batch that is being added, and what the latest batches could not add. */
export interface Uploads {
  current: { name: string; bytes: number; total: number } | undefined;
  failures: string[];
}

let state: Uploads = { current: undefined, failures: [] };
let queue = Promise.resolve();
const live = createLive(() => state);

function update(changes: Partial<Uploads>): void {
  state = { ...state, ...changes };
  live.changed();
}

async function uploadAll(folder: string, batch: Incoming[]): Promise<void> {
  const total = batch.reduce((sum, { file }) => sum + file.size, 0);
  let [sent, added] = [0, 0];
  for (const { name, file } of batch) {
    const show = (bytes: number): void => update({ current: { name, bytes: sent + bytes, total } });
    show(0);
    try {
      await upload(folder, name, file, show);
      added++;
    } catch (error) {
      update({ failures: [...state.failures, `${name}: ${messageOf(error)}`] });
    }
    sent += file.size;
  }
  update({ current: undefined });
  if (added > 0) toast(`Added ${plural(added, 'file')}.`);
}

/** Adds files to a folder, after any that are still on their way. They go on while other screens are shown. */
export function addFiles(folder: string, batch: Incoming[]): void {
  if (!state.current) update({ failures: [] });
  queue = queue.then(() => uploadAll(folder, batch));
}

/** How the uploads stand. */
export function useUploads(): Uploads {
  return useSyncExternalStore(live.subscribe, live.getSnapshot);
}
