import { isUtf8 } from 'node:buffer';
import { DownloadError } from '../errors.ts';
import { hideTokens } from './tokens.ts';

const PROTOCOLS = new Set(['http:', 'https:', 'ftp:', 'ftps:', 'ftpes:']);
/** Hex or a UUID, or a long run of letters in both cases and digits. */
const BARE_ID = /^(sha\d+[:-])?[\da-fA-F-]{12,}$|^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[\w-]{32,}$/;

/** Parses a URL that can be downloaded, without its fragment. */
export function parseUrl(text: string | URL): URL {
  const url = URL.parse(String(text));
  if (!url || !PROTOCOLS.has(url.protocol) || url.host === '') {
    const shown = JSON.stringify(
      String(text)
        .replace(/\/\/[^/]*@/, '//')
        .replace(/\?.*/s, ''),
    );
    throw new DownloadError(
      'INVALID_URL',
      `${hideTokens(shown)} is not a URL to download. Start it with https://, http://, ftp://, ftps:// or ftpes://.`,
    );
  }
  if (url.href.includes('#')) url.hash = '';
  return url;
}

/** The URL for messages: without the login, the query and any token in its path. */
export function describeUrl(url: URL): string {
  return `${url.protocol}//${url.host}${hideTokens(url.pathname)}`;
}

/** Reads a string of bytes, one to a character, as UTF-8 if it is that and as Latin-1 if not. */
export function decodeBytes(latin1: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : latin1;
}

/** Turns each `%XX` into that byte's character, and leaves a stray `%` alone. */
export function unescapeBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Like `decodeURIComponent`, but never throws. */
export function decodeComponent(text: string): string {
  return text.includes('%') ? decodeBytes(unescapeBytes(text)) : text;
}

/** The last segment of the URL's path, not yet safe as a file name. Empty when there is none. */
export function nameInUrl(url: Pick<URL, 'pathname'>): string {
  return decodeComponent(url.pathname.split('/').findLast(Boolean) ?? '');
}

/** Whether a name is only a hash or an id, as stores of blobs give their files. */
export function isBareId(name: string): boolean {
  return BARE_ID.test(name);
}
