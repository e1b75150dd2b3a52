import { isUtf8 } from 'node:buffer';

const ESCAPES_FROM = 0xdc00;

/**
 * A name or path as the disk holds it, as text that loses nothing: each byte that is no part of a UTF-8 character
 * becomes a lone surrogate, U+DC80 to U+DCFF.
 */
export function pathFromBytes(bytes: Uint8Array): string {
  const all = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(all)) return all.toString();
  let text = '';
  for (let at = 0; at < all.length; ) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(all.subarray(at, at + count)));
    text += length
      ? all.toString('utf8', at, at + length)
      : String.fromCharCode(ESCAPES_FROM + all.readUInt8(at));
    at += length ?? 1;
  }
  return text;
}

/** Undoes `pathFromBytes`, for the functions of `node:fs`. */
export function pathToBytes(path: string): Buffer {
  const pieces = path.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    pieces.map((piece, index) =>
      Buffer.from(index % 2 ? [piece.charCodeAt(0) - ESCAPES_FROM] : Buffer.from(piece)),
    ),
  );
}
