const SIZE_UNITS = ['KiB', 'MiB', 'GiB', 'TiB'];
const TIME_UNITS = [
  ['day', 24 * 60],
  ['hour', 60],
] as const;

/** `1 file`, `2,000 files`. */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** `512 B`, `1.5 MiB`, `20 GiB`. */
export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), SIZE_UNITS.length);
  const value = bytes / 1024 ** power;
  return `${Number(value.toFixed(value < 10 ? 1 : 0))} ${SIZE_UNITS[power - 1]}`;
}

/** `5 minutes`, `24 hours`, `7 days`. A span needs no time zone, which the server does not know. */
export function formatSpan(ms: number): string {
  const minutes = Math.max(1, Math.round(ms / 60_000));
  const [unit, length] = TIME_UNITS.find(([, length]) => minutes >= 2 * length) ?? ['minute', 1];
  return countOf(Math.round(minutes / length), unit);
}

/** `20 Dec 2026`, in UTC. */
export function formatDate(time: number): string {
  return new Date(time).toUTCString().slice(5, 16).replace(/^0/, '');
}
