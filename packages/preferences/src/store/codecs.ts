import { keyError, quote } from '../errors.ts';
import { exactOf, type PreferenceEntry, type PreferenceType, type StoredEntry } from '../model/entry.ts';
import { deepFreeze, toJsonText } from '../model/json-value.ts';
import { describe, TYPE_NAMES } from '../model/values.ts';
import type { Validator } from './key-schema.ts';

/** How the values of one key become entries of Android's types, and values again. */
export interface Codec {
  /** The type that is written. */
  readonly type: PreferenceType;
  encode(value: unknown): PreferenceEntry;
  /** The value of an entry. Throws if the key does not allow it. */
  read(entry: StoredEntry): unknown;
}

/** What both `String(number)` and Java's `Double.toString` write. */
const DECIMAL = /^(?:NaN|-?(?:Infinity|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?))$/;

/** Any double, as its shortest decimal in a string, which `Double.parseDouble` reads exactly. */
export function numberCodec(key: string): Codec {
  return {
    type: 'string',
    encode(value) {
      if (typeof value !== 'number')
        throw keyError('WRONG_TYPE', key, `takes a number, not ${describe(value)}.`);
      return { key, type: 'string', value: Object.is(value, -0) ? '-0' : String(value) };
    },
    read(entry) {
      const value =
        entry.type === 'string' && DECIMAL.test(entry.value) ? Number(entry.value) : plainValue(entry);
      if (typeof value === 'number') return value;
      const found = entry.type === 'long' ? 'a long that no number holds exactly' : TYPE_NAMES[entry.type];
      throw keyError('WRONG_TYPE', key, `must be a number, not ${found}.`);
    },
  };
}

/** JSON text in a string. Each entry is parsed and validated once, so reads give the very same object. */
export function jsonCodec(key: string, validator: Validator | undefined): Codec {
  const values = new WeakMap<StoredEntry, unknown>();

  function parse(entry: StoredEntry): unknown {
    try {
      return entry.type === 'string' ? JSON.parse(entry.value) : plainValue(entry);
    } catch {
      // The parser's own message quotes the text, which may be a secret.
      throw keyError('WRONG_TYPE', key, 'must be JSON, and the stored string is not.');
    }
  }

  return {
    type: 'string',
    encode: (value) => ({ key, type: 'string', value: toJsonText(key, value) }),
    read(entry) {
      if (!values.has(entry)) {
        const value = parse(entry);
        values.set(entry, deepFreeze(validator ? validated(key, value, validator) : value));
      }
      return values.get(entry);
    },
  };
}

/** Lets a key that had one of Android's types become a `number` or `json` without a migration. */
function plainValue(entry: StoredEntry): unknown {
  const value = exactOf(entry) ?? entry.value;
  return typeof value === 'bigint' && BigInt(Number(value)) === value ? Number(value) : value;
}

interface Verdict {
  value?: unknown;
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

function validated(key: string, value: unknown, validator: Validator): unknown {
  const verdict = validator['~standard'].validate(value) as Verdict | Promise<Verdict>;
  if (verdict instanceof Promise) {
    verdict.catch(() => {});
    throw keyError('INVALID_ARGUMENT', key, 'needs a synchronous validator, because reads are synchronous.');
  }
  if (!verdict.issues) return verdict.value;
  const [issue] = verdict.issues;
  const path = Array.from(issue?.path ?? [], (step) =>
    String(typeof step === 'object' ? step.key : step),
  ).join('.');
  throw keyError('OUT_OF_RANGE', key, `is not valid${path && ` at ${quote(path)}`}: ${issue?.message}`);
}
