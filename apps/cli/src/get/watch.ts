import type { DownloadTask, RestartReason } from '@fileferry/download';
import { printNote } from '../terminal/output.ts';
import { createProgressBar } from '../terminal/progress-bar.ts';
import { formatBytes } from '../terminal/text.ts';

const RESTART_REASONS: Record<RestartReason, string> = {
  changed: 'the file has changed on the server',
  unproven: 'the server cannot show that the file is unchanged',
  'no-ranges': 'the server will not send only the missing part',
  damaged: 'the part kept from before is damaged',
};

/** Draws a download's progress and remarks on its turns. Returns a function that erases the bar. */
export function watch(task: DownloadTask<unknown>, label: string): () => void {
  const bar = createProgressBar();
  let previous = task.getSnapshot();
  const note = (text: string): void => {
    bar.clear();
    printNote(text);
  };
  task.subscribe((snapshot) => {
    const { status, error, bytes, restartReason, resumedFrom } = snapshot;
    if (restartReason && (restartReason !== previous.restartReason || bytes < previous.bytes)) {
      note(`Starting again: ${RESTART_REASONS[restartReason]}.`);
    }
    // The rest is progress, which a log does not need.
    if (process.stderr.isTTY) {
      if (resumedFrom > 0 && resumedFrom !== previous.resumedFrom)
        note(`Continuing from ${formatBytes(resumedFrom)}.`);
      if (status === 'retrying' && previous.status !== status)
        note(`Retrying: ${error?.message.split('. ')[0]}.`);
      bar.update(label, { ...snapshot, done: status === 'done' });
    }
    previous = snapshot;
  });
  return bar.clear;
}
