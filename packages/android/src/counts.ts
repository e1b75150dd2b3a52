import { AndroidError } from './errors.ts';

/**
 * Options that count something, checked and ready for JSON, which has no `Infinity`.
 * Only the one named `fractional` need not be whole.
 */
export function wireCounts(options: Record<string, number | undefined>, fractional?: string): object {
  const counts: Record<string, number> = {};
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!(typeof value === 'number' && value >= 0 && (name === fractional || Math.floor(value) === value))) {
      const kind = name === fractional ? 'number' : 'whole number';
      throw new AndroidError('INVALID_ARGUMENT', `${name} must be a ${kind} from 0, not ${String(value)}.`);
    }
    counts[name] = Math.min(value, Number.MAX_SAFE_INTEGER);
  }
  return counts;
}
