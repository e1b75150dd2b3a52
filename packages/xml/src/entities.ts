import { XmlError } from './errors.ts';
import { createLocator } from './position.ts';
import { VERBATIM } from './references.ts';

/** What all entities together may add to a document, in UTF-16 code units. */
const MAX_ADDED = 1024 * 1024;
const MAX_NESTING = 32;

const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos']);
const REFERENCE = new RegExp(`${VERBATIM.source}|&([^\\s&;<>#"']+);`, 'g');

/** A document with its entities written out. */
export interface Expansion {
  text: string;
  /** Where an offset in `text` stands in the document as it was saved. Offsets must not decrease. */
  toSource(offset: number): number;
}

/** The entities whose text stands in the DOCTYPE itself, and the offset at which that ends. */
function readDeclarations(text: string): { values: Map<string, string>; end: number } {
  const values = new Map<string, string>();
  const prolog = /\s+|<!--[\s\S]*?-->|<\?[\s\S]*?\?>/y;
  let end = 0;
  while (prolog.test(text)) end = prolog.lastIndex;
  if (!text.startsWith('<!DOCTYPE', end)) return { values, end };

  const token =
    /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|<!ENTITY\s+([^\s%"']+)\s+("[^"]*"|'[^']*')|"[^"]*"|'[^']*'|[[\]>]/g;
  token.lastIndex = end;
  let isInSubset = false;
  for (const { 0: found, 1: name, 2: quoted, index } of text.matchAll(token)) {
    if (found === ']' || (found === '>' && !isInSubset)) return { values, end: index };
    isInSubset ||= found === '[';
    // Of two declarations the first counts.
    if (name && quoted && !values.has(name) && !PREDEFINED.has(name))
      values.set(name, withCharacters(quoted.slice(1, -1)));
  }
  return { values, end: text.length };
}

/** Character references are read where an entity is declared, so that `&#60;` can start a tag. */
function withCharacters(value: string): string {
  return value.replace(/&#(\d+|x[\da-fA-F]+);/g, (whole, digits: string) => {
    const code = Number(`0${digits}`);
    return code >= 0x20 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** Writes out the entities that the document itself declares. Any other stays, for the parser to refuse. */
export function expandEntities(source: string): Expansion {
  const { values, end } = readDeclarations(source);
  if (values.size === 0) return { text: source, toSource: (offset) => offset };

  const expanded = new Map<string, string>();
  const jumps: { start: number; length: number; shift: number }[] = [];
  let place = 0;
  let added = 0;

  function refuse(code: 'MALFORMED' | 'TOO_LARGE' | 'TOO_DEEP', message: string): never {
    throw new XmlError(code, message, createLocator(source)(place));
  }

  /** Counts what is written inside other entities too, so that the work is bounded as well as the result. */
  function textOf(name: string | undefined, within: string[]): string | undefined {
    const value = name && values.get(name);
    if (name === undefined || value === undefined) return undefined;
    if (within.includes(name))
      refuse('MALFORMED', `Not well-formed XML: the entity &${name}; contains itself`);
    if (within.length >= MAX_NESTING) refuse('TOO_DEEP', `Entities nest more than ${MAX_NESTING} deep`);
    // Text without markup may be used in an attribute, which its quotes must not end.
    const text =
      expanded.get(name) ??
      (value.includes('<') ? value : value.replace(/"/g, '&quot;').replace(/'/g, '&apos;')).replace(
        REFERENCE,
        (whole, inner?: string) => textOf(inner, [...within, name]) ?? whole,
      );
    expanded.set(name, text);
    added += text.length;
    if (added > MAX_ADDED)
      refuse('TOO_LARGE', `The entities of the DOCTYPE expand to over ${MAX_ADDED} characters`);
    return text;
  }

  let shift = 0;
  const body = source.slice(end).replace(REFERENCE, (whole, name: string | undefined, index: number) => {
    place = end + index;
    const text = textOf(name, []);
    if (text === undefined) return whole;
    const start = place + shift;
    shift += text.length - whole.length;
    jumps.push({ start, length: text.length, shift });
    return text;
  });

  let passed = 0;
  return {
    text: source.slice(0, end) + body,
    toSource(offset) {
      for (let jump = jumps[passed]; jump && jump.start + jump.length <= offset; jump = jumps[passed])
        passed++;
      // All of an entity's text stands at its reference.
      return Math.min(offset, jumps[passed]?.start ?? offset) - (jumps[passed - 1]?.shift ?? 0);
    },
  };
}
