import type { PreferenceType, PreferenceTypes } from '../model/entry.ts';
import type { JsonValue } from '../model/json-value.ts';

/** The part of Standard Schema (standardschema.dev) that is used. Zod, Valibot and ArkType schemas have it. */
export interface Validator<Value = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** The type of one key, with its default and the values it may take. Ranges include both ends. */
export type KeySchema =
  | { readonly type: 'boolean'; readonly default?: boolean }
  | { readonly type: 'int'; readonly default?: number; readonly min?: number; readonly max?: number }
  | { readonly type: 'float'; readonly default?: number; readonly min?: number; readonly max?: number }
  | { readonly type: 'long'; readonly default?: bigint; readonly min?: bigint; readonly max?: bigint }
  | { readonly type: 'string'; readonly default?: string; readonly oneOf?: readonly string[] }
  | { readonly type: 'set'; readonly default?: readonly string[]; readonly oneOf?: readonly string[] }
  | { readonly type: 'number'; readonly default?: number; readonly min?: number; readonly max?: number }
  | { readonly type: 'json'; readonly default?: unknown; readonly validate?: Validator };

/** The declared keys of a store. */
export type KeySchemas = Readonly<Record<string, KeySchema>>;

type Frozen<Value> = Value extends object ? { readonly [Name in keyof Value]: Frozen<Value[Name]> } : Value;

type IsUnion<Value, All = Value> = Value extends unknown ? ([All] extends [Value] ? false : true) : never;

/** The type of which a default is an example. A union was spelled out by the caller, and stays. */
type Widened<Example> = true extends IsUnion<Example> ? Frozen<Example> : WidenedEach<Example>;

type WidenedEach<Example> = Example extends null
  ? JsonValue
  : Example extends string
    ? string
    : Example extends number
      ? number
      : Example extends boolean
        ? boolean
        : Example extends readonly never[]
          ? readonly JsonValue[]
          : Example extends unknown[]
            ? Frozen<Example>
            : Example extends readonly unknown[]
              ? readonly (number extends Example['length']
                  ? Frozen<Example[number]>
                  : WidenedEach<Example[number]>)[]
              : keyof Example extends never
                ? { readonly [name: string]: JsonValue }
                : { readonly [Name in keyof Example]: Widened<Example[Name]> };

/** A store without a schema has no JSON keys, hence the `never`. */
type JsonOf<Key> = Key extends { validate: Validator<infer Value> }
  ? Frozen<Value>
  : Key extends { default: infer Example }
    ? Widened<Example>
    : 'validate' extends keyof Key
      ? never
      : JsonValue;

/** The value that a key takes. */
export type ValueOf<Key extends KeySchema> = Key extends { oneOf: readonly (infer Choice)[] }
  ? Key['type'] extends 'set'
    ? readonly Choice[]
    : Choice
  : Key['type'] extends PreferenceType
    ? PreferenceTypes[Key['type']]
    : Key['type'] extends 'number'
      ? number
      : JsonOf<Key>;

/** The value that reading a key gives: never `undefined` when it has a default. */
export type ReadOf<Key extends KeySchema> = Key extends { default: unknown }
  ? ValueOf<Key>
  : ValueOf<Key> | undefined;

/** The keys that can hold `Type`. */
export type KeysOfType<Keys extends KeySchemas, Type extends PreferenceType> = {
  [Name in keyof Keys]: Type extends Keys[Name]['type'] ? Name : never;
}[keyof Keys] &
  string;
