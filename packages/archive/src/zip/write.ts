import { type ByteSource, chunksOf, concat, isIterable } from '../chunks.ts';
import { type Chunks, type Codec, type CompressOptions, compressionLevel } from '../codec.ts';
import { entrySegments } from '../entry-path.ts';
import { ArchiveError, quoted } from '../errors.ts';
import { MAX_16, MAX_32 } from './format.ts';
import {
  centralHeader,
  dataDescriptor,
  type EntryHead,
  type EntrySums,
  endRecords,
  localHeader,
} from './records.ts';

/** Deflate can make incompressible data slightly larger, so zip64 is announced a little early. */
const ZIP64_FROM_BYTES = MAX_32 * 0.99;
const HEADERS_PER_CHUNK = 512;
const DEFAULT_MODE = { file: 0o644, directory: 0o755, symlink: 0o777 };

/** A file, folder or link to put into a ZIP. */
export interface ZipInput extends CompressOptions {
  /** A relative path with `/` between folders. One that ends in `/` is a folder. */
  name: string;
  /** Stored in place of `name` and not marked as UTF-8, as `zip` stores a name in a legacy encoding. */
  nameBytes?: Uint8Array | undefined;
  /** The content, or a function that opens it when its turn comes. Absent means empty. */
  data?: ByteSource | (() => ByteSource | Promise<ByteSource>) | undefined;
  /** Makes the entry a symbolic link to this path, as `zip -y` stores one. */
  linkTo?: string | undefined;
  /** The size, if known. It is checked, and tells streaming readers early that an entry passes 4 GiB. */
  size?: number | undefined;
  /** Default: now. */
  modified?: Date | undefined;
  /** Unix permission bits. Default 644 for a file and 755 for a folder. */
  mode?: number | undefined;
}

/** The entries of a ZIP, in order. They are taken one at a time, as the archive is read. */
export type ZipInputs = Iterable<ZipInput> | AsyncIterable<ZipInput>;

function invalidEntry(input: ZipInput, problem: string): ArchiveError {
  return new ArchiveError('INVALID_ARGUMENT', `The entry ${quoted(input.name)} ${problem}.`);
}

function kindOf(input: ZipInput): EntryHead['kind'] {
  const { name, data, linkTo } = input;
  const isDirectory = name.endsWith('/');
  if (isDirectory && data) throw invalidEntry(input, 'is a folder, as its name ends in "/", but has data');
  if (linkTo === undefined) return isDirectory ? 'directory' : 'file';
  if (typeof linkTo === 'string' && linkTo !== '' && !isDirectory && data === undefined) return 'symlink';
  throw invalidEntry(input, 'is a link, and so needs a path in linkTo, no data and no "/" after its name');
}

/** The path in `nameBytes`, which is checked like any other but cannot be tidied. */
function pathInBytes(input: ZipInput, bytes: Uint8Array): string {
  const text =
    bytes instanceof Uint8Array ? Array.from(bytes, (byte) => String.fromCharCode(byte)).join('') : '';
  if (entrySegments(text).length === 0 || text.endsWith('/') !== input.name.endsWith('/'))
    throw invalidEntry(input, 'needs a path in nameBytes, which ends in "/" only if its name does');
  // No name holds a NUL, so these bytes are not taken for the text that they would be in Latin-1.
  return /[\x80-\xff]/.test(text) ? `\0${text}` : text.replace(/\/$/, '');
}

function describe(input: ZipInput, offset: number, takenPaths: Set<string>): EntryHead {
  if (typeof input?.name !== 'string')
    throw new ArchiveError('INVALID_ARGUMENT', 'Every entry needs a name.');
  const kind = kindOf(input);
  const { nameBytes } = input;
  const path = nameBytes ? pathInBytes(input, nameBytes) : entrySegments(input.name).join('/');
  const name = nameBytes ?? new TextEncoder().encode(kind === 'directory' ? `${path}/` : path);
  const modified = input.modified ?? new Date();
  if (path === '' || name.length > MAX_16) throw invalidEntry(input, `needs a name of 1 to ${MAX_16} bytes`);
  if (takenPaths.has(path)) throw invalidEntry(input, 'is given twice. Rename one of them');
  if (!Number.isFinite(modified.getTime?.())) throw invalidEntry(input, 'has an invalid date');
  takenPaths.add(path);
  const mode = (input.mode ?? DEFAULT_MODE[kind]) & 0o777;
  return {
    name,
    isUtf8: !nameBytes,
    kind,
    modified,
    mode,
    offset,
    expectsZip64: (input.size ?? 0) >= ZIP64_FROM_BYTES,
  };
}

/** Writes a ZIP front to back, never holding more than a chunk of content. */
export async function* writeZip(
  inputs: ZipInputs,
  codec: Codec,
  defaultLevel: number,
  stopped: AbortSignal,
): Chunks {
  if (!isIterable(inputs))
    throw new ArchiveError('INVALID_ARGUMENT', 'Give the entries as a list of { name, data }.');
  const takenPaths = new Set<string>();
  const directory: Uint8Array[] = [];
  let offset = 0;
  const counted = (chunk: Uint8Array): Uint8Array => {
    offset += chunk.length;
    return chunk;
  };

  async function* summed(content: Chunks, sums: EntrySums): Chunks {
    for await (const chunk of content) {
      // zlib's CRC restarts from zero when it is given an empty buffer.
      if (chunk.length === 0) continue;
      sums.crc = codec.crc32(chunk, sums.crc);
      sums.size += chunk.length;
      yield chunk;
    }
  }

  for await (const input of inputs) {
    const head = describe(input, offset, takenPaths);
    const sums = { crc: 0, size: 0, compressedSize: 0 };
    if (head.kind === 'directory') {
      yield counted(localHeader(head, sums));
    } else if (head.kind === 'symlink') {
      // Stored, as some readers take a link's target from the archive without unpacking it.
      const target = new TextEncoder().encode(input.linkTo);
      Object.assign(sums, {
        crc: codec.crc32(target, 0),
        size: target.length,
        compressedSize: target.length,
      });
      yield counted(concat([localHeader(head, sums), target]));
    } else {
      const level = compressionLevel({ level: input.level ?? defaultLevel });
      const data = typeof input.data === 'function' ? await input.data() : input.data;
      const content = summed(chunksOf(data ?? '', stopped), sums);
      yield counted(localHeader(head));
      for await (const chunk of codec.deflate(content, level)) {
        sums.compressedSize += chunk.length;
        yield counted(chunk);
      }
      if (input.size !== undefined && input.size !== sums.size) {
        throw invalidEntry(
          input,
          `has ${sums.size} bytes, not the stated ${input.size}. Did it change meanwhile?`,
        );
      }
      yield counted(dataDescriptor(head, sums));
    }
    directory.push(centralHeader(head, sums));
  }

  const start = offset;
  for (let index = 0; index < directory.length; index += HEADERS_PER_CHUNK) {
    yield counted(concat(directory.slice(index, index + HEADERS_PER_CHUNK)));
  }
  yield endRecords(directory.length, start, offset - start);
}
