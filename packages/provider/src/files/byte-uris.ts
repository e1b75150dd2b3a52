import { encodePath } from '@fileferry/paths';
import { pathFromBytes, pathToBytes } from '@fileferry/paths/node';
import type { Caller } from '../provider.ts';

// A name from an old disk or archive need not be UTF-8, and then no content URI can hold it. Between a ZIP and a file
// provider such a name is text as `pathFromBytes` gives it, and in a URI its bytes are escaped as they are.

/** A caller that may ask for names that are not UTF-8. Nobody else is shown or given such files. */
export interface ByteCaller extends Caller {
  takesBytes?: boolean;
}

/** Whether a path, as `pathFromBytes` gives it, is not UTF-8. */
export const hasBytes = (path: string): boolean => /\p{Cs}/u.test(path);

/** `encodePath` for a path that may not be UTF-8. */
export function encodeBytePath(path: string): string {
  return path.replace(/(\p{Cs}+)|\P{Cs}+/gu, (text, bytes) =>
    bytes ? pathToBytes(text).toString('hex').toUpperCase().replace(/../g, '%$&') : encodePath(text),
  );
}

/** Undoes `encodeBytePath`. */
export function decodeBytePath(encoded: string): string {
  return encoded.replace(/(%[\dA-F]{2})+/gi, (escapes) =>
    pathFromBytes(Buffer.from(escapes.replaceAll('%', ''), 'hex')),
  );
}
