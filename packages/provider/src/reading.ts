import { ProviderError } from './errors.ts';
import { type ContentInfo, type OpenFile, UNKNOWN_TYPE } from './provider.ts';

const CHUNK_BYTES = 64 * 1024;

/** Fills all of `buffer`, or rejects: content that is shorter than was announced must not pass for whole. */
export async function readExactly(file: OpenFile, buffer: Uint8Array, position: number): Promise<void> {
  for (let filled = 0; filled < buffer.length; ) {
    const count = await file.read(buffer.subarray(filled), position + filled);
    if (count === 0) throw new ProviderError('IO_FAILED', `${file.info.uri} shrank while it was being read.`);
    filled += count;
  }
}

/** The bytes from `start` up to but not including `end`, in chunks that are the caller's to keep. */
export async function* readChunks(
  file: OpenFile,
  start = 0,
  end = file.info.size,
): AsyncGenerator<Uint8Array> {
  for (let position = start; position < end; position += CHUNK_BYTES) {
    const chunk = new Uint8Array(Math.min(CHUNK_BYTES, end - position));
    await readExactly(file, chunk, position);
    yield chunk;
  }
}

/** Bytes in memory as a read-only open file, for a provider of your own. */
export function openBytes(
  bytes: Uint8Array,
  info: Pick<ContentInfo, 'uri' | 'displayName'> &
    Partial<Pick<ContentInfo, 'type' | 'modifiedAt' | 'version'>>,
): OpenFile {
  return {
    info: { ...info, kind: 'file', size: bytes.length, type: info.type ?? UNKNOWN_TYPE },
    async read(buffer, position) {
      const part = bytes.subarray(position, position + buffer.length);
      buffer.set(part);
      return part.length;
    },
    async write() {
      throw new ProviderError('UNSUPPORTED', `${info.uri} is read-only.`);
    },
    async close() {},
  };
}
