import { createHash } from 'node:crypto';

/** Stands in for text that must be recognised later, but may be too secret or too long to write down. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
