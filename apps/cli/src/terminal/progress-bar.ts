import type { Progress } from '@fileferry/streams';
import { formatBytes, formatDuration, printable } from './text.ts';

const CLEAR_LINE = '\r\u001b[2K';
const MAX_BAR_COLUMNS = 28;
const MIN_BAR_COLUMNS = 6;

/** One line on stderr that is redrawn in place. It draws nothing unless stderr is a terminal. */
export interface ProgressBar {
  update(label: string, progress: Progress): void;
  /** Erases the line. Call it before printing anything else, and at the end. */
  clear(): void;
}

/** East Asian characters and emoji take two columns; guessing high only leaves a little room unused. */
const columnsOf = (character: string): number => ((character.codePointAt(0) ?? 0) >= 0x1100 ? 2 : 1);

function shorten(text: string, columns: number): { text: string; columns: number } {
  let fitted = '';
  let used = 0;
  for (const character of text) {
    if (used + columnsOf(character) >= columns) return { text: `${fitted}…`, columns: used + 1 };
    fitted += character;
    used += columnsOf(character);
  }
  return { text: fitted, columns: used };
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
  let isDrawn = false;
  return {
    update(label, progress) {
      if (!stderr.isTTY) return;
      stderr.write(CLEAR_LINE + renderProgress(label, progress, stderr.columns || 80));
      isDrawn = true;
    },
    clear() {
      if (isDrawn) stderr.write(CLEAR_LINE);
      isDrawn = false;
    },
  };
}
