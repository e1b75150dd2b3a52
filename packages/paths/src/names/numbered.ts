import { PathError } from '../errors.ts';
import { fitName, MAX_NAME_BYTES } from './length.ts';

/** `report (2).pdf` for 2, `backup (1).tar.gz` for 1, and the name itself for 0. Stays within 255 bytes. */
export function numberedName(name: string, number: number): string {
  return number === 0 ? name : fitName(name, MAX_NAME_BYTES, ` (${number})`);
}

/** The first of `name`, `name (1)`, `name (2)`… that is not taken. For real folders, use `claimUniqueName`. */
export function uniqueFileName(name: string, isTaken: (candidate: string) => boolean): string {
  for (let number = 0; ; number++) {
    const candidate = numberedName(name, number);
    const taken: unknown = isTaken(candidate);
    if (!taken) return candidate;
    // A promise is always truthy, so the search would never end.
    if (taken instanceof Promise) {
      throw new PathError(
        'INVALID_PATH',
        'isTaken must answer at once. For a real folder, use claimUniqueName.',
      );
    }
  }
}
