import { IntentError } from './errors.ts';

/** The type that every typed filter takes. */
export const ANY_TYPE = '*/*';

/** The type in lower case and without parameters, or undefined for text that is no MIME type. */
export function essenceOf(type: string): string | undefined {
  return /^\s*([^\s/;]+\/[^\s/;]+)\s*(?:;|$)/.exec(type)?.[1]?.toLowerCase();
}

/** Android compares types letter by letter, so `Text/Plain; charset=utf-8` would reach hardly anyone. */
export function normalizeType(type: string): string {
  const essence = essenceOf(type);
  if (essence) return essence;
  throw new IntentError(
    'INVALID_INTENT',
    `${JSON.stringify(type)} is not a MIME type. Use one such as "image/png" or "image/*".`,
  );
}

/** The narrowest type that covers all: `image/png`, else `image/*`, else any. An unknown type could be any. */
export function commonMimeType(types: readonly (string | undefined)[]): string {
  const [first = ANY_TYPE, ...rest] = types.map((type) => (type ? normalizeType(type) : ANY_TYPE));
  if (rest.every((type) => type === first)) return first;
  const family = first.slice(0, first.indexOf('/') + 1);
  return rest.every((type) => type.startsWith(family)) ? `${family}*` : ANY_TYPE;
}
