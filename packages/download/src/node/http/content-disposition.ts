import { isUtf8 } from 'node:buffer';
import { decodeBytes, unescapeBytes } from '../url.ts';

/** One `name=value`. A quoted value may lack its closing quote, and an unquoted one may hold spaces. */
const PARAMETER = /(?<![^\s;])([^\s;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;]*))/gs;
const EXTENDED_VALUE = /^([^']*)'[^']*'(.*)$/s;
const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?]*)\?=\s*/gi;

function decodeAs(charset: string, bytes: string): string | undefined {
  try {
    return new TextDecoder(charset || 'utf-8', { fatal: true }).decode(Buffer.from(bytes, 'latin1'));
  } catch {
    return undefined;
  }
}

/** `charset'language'escaped`, from RFC 8187. */
function decodeExtended(value: string): string | undefined {
  const [, charset = '', escaped = value] = EXTENDED_VALUE.exec(value) ?? [];
  return decodeAs(charset, unescapeBytes(escaped));
}

/** A plain value is meant to be Latin-1, but servers put raw UTF-8, escapes and mail's encoded words there. */
function decodePlain(value: string): string {
  const words = value.replace(ENCODED_WORD, (word, charset: string, kind: string, text: string) => {
    const bytes =
      kind.toLowerCase() === 'b'
        ? Buffer.from(text, 'base64').toString('latin1')
        : unescapeBytes(text.replaceAll('_', ' ').replaceAll('=', '%'));
    return decodeAs(charset, bytes) ?? word;
  });
  if (words !== value) return words;
  const unescaped = Buffer.from(unescapeBytes(value), 'latin1');
  return isUtf8(unescaped) ? unescaped.toString() : decodeBytes(value);
}

/** Joins `filename*0`, `filename*1*`… from RFC 2231. */
function decodeContinued(parameters: Map<string, string>): string | undefined {
  let joined = '';
  for (let index = 0; ; index++) {
    const piece = parameters.get(`filename*${index}*`) ?? parameters.get(`filename*${index}`);
    if (piece === undefined)
      return parameters.has('filename*0*') ? decodeExtended(joined) : decodePlain(joined);
    joined += piece;
  }
}

/** The file name in a `Content-Disposition` header, not yet safe to use. */
export function nameInDisposition(header: string): string | undefined {
  if (header === '') return undefined;
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of header.matchAll(PARAMETER)) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/gs, '$1') ?? bare.trim());
  }
  return (
    decodeExtended(parameters.get('filename*') ?? '') ||
    decodeContinued(parameters) ||
    decodePlain(parameters.get('filename') ?? '') ||
    undefined
  );
}
