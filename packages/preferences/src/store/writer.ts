import {
  exactOf,
  type PreferenceEntry,
  type PreferenceType,
  type StoredEntry,
  withExact,
} from '../model/entry.ts';
import { checkKey, inferType, toEntry } from '../model/values.ts';
import type { KeySchemas, KeysOfType, ValueOf } from './key-schema.ts';
import type { Rules } from './rules.ts';

/** Chainable changes. Each checks its value at once, and putting `null` removes the key. */
export interface PreferenceWriter<Keys extends KeySchemas = KeySchemas> {
  /** Puts a value as the key's declared type, else its stored type, else the value's own. An undeclared number is never rounded. */
  put<Name extends keyof Keys & string>(key: Name, value: ValueOf<Keys[Name]> | null): this;
  putBoolean(key: KeysOfType<Keys, 'boolean'>, value: boolean | null): this;
  putInt(key: KeysOfType<Keys, 'int'>, value: number | null): this;
  putLong(key: KeysOfType<Keys, 'long'>, value: bigint | number | null): this;
  putFloat(key: KeysOfType<Keys, 'float'>, value: number | null): this;
  putString(key: KeysOfType<Keys, 'string'>, value: string | null): this;
  putStringSet(key: KeysOfType<Keys, 'set'>, value: readonly string[] | ReadonlySet<string> | null): this;
  remove(key: keyof Keys & string): this;
  /** Removes every key. */
  clear(): this;
}

/** Checks changes. A subclass decides where they go. */
export abstract class Writer implements PreferenceWriter {
  readonly #rules: Rules;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  protected abstract current(key: string): StoredEntry | undefined;
  protected abstract record(key: string, entry: PreferenceEntry | undefined): void;
  abstract clear(): this;

  put(key: string, value: unknown): this {
    return this.#put(key, undefined, value);
  }
  putBoolean(key: string, value: unknown): this {
    return this.#put(key, 'boolean', value);
  }
  putInt(key: string, value: unknown): this {
    return this.#put(key, 'int', value);
  }
  putLong(key: string, value: unknown): this {
    return this.#put(key, 'long', value);
  }
  putFloat(key: string, value: unknown): this {
    return this.#put(key, 'float', value);
  }
  putString(key: string, value: unknown): this {
    return this.#put(key, 'string', value);
  }
  putStringSet(key: string, value: unknown): this {
    return this.#put(key, 'set', value);
  }
  remove(key: string): this {
    return this.#put(key, undefined, null);
  }

  #put(key: string, type: PreferenceType | undefined, value: unknown): this {
    checkKey(key);
    const rule = this.#rules.get(key);
    let entry: PreferenceEntry | undefined;
    if (value !== null) {
      entry = type ? toEntry(key, type, value) : rule ? rule.encode(value) : this.#untyped(key, value);
      rule?.read(entry);
    }
    this.record(key, entry);
    return this;
  }

  #untyped(key: string, value: unknown): PreferenceEntry {
    const current = this.current(key);
    const stored = current?.type === 'null' || current?.type === 'double' ? undefined : current;
    const entry = toEntry(key, stored?.type ?? inferType(key, value), value);
    if (typeof value !== 'number') return entry;
    // A key that was made a long by name goes on giving a bigint.
    const wouldChange =
      entry.type === 'long'
        ? !stored || exactOf(stored) !== undefined
        : entry.type === 'float' && !Object.is(entry.value, value);
    return wouldChange ? withExact(entry, value) : entry;
  }
}
