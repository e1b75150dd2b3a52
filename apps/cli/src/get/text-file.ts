import { readFileSync } from 'node:fs';
import { CliError } from '../failure.ts';

/** The bytes of a file that a flag names. */
export function readNamedFile(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw new CliError('USAGE', `Could not read ${file}: ${(cause as Error).message}`, { cause });
  }
}

/** These files are mostly ASCII, so zeros give UTF-16 away even without a byte-order mark. */
function utf16Of(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : undefined;
}

/**
 * A text file with `\n` for line ends and no byte-order marks, as one character for each byte. UTF-16 becomes UTF-8
 * first. Other bytes stay as they are, since nothing in a file says which legacy encoding it has.
 */
export function toByteText(bytes: Buffer): string {
  const utf16 = utf16Of(bytes);
  return (utf16 ? Buffer.from(new TextDecoder(utf16).decode(bytes)) : bytes)
    .toString('latin1')
    .replace(/\r\n?/g, '\n')
    .replace(/^(\xef\xbb\xbf)+/gm, '')
    .replace(/\cZ$/, '');
}
