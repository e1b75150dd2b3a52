import { InvalidArgumentError } from 'commander';

const MS_PER_UNIT: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Reads a duration such as `90s`, `10m` or `1h30m`, in milliseconds. */
export function parseDuration(text: string): number {
  let ms = 0;
  const rest = text.replace(/(\d+(?:\.\d+)?)(ms|[smhd])/gy, (_, amount: string, unit: string) => {
    ms += Number(amount) * (MS_PER_UNIT[unit] ?? Number.NaN);
    return '';
  });
  if (rest !== '' || !(ms >= 1 && ms <= Number.MAX_SAFE_INTEGER)) {
    throw new InvalidArgumentError('Give a duration with its unit, such as 30s, 10m, 2h or 7d.');
  }
  return Math.round(ms);
}

/** Reads a size in bytes. `500k`, `20M` and `1GiB` count in 1024s, as curl does; `20MB` in 1000s. */
export function parseSize(text: string): number {
  const [, amount, prefix, suffix = ''] = /^(\d+(?:\.\d+)?) ?(?:([kmgt])(i?b)?|b)?$/i.exec(text) ?? [];
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(amount) * (suffix.toLowerCase() === 'b' ? 1000 : 1024) ** power);
  if (!(bytes >= 1 && bytes <= Number.MAX_SAFE_INTEGER)) {
    throw new InvalidArgumentError('Give a size such as 4096, 500k, 20M or 1.5G.');
  }
  return bytes;
}

/** A reader of whole numbers from `least` to `most`. */
export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (!(value >= least && value <= most)) throw new InvalidArgumentError(`Give a whole number ${range}.`);
    return value;
  };
}

/** Reads a TCP port; 0 lets the system choose. */
export const parsePort: (text: string) => number = wholeNumber(0, 65_535);
