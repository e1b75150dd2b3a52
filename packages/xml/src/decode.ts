import { findDeclaration } from './declaration.ts';
import { XmlError } from './errors.ts';
import { createLocator, normalizeLineEnds, type XmlPosition } from './position.ts';

/** Decodes a file by its byte-order mark, else by its declaration, else as UTF-8. Never guesses a code page. */
export function decodeXml(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8';
  const decoder = strictDecoder(encoding);
  try {
    // Streaming avoids a shortcut in some Node releases that reads windows-1252 as ISO-8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new XmlError(
      'ENCODING',
      `The file is not valid ${encoding.toUpperCase()}. Save it as UTF-8, or name its real encoding on the ` +
        'first line, as in <?xml version="1.0" encoding="windows-1252"?>',
      { cause, ...firstBadByte(bytes, encoding) },
    );
  }
}

/** The encoding that the first bytes show: a byte-order mark, or the zeros around an ASCII character. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a && c === 0 && d === 0) || (a === 0 && b === 0 && d)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const encoding = findDeclaration(new TextDecoder().decode(bytes))?.encoding;
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return encoding === undefined || /^(utf-?(16|32)|ucs|unicode)/i.test(encoding) ? undefined : encoding;
}

function strictDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new XmlError('ENCODING', `The encoding "${encoding}" is not supported. Save the file as UTF-8`, {
      cause,
    });
  }
}

function firstBadByte(bytes: Uint8Array, encoding: string): XmlPosition {
  const text = normalizeLineEnds(new TextDecoder(encoding).decode(bytes));
  return createLocator(text)(text.indexOf('\uFFFD'));
}
