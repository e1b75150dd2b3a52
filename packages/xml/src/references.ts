/** A letter that stands in for the `#` of a reference. It is legal in a name, and no real entity starts with it. */
const MARK = '\u01C2';

/** The sections in which `&` is plain text. Matching them first steps over them. */
export const VERBATIM: RegExp = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)/;
const REFERENCE = new RegExp(`${VERBATIM.source}|&#(\\d+|x[\\da-fA-F]+);`, 'g');
const BARE_AMPERSAND = new RegExp(`${VERBATIM.source}|&(?!#?[\\w.:-]+;)`, 'g');

function isForbiddenInXml(code: number): boolean {
  if (code < 0x20) return code !== 0x09 && code !== 0x0a && code !== 0x0d;
  return (code >= 0xd800 && code <= 0xdfff) || code === 0xfffe || code === 0xffff;
}

/**
 * Android writes and reads references that XML forbids, such as `&#0;` and halves of surrogate pairs.
 * This renames each to an entity of the same length, so that positions stay, and defines it in `entities`.
 */
export function defineForbiddenReferences(text: string, entities: Record<string, string>): string {
  if (!text.includes('&#')) return text;
  return text.replace(REFERENCE, (whole, digits: string | undefined) => {
    const code = Number(`0${digits}`);
    if (digits === undefined || !isForbiddenInXml(code)) return whole;
    entities[MARK + digits] = String.fromCharCode(code);
    return `&${MARK}${digits};`;
  });
}

/** The offset of the first `&` in a range that starts no reference. The range must begin outside any section. */
export function findBareAmpersand(text: string, start: number, end: number): number | undefined {
  for (const { 0: found, index } of text.slice(start).matchAll(BARE_AMPERSAND)) {
    if (start + index > end) break;
    if (found === '&') return start + index;
  }
  return undefined;
}
