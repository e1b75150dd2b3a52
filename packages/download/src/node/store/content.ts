import { createHash } from 'node:crypto';
import { DownloadError } from '../../errors.ts';
import { badResponse, reasonOf, tooLarge } from '../failures.ts';
import type { Settings } from '../settings.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { describeUrl } from '../url.ts';
import { type Chunks, peek, through } from './chunks.ts';

const GZIP_NAME = /\.(gz|tgz|svgz)$/i;
const GZIP_TYPE = /^application\/(x-)?(gzip|gunzip|gtar|tgz|compressed-tar)\b/i;
/** Anything else in Content-Encoding, such as a charset put there by mistake, leaves the bytes as they are. */
const CODINGS = /^((x-)?(gzip|compress)|deflate|br|zstd)$/;
const MAX_CODINGS = 5;

/** What the bytes as sent turn into. */
export interface Content {
  /** Throws at its end if the checksum is wrong, so only reading it all proves anything. */
  chunks: Chunks;
  /** Whether `chunks` differs from what was sent. */
  isTransformed: boolean;
  /** What `unpack` found. A gzip is already undone in `chunks`; a ZIP is not, as it cannot be streamed. */
  archive: 'gzip' | 'zip' | undefined;
}

/** The codings to undo, outermost first. */
function codingsToUndo(file: RemoteFile, { decode, url }: Settings): string[] {
  if (decode === false) return [];
  const codings = file.encodings.filter((coding) => CODINGS.test(coding));
  if (codings.length > MAX_CODINGS) throw badResponse(url, `used more than ${MAX_CODINGS} content codings`);
  // Servers often label a .tar.gz as gzip-encoded. Undoing that would break its name and its published hash.
  const isGzipFile = GZIP_NAME.test(file.name) || GZIP_TYPE.test(file.contentType ?? '');
  if (decode === undefined && isGzipFile && codings[0]?.endsWith('gzip')) codings.shift();
  return codings.reverse();
}

async function* decoded(encoded: Chunks, coding: string, url: URL): Chunks {
  const { head, chunks } = await peek(encoded, 2);
  if (head.length === 0) return;
  const { createDecoder } = await import('./decoders.ts');
  const decoder = createDecoder(coding, head);
  if (!decoder)
    throw badResponse(url, `sent ${coding}, which this Node cannot decode. Turn decoding off to keep it`);
  yield* through(chunks, decoder, (cause) =>
    badResponse(url, `sent broken ${coding} (${reasonOf(cause)})`, cause),
  );
}

async function* capped(chunks: Chunks, maxBytes: number): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw tooLarge(maxBytes);
    yield chunk;
  }
}

async function* checked(chunks: Chunks, expected: string, url: URL): Chunks {
  const hash = createHash('sha256');
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  const actual = hash.digest('hex');
  if (actual === expected) return;
  throw new DownloadError(
    'CHECKSUM_MISMATCH',
    `The SHA-256 of ${describeUrl(url)} is ${actual}, not ${expected}. Check the address and the checksum.`,
  );
}

/** Whether the bytes as sent have to be read at all before they are published. */
export function needsReading(file: RemoteFile, settings: Settings): boolean {
  return settings.sha256 !== undefined || settings.unpack || codingsToUndo(file, settings).length > 0;
}

/** Decodes, checks and gunzips the bytes as sent, in that order and as the settings ask. */
export async function readContent(sent: Chunks, file: RemoteFile, settings: Settings): Promise<Content> {
  const { url, sha256, maxBytes } = settings;
  const codings = codingsToUndo(file, settings);
  const isTransformed = codings.length > 0;
  let plain = codings.reduce((chunks, coding) => capped(decoded(chunks, coding, url), maxBytes), sent);
  if (sha256 !== undefined) plain = checked(plain, sha256, url);
  if (!settings.unpack) return { chunks: plain, isTransformed, archive: undefined };

  const { archiveKind, gunzipped } = await import('./unpack.ts');
  const { head, chunks } = await peek(plain, 4);
  const archive = archiveKind(head);
  if (archive === 'gzip') return { chunks: gunzipped(chunks, settings), isTransformed: true, archive };
  if (archive === 'zip' || isTransformed) return { chunks, isTransformed, archive };
  throw new DownloadError(
    'UNPACK_FAILED',
    `${describeUrl(url)} is neither gzip nor ZIP. Download it without unpacking.`,
  );
}
