import { toBase64 } from '../base64.ts';
import { AndroidError } from '../errors.ts';

/** In characters, of text or of base64. */
const PIECE_LENGTH = 512 * 1024;
const PIECE_BYTES = (PIECE_LENGTH / 4) * 3;

/** Bytes, whole or in chunks. */
export type Bytes = ArrayBufferView | ArrayBuffer | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** What one call carries of a file: text, or bytes as base64. */
export interface Piece {
  text?: string;
  data?: string;
}

/** Makes each piece only once the one before has been taken. */
export type Pieces = (take: (piece: Piece) => Promise<void>) => Promise<void>;

function invalid(message: string): AndroidError {
  return new AndroidError('INVALID_ARGUMENT', message);
}

function requireString(text: unknown): void {
  if (typeof text !== 'string') throw invalid(`The text must be a string, not ${typeof text}.`);
}

/** Text, never cut within a surrogate pair. */
export function textPieces(text: string): Pieces {
  requireString(text);
  return async (take) => {
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = start + PIECE_LENGTH + ((text.codePointAt(start + PIECE_LENGTH - 1) ?? 0) > 0xffff ? 1 : 0);
      await take({ text: text.slice(start, end) });
    }
  };
}

/** Bytes that are in base64 already. Android would skip what is not, so that is refused here. */
export function base64Pieces(text: string): Pieces {
  requireString(text);
  const data = text.replace(/\s+/g, '').replace(/==?$/, '');
  if (/[^A-Za-z\d+/]/.test(data) || data.length % 4 === 1) {
    throw invalid('The text is not base64. Of a data: URL, pass what follows the comma.');
  }
  return async (take) => {
    for (let at = 0; at < data.length; at += PIECE_LENGTH)
      await take({ data: data.slice(at, at + PIECE_LENGTH) });
  };
}

/** Not `instanceof`, which fails on what another realm made, as under Jest. */
function viewOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Bytes in pieces of one size, whatever the size of their chunks. */
export function bytePieces(bytes: Bytes): Pieces {
  const whole = viewOf(bytes);
  const notBytes = (): AndroidError =>
    invalid('Pass a Uint8Array, an ArrayBuffer, or an iterable of Uint8Arrays. For text, use writeText.');
  const isBlob = typeof (bytes as Partial<Blob> | undefined)?.size === 'number' && 'type' in bytes;
  if (typeof bytes !== 'object' || bytes === null || isBlob) throw notBytes();
  return async (take) => {
    const piece = new Uint8Array(Math.min(whole?.length ?? PIECE_BYTES, PIECE_BYTES));
    let length = 0;
    for await (const each of whole ? [whole] : (bytes as AsyncIterable<Uint8Array>)) {
      const chunk = viewOf(each);
      if (!chunk) throw notBytes();
      for (let at = 0; at < chunk.length; ) {
        const part = chunk.subarray(at, at + piece.length - length);
        piece.set(part, length);
        at += part.length;
        length = (length + part.length) % piece.length;
        if (length === 0) await take({ data: toBase64(piece) });
      }
    }
    if (length > 0) await take({ data: toBase64(piece.subarray(0, length)) });
  };
}
