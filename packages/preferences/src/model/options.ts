import { PreferencesError, quote } from '../errors.ts';
import { describe } from './values.ts';

/** What one option must be. */
export interface Expectation {
  readonly description: string;
  accepts(value: unknown): boolean;
}

/** The expectation for every option of `Options`. */
export type Expectations<Options> = Readonly<Record<keyof Options, Expectation>>;

/** A callback. */
export const A_FUNCTION: Expectation = {
  description: 'a function',
  accepts: (value) => typeof value === 'function',
};

/** Anything with properties, which whoever reads them checks. */
export const AN_OBJECT: Expectation = {
  description: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null,
};

/** An array, whose items whoever reads them checks. */
export const AN_ARRAY: Expectation = { description: 'an array', accepts: Array.isArray };

/** Text. */
export const A_STRING: Expectation = {
  description: 'a string',
  accepts: (value) => typeof value === 'string',
};

/** A size or a duration. */
export const AN_AMOUNT: Expectation = {
  description: 'a number from 0',
  accepts: (value) => typeof value === 'number' && value >= 0,
};

/** Refuses an argument of the wrong kind. */
export function checkArgument(name: string, value: unknown, expected: Expectation): void {
  if (expected.accepts(value)) return;
  throw new PreferencesError(
    'INVALID_ARGUMENT',
    `${name} must be ${expected.description}, not ${describe(value)}.`,
  );
}

/** Refuses unknown options too: ignoring a misspelt `encryption` would store secrets as plain text. */
export function checkOptions(
  owner: string,
  options: object,
  known: Readonly<Record<string, Expectation>>,
): void {
  checkArgument(`The options of ${owner}`, options, AN_OBJECT);
  const expectations = new Map(Object.entries(known));
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const expected = expectations.get(name);
    if (!expected) {
      const message = `${quote(name)} is not an option of ${owner}, which takes ${Object.keys(known).join(', ')}.`;
      throw new PreferencesError('INVALID_ARGUMENT', message);
    }
    checkArgument(`The ${name} of ${owner}`, value, expected);
  }
}
