import { type FileHandle, open } from 'node:fs/promises';
import { NearbyError, wrapError } from '../errors.ts';

/** How much is handed to the socket at a time. */
export const CHUNK_BYTES = 1024 * 1024;

/** AMD's Zen 3 reads files into the very start of a large block at a third of its speed (glibc bug 30994). */
const SKIPPED_BYTES = 2048;

/** Reads until `buffer` is full or the file ends, and returns the part that was filled. */
async function fill(handle: FileHandle, buffer: Buffer, wanted: number): Promise<Buffer> {
  let filled = 0;
  while (filled < wanted) {
    const { bytesRead } = await handle.read(buffer, filled, buffer.length - filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return buffer.subarray(0, filled);
}

/**
 * The content of a file that must still have `size` bytes. Two buffers take turns, one being read into while
 * the other is out, so memory stays flat and a chunk is valid only until the next one is asked for.
 */
export async function* readFileChunks(path: string | Buffer, size: number): AsyncGenerator<Uint8Array> {
  // The spare byte lets the last read show that the file has grown.
  const allocate = (): Buffer =>
    Buffer.allocUnsafe(SKIPPED_BYTES + Math.min(size, CHUNK_BYTES) + 1).subarray(SKIPPED_BYTES);
  const buffers: Buffer[] = [];
  let handle: FileHandle | undefined;

  async function readChunk(file: FileHandle, index: number): Promise<Buffer> {
    const left = size - index * CHUNK_BYTES;
    const wanted = Math.min(left, CHUNK_BYTES);
    const buffer = buffers[index % 2] ?? allocate();
    buffers[index % 2] = buffer;
    const chunk = await fill(file, buffer.subarray(0, left === wanted ? wanted + 1 : wanted), wanted || 1);
    if (chunk.length === wanted) return chunk;
    throw new NearbyError('READ_FAILED', `${path} changed while it was being sent. Send it again.`);
  }

  try {
    handle = await open(path);
    let next = readChunk(handle, 0);
    for (let index = 1; index * CHUNK_BYTES < size; index++) {
      const chunk = await next;
      next = readChunk(handle, index);
      next.catch(() => {}); // Awaited in the next round, unless the consumer leaves first.
      yield chunk;
    }
    yield await next;
  } catch (error) {
    throw wrapError('READ_FAILED', `Cannot read ${path}`, error);
  } finally {
    await handle?.close();
  }
}
