import type { Transfer } from '@fileferry/nearby/node';
import type { ProgressBar } from '../terminal/progress-bar.ts';

/** Draws the transfer's overall progress under the name of the file that is moving, and erases it at the end. */
export function showProgress(transfer: Transfer, bar: ProgressBar): void {
  // Each event lists every file, which is not worth making when nothing is drawn.
  if (!process.stderr.isTTY) return;
  let label = '';
  transfer.subscribe(({ state, files, progress }) => {
    label = files.find((file) => file.state === 'transferring')?.name ?? label;
    if (state === 'transferring') bar.update(label, progress);
    else bar.clear();
  });
}
