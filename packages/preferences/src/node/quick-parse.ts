import { isUtf8 } from 'node:buffer';
import type { FileEntry } from '../xml/file-entry.ts';
import { parseInteger, parseReal } from '../xml/numbers.ts';
import { OPENING } from '../xml/serialize.ts';
import { withoutRepeats } from './repeats.ts';

const TEXT = '([^<>"\\0-\\x1f]*)';
const ENTRY = new RegExp(
  ` {4}<(\\w+) name="${TEXT}"(?:>${TEXT}</string>| value="([\\w.-]+)" />|( /)?>)\\n`,
  'y',
);
const MEMBER = new RegExp(` {8}<string>${TEXT}</string>\\n`, 'y');
const SET_END = '    </set>\n';
const ODD_AMPERSAND = /&(?!(?:amp|lt|gt|quot|#\d\d?);)/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/**
 * Reads a file that is laid out exactly as Android and this package write it, without building a tree, which is
 * most of what opening a large store costs. Gives nothing for any other file: the XML parser then reads or refuses it.
 */
export function parseQuickly(bytes: Buffer): FileEntry[] | undefined {
  const text = isUtf8(bytes) ? bytes.toString() : '';
  if (!text.startsWith(OPENING) || (text.includes('&') && ODD_AMPERSAND.test(text))) return undefined;
  const entries: (FileEntry & { key: string })[] = [];
  let offset = OPENING.length;

  function next(line: RegExp): RegExpExecArray | null {
    line.lastIndex = offset;
    const match = line.exec(text);
    if (match) offset = line.lastIndex;
    return match;
  }

  function readMembers(): string[] | undefined {
    const members = new Set<string>();
    for (let match = next(MEMBER); match; match = next(MEMBER)) members.add(unescapeText(match[1] ?? ''));
    if (!text.startsWith(SET_END, offset)) return undefined;
    offset += SET_END.length;
    return [...members];
  }

  for (let match = next(ENTRY); match; match = next(ENTRY)) {
    const [, type, name = '', content, attribute, isEmpty] = match;
    let value: unknown;
    if (content !== undefined) value = type === 'string' ? unescapeText(content) : undefined;
    else if (attribute !== undefined) value = readAttribute(type, attribute);
    else if (type === 'set') value = isEmpty ? [] : readMembers();
    if (value === undefined) return undefined;
    const key = unescapeText(name);
    // The constant, so that a large store does not keep a copy of the word for each entry.
    entries.push({ key, type: type === 'string' ? 'string' : type, value } as (typeof entries)[number]);
  }
  return text.slice(offset) === '</map>\n' ? withoutRepeats(entries) : undefined;
}

function readAttribute(type: string | undefined, text: string): unknown {
  if (type === 'boolean') return text === 'true' || (text === 'false' ? false : undefined);
  if (type === 'float') return parseReal(text, type);
  if (type === 'long') return parseInteger(text, 64);
  const int = type === 'int' ? parseInteger(text, 32) : undefined;
  return int === undefined ? undefined : Number(int);
}

function unescapeText(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&#?(\w+);/g, (_, name: string) => ENTITIES[name] ?? String.fromCharCode(Number(name)));
}
