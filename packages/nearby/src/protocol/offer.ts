import { PathError } from '@fileferry/paths';
import { NearbyError } from '../errors.ts';
import type { FileInfo } from '../transfer.ts';
import { type Description, parseDescription } from './description.ts';
import { confineName } from './file-name.ts';
import { fileType } from './file-type.ts';
import { isObject, malformed, printable } from './json.ts';

const MAX_NAME_LENGTH = 4096;
const MAX_FOLDER_DEPTH = 64;
const MAX_ID_LENGTH = 4096;

/** A file as an offer declares it, with a name that is safe to create. */
export interface DeclaredFile extends FileInfo {
  readonly id: string;
  /** Lower-case hex. */
  readonly sha256: string | undefined;
  readonly modified: Date | undefined;
}

/** The body of a `prepare-upload` request. */
export interface DeclaredOffer {
  readonly sender: Description;
  readonly files: readonly DeclaredFile[];
  /** The whole text, when the offer is a text message rather than files. */
  readonly text: string | undefined;
}

function parseFileName(fileName: string): string {
  const refuse = (why: string): NearbyError => malformed(`the name "${printable(fileName)}" ${why}`);
  if (fileName.length > MAX_NAME_LENGTH) throw refuse(`is longer than ${MAX_NAME_LENGTH} characters`);
  try {
    const name = confineName(fileName);
    if (name.split('/').length - 1 > MAX_FOLDER_DEPTH)
      throw refuse(`is more than ${MAX_FOLDER_DEPTH} folders deep`);
    return name;
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    throw refuse(error.code === 'OUTSIDE_ROOT' ? 'points outside the folder' : 'is empty');
  }
}

function parseChecksum(name: string, sha256: unknown): string | undefined {
  if (sha256 === undefined || sha256 === null || sha256 === '') return undefined;
  if (typeof sha256 === 'string' && /^[0-9a-f]{64}$/i.test(sha256)) return sha256.toLowerCase();
  throw malformed(`the sha256 of "${name}" is not 64 hex digits`);
}

function parseModified(metadata: unknown): Date | undefined {
  if (!isObject(metadata) || typeof metadata.modified !== 'string') return undefined;
  const modified = new Date(metadata.modified);
  return Number.isNaN(modified.getTime()) ? undefined : modified;
}

function parseFile(json: unknown): DeclaredFile {
  if (!isObject(json) || typeof json.fileName !== 'string') throw malformed('a file has no name');
  const { id, size } = json;
  const name = parseFileName(json.fileName);
  if (typeof id !== 'string' || id.length > MAX_ID_LENGTH) throw malformed(`"${name}" has no usable id`);
  if (typeof size !== 'number' || !Number.isSafeInteger(size) || size < 0) {
    throw malformed(`the size of "${name}" is not a number of bytes`);
  }
  return {
    id,
    name,
    size,
    type: fileType(name, json.fileType),
    sha256: parseChecksum(name, json.sha256),
    modified: parseModified(json.metadata),
  };
}

/** A message is one text file whose preview is all of it. A shorter preview only illustrates a real file. */
function parseText(entries: unknown[], [file]: DeclaredFile[]): string | undefined {
  const preview = entries.length === 1 && isObject(entries[0]) ? entries[0].preview : undefined;
  if (typeof preview !== 'string' || preview === '' || !file?.type.startsWith('text/')) return undefined;
  return new TextEncoder().encode(preview).length === file.size ? preview : undefined;
}

/** Reads an offer. One with more than `maxFiles` files is refused before any of them is looked at. */
export function parseOffer(json: unknown, maxFiles: number): DeclaredOffer {
  if (!isObject(json)) throw malformed('the offer is not a JSON object');
  const sender = parseDescription(json.info);
  const entries = isObject(json.files) ? Object.values(json.files) : [];
  if (entries.length === 0) throw malformed('the offer has no files');
  if (entries.length > maxFiles) {
    throw new NearbyError(
      'TOO_LARGE',
      `The offer has ${entries.length} files, and the limit is ${maxFiles}. Send fewer at a time.`,
    );
  }
  const files = entries.map(parseFile);
  if (new Set(files.map((file) => file.id)).size < files.length) throw malformed('two files share an id');
  return { sender, files, text: parseText(entries, files) };
}
