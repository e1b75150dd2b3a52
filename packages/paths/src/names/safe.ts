import { PathError, quote, requireText } from '../errors.ts';
import { fitName, MAX_NAME_BYTES } from './length.ts';
import { isDeviceName, trimIgnoredEnd } from './windows.ts';

/** How to clean a name. */
export interface SafeFileNameOptions {
  /** The name to use when nothing is left. Default: `file`. */
  fallback?: string;
  /** The longest result, in UTF-8 bytes. Lower it to leave room for a suffix of your own. Default: 255. */
  maxBytes?: number;
  /** Keep a leading dot. Off by default, so that a stranger cannot hand you a `.npmrc`. */
  allowHidden?: boolean;
}

/** Marks that reorder text or cannot be seen, with which "gpj.exe" poses as "exe.jpg". */
const INVISIBLE = /[\p{Bidi_Control}\u200B\uFEFF]/gu;
const FORBIDDEN = /[\p{Cc}\p{Cs}\u2028\u2029<>:"|?*]/gu;
const SEPARATOR = /[/\\]/;

/**
 * Turns untrusted text into one name that is legal on Android, Linux, macOS and Windows. Folders in
 * the text are dropped, and a long name keeps its extension. The result is the same on every platform.
 */
export function safeFileName(text: string, options: SafeFileNameOptions = {}): string {
  requireText('The name', text, 'INVALID_PATH');
  const { fallback = 'file', maxBytes = MAX_NAME_BYTES, allowHidden = false } = options;
  const clean = (candidate: string): string => {
    const lastSegment = candidate.split(SEPARATOR).filter(Boolean).pop() ?? '';
    const legal = trimIgnoredEnd(lastSegment.replace(INVISIBLE, '').trim().replace(FORBIDDEN, '_'));
    const name = trimIgnoredEnd(fitName(allowHidden ? legal : legal.replace(/^\./, '_'), maxBytes));
    return isDeviceName(name) ? trimIgnoredEnd(fitName(`_${name}`, maxBytes)) : name;
  };
  return clean(text) || clean(fallback) || '_';
}

/**
 * Turns an untrusted path, such as an archive entry's, into `/`-separated safe names that stay inside
 * whichever folder they are joined to. `\` separates too, and hidden names are kept.
 *
 * @throws {PathError} `OUTSIDE_ROOT` for an absolute path or one with `..`; `INVALID_PATH` for an empty one.
 */
export function safeRelativePath(text: string): string {
  requireText('The path', text, 'INVALID_PATH');
  const segments = text.split(SEPARATOR).filter((segment) => segment !== '' && segment !== '.');
  if (/^(?:[A-Za-z]:)?[/\\]/.test(text) || segments.includes('..')) {
    throw new PathError(
      'OUTSIDE_ROOT',
      `The path ${quote(text)} could leave its folder. Use a relative path without "..".`,
    );
  }
  if (segments.length === 0) throw new PathError('INVALID_PATH', `The path ${quote(text)} names no file.`);
  return segments.map((segment) => safeFileName(segment, { allowHidden: true, fallback: '_' })).join('/');
}
