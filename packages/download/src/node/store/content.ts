import { createHash } from 'node:crypto';
import { DownloadError } from '../../errors.ts';
import { badResponse, reasonOf, tooLarge } from '../failures.ts';
import { htmlWarnings } from '../html-warning.ts';
import type { Settings } from '../settings.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { describeUrl } from '../url.ts';
import { type Chunks, peek, through } from './chunks.ts';

const GZIP_NAME = /\.(gz|tgz|svgz)$/i;
const GZIP_TYPE = /^application\/(x-)?(gzip|gunzip|gtar|tgz|compressed-tar)\b/i;
/** Anything else in Content-Encoding, such as a charset put there by mistake, leaves the bytes as they are. */
const CODINGS = /^((x-)?(gzip|compress)|deflate|br|zstd)$/;
const MAX_CODINGS = 5;

/** The file that the bytes as sent stand for. */
export interface Content {
  /** Throws at its end if a checksum is wrong, so only reading it all proves anything. */
  chunks: Chunks;
  /** Whether `chunks` differs from what was sent. */
  isDecoded: boolean;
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

async function* checked(
  chunks: Chunks,
  checksum: Settings['checksums'][number],
  url: URL,
  file: RemoteFile,
): Chunks {
  const { algorithm, digests, isHex } = checksum;
  const hash = createHash(algorithm);
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  const actual = hash.digest();
  const expected = digests.map((digest) => Buffer.from(digest, 'base64'));
  if (expected.some((digest) => digest.equals(actual))) return;
  const show = (digest: Buffer): string =>
    isHex ? digest.toString('hex') : `${algorithm}-${digest.toString('base64')}`;
  const advice = htmlWarnings(url, file)[0]?.message ?? 'Check the address and the checksum.';
  throw new DownloadError(
    'CHECKSUM_MISMATCH',
    `The SHA-${algorithm.slice(3)} of ${describeUrl(url)} is ${show(actual)}, not ${expected.map(show).join(' or ')}. ${advice}`,
  );
}

/** Whether the bytes as sent have to be read at all before they are published. */
export function needsReading(file: RemoteFile, settings: Settings): boolean {
  const { checksums, unpack, extract } = settings;
  return checksums.length > 0 || unpack || extract || codingsToUndo(file, settings).length > 0;
}

/** Decodes the bytes as sent and then checks them, as the settings ask. */
export function readContent(sent: Chunks, file: RemoteFile, settings: Settings): Content {
  const { url, checksums, maxBytes } = settings;
  const codings = codingsToUndo(file, settings);
  const plain = codings.reduce((chunks, coding) => capped(decoded(chunks, coding, url), maxBytes), sent);
  const chunks = checksums.reduce((unchecked, checksum) => checked(unchecked, checksum, url, file), plain);
  return { chunks, isDecoded: codings.length > 0 };
}
