import { keyError, type PreferencesError, quote } from '../errors.ts';
import type { PreferenceEntry, PreferenceType, StoredEntry } from '../model/entry.ts';
import { A_STRING, AN_ARRAY, checkOptions, type Expectation } from '../model/options.ts';
import { checkKey, TYPE_NAMES, toEntry } from '../model/values.ts';
import { type Codec, jsonCodec, numberCodec } from './codecs.ts';
import type { KeySchema } from './key-schema.ts';

/** The rule for one key: how its values are stored, and which it allows. */
export interface Rule extends Codec {
  /** Its default, as it would be stored. */
  readonly fallback: PreferenceEntry | undefined;
}

/** Rules by key. */
export type Rules = ReadonlyMap<string, Rule>;

/** Checked afterwards, as a value of its key. */
const A_VALUE: Expectation = { description: 'a value', accepts: () => true };
const A_VALIDATOR: Expectation = {
  description: "a Standard Schema, such as one of Zod's",
  accepts: (value) => typeof Object(value)['~standard']?.validate === 'function',
};
const RANGE = { min: A_VALUE, max: A_VALUE };
const CHOICES = { oneOf: AN_ARRAY };
const CONSTRAINTS = new Map<KeySchema['type'], Record<string, Expectation>>([
  ['boolean', {}],
  ['number', RANGE],
  ['string', CHOICES],
  ['json', { validate: A_VALIDATOR }],
  ['int', RANGE],
  ['long', RANGE],
  ['float', RANGE],
  ['set', CHOICES],
]);

/** Turns one key's declaration into its rule. */
export function compileRule(key: string, declared: KeySchema): Rule {
  checkKey(key);
  const constraints = CONSTRAINTS.get(declared?.type);
  if (!constraints)
    throw keyError('INVALID_ARGUMENT', key, `needs a type: ${[...CONSTRAINTS.keys()].join(', ')}.`);
  // The compiler lets a stray property through here, and a misspelt `max` would enforce nothing.
  checkOptions(`the ${declared.type} ${quote(key)}`, declared, {
    type: A_STRING,
    default: A_VALUE,
    ...constraints,
  });
  const codec = declared.type === 'json' ? jsonCodec(key, declared.validate) : constrained(key, declared);
  const fallback = declared.default === undefined ? undefined : codec.encode(declared.default);
  if (fallback) codec.read(fallback);
  return { ...codec, fallback };
}

function constrained(key: string, declared: Exclude<KeySchema, { type: 'json' }>): Codec {
  const codec = declared.type === 'number' ? numberCodec(key) : nativeCodec(key, declared.type);
  // Bounds are rounded as values are, or a float could miss the very bound it was set to.
  const bound = (limit: unknown): number | bigint | undefined =>
    limit === undefined ? undefined : (codec.read(codec.encode(limit)) as number | bigint);
  const min = bound('min' in declared ? declared.min : undefined);
  const max = bound('max' in declared ? declared.max : undefined);
  if (min !== undefined && max !== undefined && min > max) {
    throw keyError('INVALID_ARGUMENT', key, `has a min of ${min}, above its max of ${max}.`);
  }
  const oneOf = 'oneOf' in declared ? declared.oneOf : undefined;

  function read(entry: StoredEntry): unknown {
    const value = codec.read(entry);
    if (typeof value === 'number' || typeof value === 'bigint') {
      // Negated, so that NaN is outside every range.
      if (min !== undefined && !(value >= min)) throw outOfRange(key, `at least ${min}, not ${value}`);
      if (max !== undefined && !(value <= max)) throw outOfRange(key, `at most ${max}, not ${value}`);
    } else if (oneOf && ![value].flat().every((member) => oneOf.includes(member as string))) {
      throw outOfRange(key, `chosen from ${JSON.stringify(oneOf)}`);
    }
    return value;
  }
  return { ...codec, read };
}

function nativeCodec(key: string, type: PreferenceType): Codec {
  return {
    type,
    encode: (value) => toEntry(key, type, value),
    read(entry) {
      if (entry.type === type) return entry.value;
      throw keyError('WRONG_TYPE', key, `must be ${TYPE_NAMES[type]}, not ${TYPE_NAMES[entry.type]}.`);
    },
  };
}

function outOfRange(key: string, expectation: string): PreferencesError {
  return keyError('OUT_OF_RANGE', key, `must be ${expectation}.`);
}
