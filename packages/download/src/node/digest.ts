import { hash } from 'node:crypto';

/** Stands in for text that must be recognised later, but may be too secret or too long to write down. */
export function digestOf(text: string): string {
  return hash('sha256', text).slice(0, 32);
}
