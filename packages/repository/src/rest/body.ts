import { RepositoryError } from '../errors.ts';

function tooLarge(maxBytes: number): RepositoryError {
  return new RepositoryError(
    'TOO_LARGE',
    `The reply is over ${maxBytes} bytes. Use paging, or raise maxBytes.`,
  );
}

async function readBytes(body: ReadableStream<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    length += read.value.length;
    if (length > maxBytes) {
      await reader.cancel();
      throw tooLarge(maxBytes);
    }
    chunks.push(read.value);
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** JSON starts with ASCII, so UTF-16 shows in its first two bytes even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array, contentType: string | null): string {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return /;\s*charset="?([\w-]+)/i.exec(contentType ?? '')?.[1] ?? 'utf-8';
}

/** Reads a reply as text, up to `maxBytes`. In a successful one, undecodable bytes are refused, not replaced. */
export async function readText(response: Response, maxBytes: number): Promise<string> {
  if (Number(response.headers.get('content-length')) > maxBytes) {
    await response.body?.cancel();
    throw tooLarge(maxBytes);
  }
  // React Native hands over the whole body, already decoded.
  if (!response.body?.getReader || typeof TextDecoder === 'undefined') {
    const text = await response.text();
    if (text.length > maxBytes) throw tooLarge(maxBytes);
    return text.replace(/^\uFEFF/, '');
  }
  const bytes = await readBytes(response.body, maxBytes);
  const encoding = encodingOf(bytes, response.headers.get('content-type'));
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming, because in one go some Node versions read windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch (cause) {
    if (!response.ok) return '';
    const message = `The reply is not valid ${encoding}. Have the server send UTF-8, or name its charset.`;
    throw new RepositoryError('BAD_RESPONSE', message, { cause });
  }
}
