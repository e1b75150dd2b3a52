import type { Entry } from '../core/state.ts';

const SIZE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
const TIME_UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;
const KINDS: Record<string, string> = { image: 'picture', audio: 'audio', video: 'video', text: 'text' };

/** A count with its noun, such as `1 file` or `10,000 files`. */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A size such as `4.2 MiB`. It counts in 1024s, as the command and a link's pages do. */
export function formatSize(bytes: number): string {
  let [value, unit] = [bytes, 0];
  for (; value >= 1023.5 && unit < SIZE_UNITS.length - 1; unit++) value /= 1024;
  return `${value.toFixed(unit > 0 && value < 99.95 ? 1 : 0)} ${SIZE_UNITS[unit]}`;
}

/** A length of time in its largest unit, such as `3 minutes`. */
export function formatDuration(ms: number): string {
  const seconds = Math.max(1, Math.round(ms / 1000));
  const [unit, size] = TIME_UNITS.find(([, size]) => seconds >= size * 0.99) ?? ['second', 1];
  return plural(Math.round(seconds / size), unit);
}

/** How long ago something happened. */
export function formatAgo(at: number, now: number): string {
  return now - at < 60_000 ? 'just now' : `${formatDuration(now - at)} ago`;
}

/** How far a transfer has come, such as `1.0 MiB of 4.2 MiB`. */
export function formatProgress({ bytes, total }: { bytes: number; total: number | undefined }): string {
  return total === undefined ? formatSize(bytes) : `${formatSize(bytes)} of ${formatSize(total)}`;
}

/** A file's type in plain words, such as `PNG picture`. */
export function formatKind({ kind, type, displayName }: Entry): string {
  if (kind === 'folder') return 'Folder';
  if (type === 'text/plain') return 'Plain text';
  const extension = /.\.(\w{1,8})$/.exec(displayName)?.[1]?.toUpperCase();
  return extension ? `${extension} ${KINDS[type.replace(/\/.*/, '')] ?? 'file'}` : 'File';
}

/** Joins the facts that are known. No line begins with the dot between them. */
export function facts(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\u00a0· ');
}
