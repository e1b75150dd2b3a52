/** The longest name that common file systems take, in UTF-8 bytes. */
export const MAX_NAME_BYTES = 255;

const EXTENSION = /(?:\.tar)?\.[^.\s]{1,16}$/i;

function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    bytes += character.length > 1 ? 4 : character > '\u07FF' ? 3 : character > '\u007F' ? 2 : 1;
  }
  return bytes;
}

function truncate(text: string, maxBytes: number): string {
  let kept = '';
  let room = maxBytes;
  for (const character of text) {
    room -= utf8Length(character);
    if (room < 0) break;
    kept += character;
  }
  return kept;
}

/** Puts `suffix` before the extension, and shortens the stem until the whole fits in `maxBytes`. */
export function fitName(name: string, maxBytes: number, suffix = ''): string {
  // Searching from the second character keeps ".profile" a stem.
  const extension = EXTENSION.exec(name.slice(1))?.[0] ?? '';
  const stem = name.slice(0, name.length - extension.length);
  const shortStem = truncate(stem, maxBytes - utf8Length(suffix + extension));
  return shortStem ? shortStem + suffix + extension : truncate(name, maxBytes - utf8Length(suffix)) + suffix;
}
