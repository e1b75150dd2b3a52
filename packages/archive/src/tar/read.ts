import { isUtf8 } from 'node:buffer';
import { Header } from 'tar/header';
import type { ByteReader } from '../byte-reader.ts';
import type { Chunks } from '../codec.ts';
import { ArchiveError, corrupt } from '../errors.ts';
import { legacyDecoder } from '../names.ts';
import { paxRecords } from './pax.ts';

const BLOCK_BYTES = 512;
const MAX_EXTENSION_BYTES = 16 * 1024 ** 2;
/** More extension headers in a row than any tool writes. They are no entries, so `maxEntries` misses them. */
const MAX_EXTENSIONS = 16;

const KINDS: Partial<Record<Header['type'], TarEntry['kind']>> = {
  File: 'file',
  OldFile: 'file',
  ContiguousFile: 'file',
  Directory: 'directory',
  GNUDumpDir: 'directory',
  SymbolicLink: 'symlink',
  Link: 'hardlink',
  CharacterDevice: 'special',
  BlockDevice: 'special',
  FIFO: 'special',
};

/** One entry of a tar. */
export interface TarEntry {
  name: string;
  kind: 'file' | 'directory' | 'symlink' | 'hardlink' | 'special';
  size: number;
  mode: number | undefined;
  modified: Date;
  linkTo: string;
  /** Readable only until the next entry is asked for. */
  content: Chunks;
}

/** What extension headers say of the entry that follows them. */
interface Overrides {
  path?: string;
  linkpath?: string;
  size?: number;
  mtime?: Date;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function untilZero(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

function isZeros(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0);
}

function parseHeader(block: Uint8Array): Header | undefined {
  try {
    const header = new Header(asBuffer(block));
    return header.cksumValid ? header : undefined;
  } catch {
    return undefined;
  }
}

/** The library reads every name as UTF-8, while a tar holds the bytes of whichever system made it. */
function rawNames(block: Buffer): { path: Buffer; linkpath: Buffer } {
  const field = (start: number, length: number): Buffer => untilZero(block.subarray(start, start + length));
  const hasPrefix = block.toString('latin1', 257, 263) === 'ustar\0' && block[345] !== 0;
  const path = hasPrefix ? Buffer.concat([field(345, 155), Buffer.from('/'), field(0, 100)]) : field(0, 100);
  return { path, linkpath: field(157, 100) };
}

/** The library gives no size for what it takes for a folder, so then it is shown the block under another name. */
function fileSize(header: Header, block: Buffer): number {
  const { size } = header.type === 'Directory' ? new Header(Buffer.from(block).fill(0, 0, 100)) : header;
  return size ?? 0;
}

function unsupported(what: string): ArchiveError {
  return new ArchiveError('UNSUPPORTED', `The tar holds ${what}. Extract it with the tar command.`);
}

function parsePax(bytes: Buffer, decodeLegacy: (raw: Uint8Array) => string): Overrides {
  const overrides: Overrides = {};
  for (const [keyword, value] of paxRecords(bytes)) {
    // Read as an ordinary file, it would be its map of holes and its pieces run together.
    if (keyword.startsWith('GNU.sparse.')) throw unsupported('a sparse file');
    if (keyword === 'path' || keyword === 'linkpath') {
      const name = untilZero(value);
      overrides[keyword] = isUtf8(name) ? name.toString() : decodeLegacy(name);
    } else if (keyword === 'mtime') {
      overrides.mtime = new Date(Number(value.toString()) * 1000);
    } else if (keyword === 'size') {
      if (!/^0*\d{1,15}$/.test(value.toString().trim())) throw corrupt('the size of an entry is invalid');
      overrides.size = Number(value.toString());
    }
  }
  return overrides;
}

/** Whether these are the first bytes of a tar. An empty one is a block of zeros, and then another. */
export async function startsAsTar(input: ByteReader): Promise<boolean> {
  const head = await input.peek(2 * BLOCK_BYTES);
  return parseHeader(head) !== undefined || (head.length === 2 * BLOCK_BYTES && isZeros(head));
}

/**
 * Goes through a tar. The library reads the headers; its own parser is not used because it unpacks on the main
 * thread and takes a tar that was cut between two entries for a whole one.
 *
 * @param isKnownWhole Asked if the end marker is missing: whether an outer format shows that nothing was cut.
 */
export async function* readTar(
  input: ByteReader,
  { nameEncoding, isKnownWhole }: { nameEncoding: string | undefined; isKnownWhole: () => Promise<boolean> },
): AsyncGenerator<TarEntry> {
  const decode = legacyDecoder(nameEncoding, (raw) => asBuffer(raw).toString('latin1'));
  let overrides: Overrides = {};
  let extensions = 0;
  let unread = 0;

  async function* content(leaving: number): Chunks {
    while (unread > leaving) {
      const chunk = await input.next(unread - leaving);
      if (!chunk) throw corrupt('it ends too early');
      unread -= chunk.length;
      yield chunk;
    }
  }

  async function readExtension({ type, size = 0 }: Header): Promise<Overrides> {
    if (type === 'SparseFile') throw unsupported('a sparse file');
    if (type === 'ContinuationFile') throw unsupported('the rest of a file from another volume');
    if (size > MAX_EXTENSION_BYTES)
      throw unsupported(`an extended header of ${size} bytes, and the limit is ${MAX_EXTENSION_BYTES}`);
    if (++extensions > MAX_EXTENSIONS)
      throw unsupported(`more than ${MAX_EXTENSIONS} extended headers for one entry`);
    const bytes = asBuffer(await input.exactly(size));
    unread = -size & (BLOCK_BYTES - 1);
    if (type === 'NextFileHasLongPath') return { path: decode(untilZero(bytes)) };
    if (type === 'NextFileHasLongLinkpath') return { linkpath: decode(untilZero(bytes)) };
    if (type === 'ExtendedHeader' || type === 'OldExtendedHeader') return parsePax(bytes, decode);
    if (type === 'GlobalExtendedHeader' || type === 'TapeVolumeHeader' || type === 'SolarisACL') return {};
    throw unsupported('an entry of an unknown type');
  }

  for (;;) {
    if (unread > 0) for await (const _ of content(0));
    if (extensions === 0 && (await input.peek(1)).length === 0 && (await isKnownWhole())) return;
    const block = asBuffer(await input.exactly(BLOCK_BYTES));
    const header = parseHeader(block);
    if (!header) {
      const isEnd = extensions === 0 && isZeros(block) && isZeros(await input.peek(BLOCK_BYTES));
      if (isEnd) return;
      throw corrupt('the header of an entry is invalid');
    }
    const type = KINDS[header.type];
    if (!type) {
      Object.assign(overrides, await readExtension(header));
      continue;
    }
    const raw = rawNames(block);
    const { path = decode(raw.path), linkpath = decode(raw.linkpath), mtime = header.mtime } = overrides;
    // Old tars mark a folder by its last "/" alone, but a long name that was cut short may end in one too.
    const isFileType = block[156] === 0x30 || block[156] === 0;
    const kind = isFileType ? (path.endsWith('/') ? 'directory' : 'file') : type;
    const hasContent = kind === 'file' || header.type === 'GNUDumpDir';
    const size = hasContent ? (overrides.size ?? fileSize(header, block)) : 0;
    const padding = -size & (BLOCK_BYTES - 1);
    unread = size + padding;
    overrides = {};
    extensions = 0;
    const modified = mtime && Number.isFinite(mtime.getTime()) ? mtime : new Date();
    yield {
      name: path,
      kind,
      size,
      mode: header.mode,
      modified,
      linkTo: linkpath,
      content: content(padding),
    };
  }
}
