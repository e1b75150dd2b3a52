import { type Dirent, readdirSync, readFileSync, statSync } from 'node:fs';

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

/** The text of a Gradle, Java, Kotlin or JSON file in UTF-8 or UTF-16, or undefined if there is no such file. */
export function readText(path: string): string | undefined {
  if (!isFile(path)) return undefined;
  const bytes = readBytes(path);
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** Groovy, Java or Kotlin source without its comments. */
export function readCode(path: string): string | undefined {
  return readText(path)?.replace(
    /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,
    (_match, literal: string | undefined) => literal ?? ' ',
  );
}
