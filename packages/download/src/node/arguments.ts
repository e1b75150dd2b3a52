import { DownloadError } from '../errors.ts';

/** The error for an argument that cannot be used. */
export function invalidArgument(message: string): DownloadError {
  return new DownloadError('INVALID_ARGUMENT', message);
}

/** Throws unless `value` is absent or passes `test`. The message leaves the value out, as it may be secret. */
export function checkOption(
  name: string,
  value: unknown,
  test: (value: unknown) => boolean,
  expected: string,
): void {
  if (value !== undefined && !test(value)) throw invalidArgument(`${name} must be ${expected}.`);
}

/** Returns `value` if it is absent, or a whole number within the bounds. */
export function wholeNumber(
  name: string,
  value: number | undefined,
  least: number,
  most = Number.POSITIVE_INFINITY,
): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'number' && Math.floor(value) === value && value >= least && value <= most)
    return value;
  const bounds = Number.isFinite(most) ? `from ${least} to ${most}` : `of at least ${least}`;
  const shown = typeof value === 'number' ? value : `a value of type ${typeof value}`;
  throw invalidArgument(`${name} must be a whole number ${bounds}, not ${shown}.`);
}

/** Returns `value` if it is absent, true or false. */
export function flag(name: string, value: boolean | undefined): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  throw invalidArgument(`${name} must be true or false.`);
}

/** Whether `value` is an object that can hold options. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether `value` is an object with this method. */
export function hasMethod(value: unknown, name: string): boolean {
  return isObject(value) && typeof value[name] === 'function';
}

/** Whether `value` can name a file. */
export function isPath(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && !value.includes('\0');
}
