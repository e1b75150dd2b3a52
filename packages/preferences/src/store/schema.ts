import { keyError, PreferencesError, quote } from '../errors.ts';
import type { PreferenceEntry, PreferenceType, PreferenceTypes, StoredEntry } from '../model/entry.ts';
import {
  A_STRING,
  AN_AMOUNT,
  AN_ARRAY,
  AN_OBJECT,
  checkOptions,
  type Expectation,
} from '../model/options.ts';
import { checkKey, NEEDS_A_TYPE, PREFERENCE_TYPES, TYPE_NAMES, toEntry } from '../model/values.ts';
import type { PreferenceTransaction } from './transaction.ts';

/** The type of one key, with its default and the values it may take. Ranges include both ends. */
export type KeySchema =
  | { readonly type: 'boolean'; readonly default?: boolean }
  | { readonly type: 'int'; readonly default?: number; readonly min?: number; readonly max?: number }
  | { readonly type: 'float'; readonly default?: number; readonly min?: number; readonly max?: number }
  | { readonly type: 'long'; readonly default?: bigint; readonly min?: bigint; readonly max?: bigint }
  | { readonly type: 'string'; readonly default?: string; readonly oneOf?: readonly string[] }
  | { readonly type: 'set'; readonly default?: readonly string[]; readonly oneOf?: readonly string[] };

/** The declared keys of a store. */
export type KeySchemas = Readonly<Record<string, KeySchema>>;

/** What a store holds, and how older stores get there. */
export interface PreferenceSchema<Keys extends KeySchemas = KeySchemas> {
  readonly keys: Keys;
  /** 1 by default, which is also the version of a store that has never had a schema. */
  readonly version?: number;
  /** For each version from 2 up, the step that leads to it. */
  readonly migrations?: Readonly<Record<number, (store: PreferenceTransaction) => unknown>>;
}

/** The value that a key takes. */
export type ValueOf<Key extends KeySchema> = Key extends { oneOf: readonly (infer Choice)[] }
  ? Key['type'] extends 'set'
    ? readonly Choice[]
    : Choice
  : PreferenceTypes[Key['type']];

/** The value that reading a key gives: never `undefined` when it has a default. */
export type ReadOf<Key extends KeySchema> = Key extends { default: unknown }
  ? ValueOf<Key>
  : ValueOf<Key> | undefined;

/** The keys that can hold `Type`. */
export type KeysOfType<Keys extends KeySchemas, Type extends PreferenceType> = {
  [Name in keyof Keys]: Type extends Keys[Name]['type'] ? Name : never;
}[keyof Keys] &
  string;

/** Checks a schema and keeps its literal types, so that a store infers its keys and values from it. */
export function defineSchema<const Keys extends KeySchemas>(
  schema: PreferenceSchema<Keys>,
): PreferenceSchema<Keys> {
  compileSchema(schema);
  return schema;
}

/** The rule for one key, ready to check entries against. */
export interface Rule {
  readonly type: PreferenceType;
  readonly fallback: PreferenceEntry | undefined;
  check(entry: StoredEntry): void;
}

/** Rules by key. */
export type Rules = ReadonlyMap<string, Rule>;

/** Checked afterwards, as a value of its key. */
const A_VALUE: Expectation = { description: 'a value', accepts: () => true };
const RANGE = { min: A_VALUE, max: A_VALUE };
const CHOICES = { oneOf: AN_ARRAY };
const CONSTRAINTS = { boolean: {}, int: RANGE, long: RANGE, float: RANGE, string: CHOICES, set: CHOICES };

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

/** Turns one key's declaration into its rule. */
export function compileRule(key: string, declared: KeySchema): Rule {
  checkKey(key);
  const type = declared?.type;
  if (!PREFERENCE_TYPES.includes(type)) throw keyError('INVALID_ARGUMENT', key, NEEDS_A_TYPE);
  // The compiler lets a stray property through here, and a misspelt `max` would enforce nothing.
  checkOptions(`the ${type} ${quote(key)}`, declared, {
    type: A_STRING,
    default: A_VALUE,
    ...CONSTRAINTS[type],
  });
  // Bounds are rounded as values are, or a float could miss the very bound it was set to.
  const bound = (limit: unknown): number | bigint | undefined =>
    limit === undefined ? undefined : (toEntry(key, type, limit).value as number | bigint);
  const min = bound('min' in declared ? declared.min : undefined);
  const max = bound('max' in declared ? declared.max : undefined);
  if (min !== undefined && max !== undefined && min > max) {
    throw keyError('INVALID_ARGUMENT', key, `has a min of ${min}, above its max of ${max}.`);
  }
  const oneOf = 'oneOf' in declared ? declared.oneOf : undefined;

  function check(entry: StoredEntry): void {
    if (entry.type !== type) {
      throw keyError('WRONG_TYPE', key, `must be ${TYPE_NAMES[type]}, not ${TYPE_NAMES[entry.type]}.`);
    }
    const { value } = entry;
    if (typeof value === 'number' || typeof value === 'bigint') {
      // Negated, so that NaN is outside every range.
      if (min !== undefined && !(value >= min)) throw outOfRange(key, `at least ${min}, not ${value}`);
      if (max !== undefined && !(value <= max)) throw outOfRange(key, `at most ${max}, not ${value}`);
    } else if (oneOf && ![value].flat().every((member) => oneOf.includes(member as string))) {
      throw outOfRange(key, `chosen from ${JSON.stringify(oneOf)}`);
    }
  }

  const fallback = declared.default === undefined ? undefined : toEntry(key, type, declared.default);
  if (fallback) check(fallback);
  return { type, fallback, check };
}

function outOfRange(key: string, expectation: string): PreferencesError {
  return keyError('OUT_OF_RANGE', key, `must be ${expectation}.`);
}

function invalidSchema(advice: string): PreferencesError {
  return new PreferencesError('INVALID_ARGUMENT', `The schema is not valid. ${advice}`);
}
