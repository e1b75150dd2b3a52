import type { Progress } from '@fileferry/streams';
import { shorten } from './fit.ts';
import { formatBytes, formatDuration, printable } from './text.ts';

const CLEAR_LINE = '\r\u001b[2K';
const LINE_UP = '\u001b[A';
const MAX_BAR_COLUMNS = 28;
const MIN_BAR_COLUMNS = 6;

/** Lines on stderr that are redrawn in place. Nothing is drawn unless stderr is a terminal. */
export interface ProgressBar {
  update(label: string, progress: Progress): void;
  /** Draws a bar for each, or for as many of the last as the terminal has room for. */
  updateAll(bars: [label: string, progress: Progress][]): void;
  /** Erases the lines. Call it before printing anything else, and at the end. */
  clear(): void;
}

/** The line for a terminal of `columns`. It never wraps, which would break redrawing. */
export function renderProgress(label: string, progress: Progress, columns: number): string {
  const { bytes, total, bytesPerSecond, etaMs } = progress;
  const fraction = total === undefined ? undefined : total === 0 ? 1 : bytes / total;
  const figures = [
    fraction === undefined ? '' : `${Math.floor(fraction * 100)}%`.padStart(4),
    total === undefined ? formatBytes(bytes) : `${formatBytes(bytes).padStart(8)}/${formatBytes(total)}`,
    `${formatBytes(bytesPerSecond)}/s`.padStart(10),
    total === undefined ? '' : (etaMs === undefined ? '' : `${formatDuration(etaMs)} left`).padStart(12),
  ]
    .filter(Boolean)
    .join(' ');
  const room = columns - figures.length - 3;
  if (room < MIN_BAR_COLUMNS) return figures.slice(0, columns - 1);
  const name = shorten(printable(label), fraction === undefined ? room : Math.ceil(room / 2));
  const barColumns = Math.min(room - name.columns, MAX_BAR_COLUMNS);
  if (fraction === undefined || barColumns < MIN_BAR_COLUMNS) return `${name.text} ${figures}`;
  const filled = Math.floor(fraction * barColumns);
  return `${name.text} ${'█'.repeat(filled)}${'░'.repeat(barColumns - filled)} ${figures}`;
}

/** Creates the bar. */
export function createProgressBar(): ProgressBar {
  const { stderr } = process;
  let drawn = 0;

  function updateAll(bars: [string, Progress][]): void {
    if (!stderr.isTTY || (drawn === 0 && bars.length === 0)) return;
    const shown = bars.slice(-Math.max(1, (stderr.rows || 24) - 1));
    const lines = shown.map(([label, progress]) => renderProgress(label, progress, stderr.columns || 80));
    stderr.write(CLEAR_LINE + (LINE_UP + CLEAR_LINE).repeat(Math.max(0, drawn - 1)) + lines.join('\n'));
    drawn = lines.length;
  }

  return {
    updateAll,
    update: (label, progress) => updateAll([[label, progress]]),
    clear: () => updateAll([]),
  };
}
