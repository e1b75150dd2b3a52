import { viewOf } from './chunks.ts';
import { crc32 } from './crc32.ts';
import { ArchiveError } from './errors.ts';

/** Bytes 128 to 255 of code page 437, ZIP's original encoding, which `TextDecoder` does not know. */
const CP437_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Turns a stored name into text, given the entry's UTF-8 flag and its Unicode path field. */
export type NameDecoder = (raw: Uint8Array, isUtf8: boolean, unicodePath: Uint8Array | undefined) => string;

function decodeCp437(raw: Uint8Array): string {
  return Array.from(raw, (byte) =>
    byte < 128 ? String.fromCharCode(byte) : CP437_UPPER_HALF[byte - 128],
  ).join('');
}

/** Decodes names that are not marked as Unicode: in `encoding`, or without one as UTF-8 and failing that by `guess`. */
export function legacyDecoder(
  encoding: string | undefined,
  guess: (raw: Uint8Array) => string,
): (raw: Uint8Array) => string {
  if (encoding === undefined) {
    // macOS and many Linux tools write UTF-8 without saying so, and CP437 text is almost never valid UTF-8.
    const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return (raw) => {
      try {
        return strict.decode(raw);
      } catch {
        return guess(raw);
      }
    };
  }
  if (/^(cp|ibm)-?437$/i.test(encoding)) return decodeCp437;
  try {
    const decoder = new TextDecoder(encoding);
    return (raw) => decoder.decode(raw);
  } catch (cause) {
    throw new ArchiveError(
      'INVALID_ARGUMENT',
      `nameEncoding "${encoding}" is unknown. Use "cp437" or a TextDecoder label such as "shift_jis".`,
      { cause },
    );
  }
}

/** Decodes by the flag, else by the Unicode path field, else in `legacyEncoding`. */
export function createNameDecoder(legacyEncoding: string | undefined): NameDecoder {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const decodeLegacy = legacyDecoder(legacyEncoding, decodeCp437);
  return (raw, isUtf8, unicodePath) => {
    if (isUtf8) return utf8.decode(raw);
    // The field is stale if a tool renamed the entry without updating it; its checksum tells.
    if (unicodePath && unicodePath.length > 5 && viewOf(unicodePath).getUint32(1, true) === crc32(raw, 0)) {
      return utf8.decode(unicodePath.subarray(5));
    }
    return decodeLegacy(raw);
  };
}
