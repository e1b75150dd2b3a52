import type { Settings } from '../settings.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { type Chunks, peek } from './chunks.ts';
import type { Content } from './content.ts';
import { UnpackError } from './unpack-error.ts';

const GZIP = /^1f8b/;
const ZSTD_OR_BZIP2 = /^(28b52ffd|425a683)/;
/** `PK`, or what a ZIP is commonly put behind: a script, a Windows or Linux program, or a browser extension's head. */
const ZIP_OR_LAUNCHER = /^(504b|2321|4d5a|7f454c46|43723234)/;
const ZIP_ENTRY = Buffer.from('PK\x03\x04', 'latin1');
const LOOK_AHEAD_BYTES = 64 * 1024;

/** How to get at what a download holds. Only a `zip` needs the whole file first. */
type Form = 'gzip' | 'tar' | 'zip' | 'unpacked';

/** Tells from its first bytes how to unpack or extract a file. Names and types are too often wrong to go by. */
export async function sniff(
  content: Content,
  file: RemoteFile,
  settings: Settings,
): Promise<{ chunks: Chunks; form: Form }> {
  const start = await peek(content.chunks, 4);
  const magic = start.head.toString('hex', 0, 4);
  if (GZIP.test(magic)) return { chunks: start.chunks, form: settings.extract ? 'tar' : 'gzip' };
  if (magic.startsWith('504b0304')) return { chunks: start.chunks, form: 'zip' };
  // The server's own encoding was all the packing that this file had.
  if (content.isDecoded && !settings.extract && !magic.startsWith('504b0506'))
    return { chunks: start.chunks, form: 'unpacked' };

  const { head, chunks } = await peek(start.chunks, LOOK_AHEAD_BYTES);
  const isTar = ZSTD_OR_BZIP2.test(magic) || head.toString('latin1', 257, 262) === 'ustar';
  const mayBeZip = ZIP_OR_LAUNCHER.test(magic) || head.subarray(0, LOOK_AHEAD_BYTES).includes(ZIP_ENTRY);
  if (!isTar && mayBeZip) return { chunks, form: 'zip' };
  if (settings.extract) return { chunks, form: 'tar' };
  const advice = isTar ? 'Extract it instead, if it is a tar.' : 'Download it without unpacking.';
  throw new UnpackError(`It is neither gzip nor ZIP. ${advice}`, settings, file, { doubtsBytes: true });
}
