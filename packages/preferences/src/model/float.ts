/** Scales every 32-bit float, and every midpoint between two of them, to a whole number. */
const WHOLE = 2 ** 150;

/**
 * The 32-bit float nearest to a decimal, as Java reads it. `Math.fround(Number(text))` rounds twice, which
 * goes wrong when the first rounding lands exactly between two floats; whole numbers settle that case.
 */
export function nearestFloat(decimal: string): number {
  const double = Number(decimal);
  const float = Math.fround(double);
  const neighbour = 2 * double - float;
  if (float === double || !Number.isFinite(float) || Math.fround(neighbour) !== neighbour) return float;

  const [mantissa = '', exponent = '0'] = decimal.toLowerCase().split('e');
  const power = Number(exponent) - (mantissa.split('.')[1]?.length ?? 0);
  const exact = BigInt(mantissa.replace('.', '')) * BigInt(WHOLE) * 10n ** BigInt(Math.max(power, 0));
  const midpoint = BigInt(double * WHOLE) * 10n ** BigInt(Math.max(-power, 0));
  if (exact === midpoint) return float;
  return exact > midpoint ? Math.max(float, neighbour) : Math.min(float, neighbour);
}

/** Rounds to 32 bits, then gives the shortest decimal that names that float, so 0.1 stays 0.1. */
export function toFloat(value: number): number {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return float;
  // Java always writes two digits, and nine tell any two floats apart.
  for (let digits = 2; digits < 9; digits++) {
    const decimal = float.toPrecision(digits);
    if (Math.fround(Number(decimal)) === float && nearestFloat(decimal) === float) return Number(decimal);
  }
  return Number(float.toPrecision(9));
}
