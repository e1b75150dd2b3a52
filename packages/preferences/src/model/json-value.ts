import { keyError, quote } from '../errors.ts';
import { describe } from './values.ts';

/** What JSON can hold. */
export type JsonValue =
  null | boolean | number | string | readonly JsonValue[] | { readonly [name: string]: JsonValue };

/** The JSON of a value. Refuses what would not come back as it went in, but for properties that are `undefined`. */
export function toJsonText(key: string, value: unknown): string {
  const ancestors = new Set<unknown>();

  function check(part: unknown, path: string): void {
    if (part === null || typeof part === 'string' || typeof part === 'boolean' || Number.isFinite(part))
      return;
    const refuse = (what: string): Error =>
      keyError('WRONG_TYPE', key, `is stored as JSON, which cannot hold ${what}${path && ` at ${path}`}.`);
    if (typeof part !== 'object' || part instanceof Promise) throw refuse(describe(part));
    const tag = Object.prototype.toString.call(part).slice('[object '.length, -1);
    if (
      tag !== 'Array' &&
      (tag !== 'Object' || typeof (part as { toJSON?: unknown }).toJSON === 'function')
    ) {
      throw refuse(`a ${part.constructor?.name ?? tag}`);
    }
    if (ancestors.has(part)) throw refuse('a value that contains itself');
    ancestors.add(part);
    if (Array.isArray(part)) for (const [index, item] of part.entries()) check(item, `${path}[${index}]`);
    else
      for (const [name, item] of Object.entries(part))
        if (item !== undefined) check(item, `${path}[${quote(name)}]`);
    ancestors.delete(part);
  }

  check(value, '');
  return JSON.stringify(value);
}

/** Freezes a value and all that it holds, so that one copy can serve every read. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value) || ArrayBuffer.isView(value))
    return value;
  for (const part of Object.values(Object.freeze(value))) deepFreeze(part);
  return value;
}
