import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { DoctorError } from '../errors.ts';
import { displayPath } from '../finding.ts';
import { LITERAL } from './syntax.ts';

const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Whether a regular file is there. */
export function isFile(path: string): boolean {
  return kindOf(path) === 'file';
}

/** Whether a folder is there. */
export function isFolder(path: string): boolean {
  return kindOf(path) === 'folder';
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

/** A folder's entries by name; none if it is absent or closed to us. */
export function entriesOf(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** A file's bytes, unless it is too large to be a project's source. */
export function readBytes(path: string): Buffer {
  const { size } = statSync(path);
  if (size > MAX_FILE_BYTES)
    throw new Error(`The file has ${size} bytes, over the limit of ${MAX_FILE_BYTES}`);
  return readFileSync(path);
}

/** The text of a file in UTF-8 or UTF-16, or undefined if it is absent, closed to us or too large. */
export function readText(path: string): string | undefined {
  if (!isFile(path)) return undefined;
  try {
    const bytes = readBytes(path);
    const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
    const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
    const text = new TextDecoder(isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8').decode(
      bytes,
    );
    return text.replace(/\r\n?/g, '\n');
  } catch {
    return undefined;
  }
}

/** Whether a file is there and has this text in it. */
export function mentions(path: string | undefined, text: string): boolean {
  return (path !== undefined && readText(path)?.includes(text)) ?? false;
}

/** The object in a JSON file, or an empty one if there is no file. */
export function readJson<Shape>(path: string): Partial<Shape> {
  try {
    return JSON.parse(readText(path) ?? '{}') ?? {};
  } catch (cause) {
    throw new DoctorError(
      'INVALID_PROJECT',
      `${displayPath(path)} cannot be read: ${(cause as Error).message}`,
      { cause },
    );
  }
}

const COMMENT = new RegExp(`(${LITERAL.source})|//.*|/\\*[\\s\\S]*?(?:\\*/|$)`, 'g');

/** Groovy, Java or Kotlin source without its comments. Lines keep their numbers. */
export function readCode(path: string): string | undefined {
  return readText(path)?.replace(
    COMMENT,
    (match, literal?: string) => literal ?? match.replace(/[^\n]+/g, ' '),
  );
}

/** A folder, and each above it. */
export function ancestorsOf(dir: string): string[] {
  const parent = dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestorsOf(parent)];
}

/** One spelling for a folder that links lead to. */
export function realPath(dir: string): string {
  return isFolder(dir) ? realpathSync.native(dir) : dir;
}
