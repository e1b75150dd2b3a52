import { PreferencesError } from '../errors.ts';
import { AN_AMOUNT, AN_OBJECT, checkOptions } from '../model/options.ts';
import type { KeySchemas } from './key-schema.ts';
import { compileRule, type Rules } from './rules.ts';
import type { PreferenceTransaction } from './transaction.ts';

/** What a store holds, and how older stores get there. */
export interface PreferenceSchema<Keys extends KeySchemas = KeySchemas> {
  readonly keys: Keys;
  /** 1 by default, which is also the version of a store that has never had a schema. */
  readonly version?: number;
  /** For each version from 2 up, the step that leads to it. */
  readonly migrations?: Readonly<Record<number, (store: PreferenceTransaction) => unknown>>;
}

/** Checks a schema and keeps its literal types, so that a store infers its keys and values from it. */
export function defineSchema<const Keys extends KeySchemas>(
  schema: PreferenceSchema<Keys>,
): PreferenceSchema<Keys> {
  compileSchema(schema);
  return schema;
}

/** Turns a schema into rules, and refuses one that contradicts itself. */
export function compileSchema(schema: PreferenceSchema): Rules {
  const { keys, version = 1, migrations = {} } = schema;
  if (typeof keys !== 'object' || keys === null) {
    throw invalidSchema('It needs `keys`, as in { keys: { volume: { type: "int" } } }.');
  }
  checkOptions('a schema', schema, { keys: AN_OBJECT, version: AN_AMOUNT, migrations: AN_OBJECT });
  if ((version | 0) !== version || version < 1)
    throw invalidSchema('Its version must be a whole number from 1.');
  for (let step = 2; step <= version; step++) {
    if (typeof migrations[step] !== 'function') throw invalidSchema(`Add the migration to version ${step}.`);
  }
  const unused = Object.keys(migrations).find((step) => !(Number(step) >= 2 && Number(step) <= version));
  if (unused !== undefined) {
    throw invalidSchema(
      `Migration ${unused} would never run: steps go from 2 to its version, which is ${version}.`,
    );
  }
  return new Map(Object.entries(keys).map(([key, declared]) => [key, compileRule(key, declared)]));
}

function invalidSchema(advice: string): PreferencesError {
  return new PreferencesError('INVALID_ARGUMENT', `The schema is not valid. ${advice}`);
}
