import { nearestFloat, toFloat } from '../model/float.ts';

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;
const NOT_FINITE = /^[+-]?(?:NaN|Infinity)$/;

/** Far more than any real number needs, and few enough that exact arithmetic stays quick. */
const MAX_LENGTH = 2000;

/** Reads a signed decimal of at most `bits` bits, as `Integer.parseInt` and `Long.parseLong` do. */
export function parseInteger(text: string, bits: 32 | 64): bigint | undefined {
  if (text.length > MAX_LENGTH || !/^[+-]?\d+$/.test(text)) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(bits, value) === value ? value : undefined;
}

/** Reads a number as `Float.parseFloat` and `Double.parseDouble` do: padded, suffixed or in hexadecimal. */
export function parseReal(padded: string, type: 'float' | 'double'): number | undefined {
  const text = padded.trim();
  if (text.length > MAX_LENGTH) return undefined;
  if (NOT_FINITE.test(text)) return Number(text);
  const decimal = DECIMAL.exec(text)?.[1];
  if (decimal !== undefined) return type === 'float' ? toFloat(nearestFloat(decimal)) : Number(decimal);

  const [, sign, whole, fraction = '', exponent] = HEXADECIMAL.exec(text) ?? [];
  if (exponent === undefined) return undefined;
  const size = Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
  const value = sign === '-' ? -size : size;
  return type === 'float' ? toFloat(value) : value;
}

/** Java's spelling: always with a fraction, and with an exponent below 0.001 and from 10,000,000. */
export function formatReal(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return withFraction(String(value));
  const [mantissa = '', exponent] = value.toExponential().split('e');
  return `${withFraction(mantissa)}E${Number(exponent)}`;
}

function withFraction(digits: string): string {
  return digits.includes('.') ? digits : `${digits}.0`;
}
