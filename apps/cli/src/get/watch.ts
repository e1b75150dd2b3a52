import type { DownloadSnapshot, DownloadTask, RestartReason } from '@fileferry/download';
import { printNote } from '../terminal/output.ts';
import { createProgressBar } from '../terminal/progress-bar.ts';
import { formatBytes } from '../terminal/text.ts';

const RESTART_REASONS: Record<RestartReason, string> = {
  changed: 'the file has changed on the server',
  unproven: 'the server cannot show that the file is unchanged',
  'no-ranges': 'the server will not send only the missing part',
  damaged: 'the part kept from before is damaged',
};

type Moment = Omit<DownloadSnapshot, 'status'> & { status: string };

/** What a person should be told of the turns that a download took between two moments. */
export function remarksOn(previous: Moment, now: Moment): string[] {
  const { status, error, bytes, restartReason, resumedFrom } = now;
  const remarks: string[] = [];
  if (restartReason && (restartReason !== previous.restartReason || bytes < previous.bytes)) {
    remarks.push(`Starting again: ${RESTART_REASONS[restartReason]}.`);
  }
  // The rest is progress, which a log does not need.
  if (!process.stderr.isTTY) return remarks;
  if (resumedFrom > 0 && resumedFrom !== previous.resumedFrom)
    remarks.push(`Continuing from ${formatBytes(resumedFrom)}.`);
  if (status === 'retrying' && previous.status !== status)
    remarks.push(`Retrying: ${error?.message.split('. ')[0]}.`);
  return remarks;
}

/** Draws a download's progress and remarks on its turns. Returns a function that erases the bar. */
export function watch(task: DownloadTask<unknown>, label: string): () => void {
  const bar = createProgressBar();
  let previous = task.getSnapshot();
  task.subscribe((snapshot) => {
    for (const remark of remarksOn(previous, snapshot)) {
      bar.clear();
      printNote(remark);
    }
    bar.update(label, { ...snapshot, done: snapshot.status === 'done' });
    previous = snapshot;
  });
  return bar.clear;
}
