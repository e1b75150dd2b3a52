import type { Download } from '../../core/state.ts';
import { facts, formatDuration, formatKind, formatProgress, formatSize } from '../format.ts';

const NO_BREAK = '\u00a0';

/** One line that says how a download stands. */
export function describeDownload(download: Download): string {
  const { status, bytes, bytesPerSecond, etaMs, error, file, restarted, waiting } = download;
  if (waiting) return waiting;
  switch (status) {
    case 'queued':
      return 'Waiting for its turn';
    case 'running':
      if (bytes === 0) return 'Connecting…';
      return facts(
        formatProgress(download),
        `${formatSize(bytesPerSecond)}/s`,
        etaMs !== undefined && `${formatDuration(etaMs)} left`.replaceAll(' ', NO_BREAK),
        restarted && 'had to start again',
      );
    case 'retrying':
      return facts('Trying again', error);
    case 'paused':
      return facts('Paused', formatProgress(download));
    case 'finishing':
      return 'Finishing…';
    case 'failed':
      return facts('Failed', error);
    case 'cancelled':
      return 'Cancelled';
    case 'done':
      if (!file) return 'Downloaded, and deleted since';
      return facts('Downloaded', formatKind(file), file.kind === 'file' && formatSize(file.size));
  }
}
