import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import type { ExcludeRules, Exclusion } from '@fileferry/paths/exclude';
import { pathFromBytes } from '@fileferry/paths/node';
import { NearbyError, systemCode, wrapError } from '../errors.ts';
import { fileType } from '../protocol/file-type.ts';
import type { FileInfo } from '../transfer.ts';
import { exclusionFor } from './exclusion.ts';
import { type SendItem, toItem } from './item.ts';
import { CHUNK_BYTES, readFileChunks } from './read-file.ts';

/** Something in a folder that was left out. */
export interface SkippedEntry {
  readonly path: string;
  /** Links are not followed, since they may lead out of the folder. `special` is a socket, pipe or device. */
  readonly reason: 'link' | 'special' | 'empty-folder';
}

/** A file that is ready to be offered. */
export interface OutgoingFile extends FileInfo {
  readonly id: string;
  readonly modified?: Date;
  /** Set for a message. */
  readonly text?: string;
  /** The content from its start. A chunk is valid only until the next one is asked for. */
  read(): AsyncIterable<Uint8Array>;
}

/** All that some items come to. */
export interface Collection {
  readonly files: OutgoingFile[];
  readonly skipped: SkippedEntry[];
}

function fromDisk(path: string | Buffer, name: string, { size, mtime }: Stats, type?: string): OutgoingFile {
  const read = (): AsyncIterable<Uint8Array> => readFileChunks(path, size);
  return { id: randomUUID(), name, size, type: fileType(name, type), modified: mtime, read };
}

function fromMemory(name: string, data: string | Uint8Array | Blob, type?: string): OutgoingFile {
  const blob = data instanceof Blob ? data : new Blob([data as BlobPart]);
  async function* read(): AsyncGenerator<Uint8Array> {
    try {
      // A blob in memory streams as one piece, which would show no progress and look like a stall.
      for await (const piece of blob.stream()) {
        for (let at = 0; at < piece.length; at += CHUNK_BYTES) yield piece.subarray(at, at + CHUNK_BYTES);
      }
    } catch (error) {
      throw wrapError('READ_FAILED', `Cannot read the data of ${name}`, error);
    }
  }
  return { id: randomUUID(), name, size: blob.size, type: fileType(name, type ?? blob.type), read };
}

/** One folder that was given, while it is gone through. */
interface Walk {
  readonly into: Collection;
  /** The name under which the folder is sent. */
  readonly top: string;
  readonly isExcluded: Exclusion;
  readonly signal: AbortSignal;
}

/** Paths stay bytes, since a name from an old disk or archive need not be UTF-8. Such a name is read as Latin-1. */
async function addFolder(walk: Walk, folder: Buffer, prefix: string, onDisk: string): Promise<void> {
  const { into, top, isExcluded, signal } = walk;
  signal.throwIfAborted();
  const all = (await readdir(folder, 'buffer')).sort(Buffer.compare).map((entry) => ({
    path: Buffer.from(join(folder.toString('latin1'), entry.toString('latin1')), 'latin1'),
    name: entry.toString(isUtf8(entry) ? 'utf8' : 'latin1'),
    exact: onDisk + pathFromBytes(entry),
  }));
  const finished = all.filter(({ name }) => !isScratchName(name));
  if (finished.length === 0) into.skipped.push({ path: folder.toString(), reason: 'empty-folder' });
  const entries = await Promise.all(
    finished.map(async (entry) => ({ ...entry, stats: await lstat(entry.path) })),
  );
  for (const { path, name, exact, stats } of entries) {
    const kind = stats.isDirectory() ? 'folder' : 'file';
    // Rules may name it as it will arrive, and only its exact path leads to the ignore files around it.
    if (
      (await isExcluded(exact, kind)) ||
      (exact !== prefix + name && (await isExcluded(prefix + name, kind)))
    )
      continue;
    if (stats.isFile()) into.files.push(fromDisk(path, `${top}/${prefix}${name}`, stats));
    else if (stats.isDirectory()) await addFolder(walk, path, `${prefix}${name}/`, `${exact}/`);
    else into.skipped.push({ path: path.toString(), reason: stats.isSymbolicLink() ? 'link' : 'special' });
  }
}

async function addPath(
  into: Collection,
  { path, name = basename(resolve(path)), type }: Extract<SendItem, { path: string }>,
  rules: ExcludeRules | undefined,
  signal: AbortSignal,
): Promise<void> {
  if (isScratchName(name)) {
    throw new NearbyError('READ_FAILED', `${path} is fileferry's own unfinished work, which is never sent.`);
  }
  const stats = await stat(path).catch((cause) => {
    if (systemCode(cause) !== 'ENOENT') throw cause;
    throw new NearbyError('READ_FAILED', `${path} does not exist.`, { cause });
  });
  if (stats.isFile()) into.files.push(fromDisk(path, name, stats, type));
  else if (stats.isDirectory())
    await addFolder(
      { into, top: name, isExcluded: await exclusionFor(path, rules), signal },
      Buffer.from(path),
      '',
      '',
    );
  else
    throw new NearbyError(
      'READ_FAILED',
      `${path} is not a file or folder. Save its content to a file first.`,
    );
}

/** Lists the files that `items` stand for, without reading any of them yet. */
export async function collect(
  items: readonly SendItem[],
  rules: ExcludeRules | undefined,
  signal: AbortSignal,
): Promise<Collection> {
  const collection: Collection = { files: [], skipped: [] };
  for (const given of items) {
    const item = toItem(given);
    if ('path' in item) {
      await addPath(collection, item, rules, signal).catch((error) => {
        throw wrapError('READ_FAILED', `Cannot read ${item.path}`, error);
      });
    } else if ('data' in item) {
      collection.files.push(fromMemory(item.name, item.data, item.type));
    } else {
      collection.files.push({ ...fromMemory(`${randomUUID()}.txt`, item.text), text: item.text });
    }
  }
  if (collection.files.length > 0) return collection;
  throw new NearbyError('INVALID_ARGUMENT', 'There is nothing to send: no files were given or found.');
}
