import type { Wire } from '../net/wire.ts';
import { type Head, Unreadable } from './head.ts';
import { headerItems } from './response.ts';

const MAX_CHUNK_LINE_BYTES = 16 * 1024;
const LENGTH = /^\+?(\d+)(?:\.0*)?\s*(?:;|bytes$|$)/;

/** What ends a body: its length in bytes, an empty chunk, or the end of the connection. */
export type Framing = number | 'chunked' | 'close';

/** A length as a plain number. Browsers take one that only starts as a number for no length at all. */
function lengthIn(text: string): number | undefined {
  const length = Number(LENGTH.exec(text)?.[1]);
  if (Number.isSafeInteger(length)) return length;
  if (/^\+?\d/.test(text)) return undefined;
  throw new Unreadable(`sent the Content-Length ${JSON.stringify(text.slice(0, 40))}, which is no size`);
}

/** Works out a response's framing, and leaves in its headers only a `Content-Length` that holds. */
export function settleFraming({ status, headers }: Head): Framing {
  if (status === 204 || status === 304 || status === 101) return 0;
  const isChunked = headerItems(headers, 'transfer-encoding').includes('chunked');
  const [length, ...others] = isChunked ? [] : headerItems(headers, 'content-length').map(lengthIn);
  if (others.some((other) => other !== length)) throw new Unreadable('sent Content-Lengths that disagree');
  headers['content-length'] = length?.toString();
  return length ?? (isChunked ? 'chunked' : 'close');
}

async function some(wire: Wire, limit: number): Promise<Buffer> {
  const chunk = await wire.read(limit);
  if (!chunk) throw new Error('the server closed the connection');
  return chunk;
}

async function chunkSize(wire: Wire): Promise<number> {
  const digits = /^\s*0*([\da-f]{1,13})\s*(;|$)/i.exec((await wire.line(MAX_CHUNK_LINE_BYTES)) ?? '')?.[1];
  if (digits === undefined) throw new Unreadable('sent a chunked body with a broken chunk size');
  return Number.parseInt(digits, 16);
}

/** Reads a body. Calls `onEnd` if that leaves the connection ready for another request. */
export async function* readBody(wire: Wire, framing: Framing, onEnd: () => void): AsyncGenerator<Buffer> {
  if (framing === 'close') {
    for (let chunk = await wire.read(); chunk; chunk = await wire.read()) yield chunk;
    return;
  }
  const isChunked = framing === 'chunked';
  for (let left = isChunked ? await chunkSize(wire) : framing; left > 0; ) {
    const chunk = await some(wire, left);
    left -= chunk.length;
    // Before the last bytes are handed over, as their reader need not come back for more.
    if (left === 0 && !isChunked) onEnd();
    yield chunk;
    if (left > 0 || !isChunked) continue;
    if ((await wire.line(2)) !== '') throw new Unreadable('sent a chunk that is longer than its size');
    left = await chunkSize(wire);
  }
  // The file is whole, so trailers and a late or missing last line are not waited for.
  if (framing === 0 || (isChunked && wire.buffered === 2 && (await wire.exactly(2)))) onEnd();
}
