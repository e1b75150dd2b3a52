import type { PreferenceEntry, PreferenceType, StoredEntry } from '../model/entry.ts';
import { checkKey, inferType, toEntry } from '../model/values.ts';
import type { KeySchemas, KeysOfType, ValueOf } from './key-schema.ts';
import type { Rules } from './rules.ts';

/** Chainable changes. Each checks its value at once, and putting `null` removes the key. */
export interface PreferenceWriter<Keys extends KeySchemas = KeySchemas> {
  /** Puts a value as the key's declared type, else its stored type, else the value's own. */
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
      entry = rule && !type ? rule.encode(value) : toEntry(key, type ?? this.#typeFor(key, value), value);
      rule?.read(entry);
    }
    this.record(key, entry);
    return this;
  }

  #typeFor(key: string, value: unknown): PreferenceType {
    const stored = this.current(key)?.type;
    return stored === undefined || stored === 'null' || stored === 'double' ? inferType(key, value) : stored;
  }
}
