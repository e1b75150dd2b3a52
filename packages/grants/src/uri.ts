import { decodePath, encodePath } from '@fileferry/paths';
import { GrantError } from './errors.ts';

const MAX_LENGTH = 16_384;
const MAX_SEGMENTS = 256;
const CONTENT_URI = /^(content:\/\/[^\s\p{Cc}\p{Cs}/\\?#]+)(\/[^?#]*)?(?:[?#]|$)/u;
const ALREADY_RESOLVED = /^content:\/\/[\w.-]{1,255}(?:\/[\w-][\w.-]{0,254}){0,32}$/;

function invalid(uri: unknown, reason: string): GrantError {
  return new GrantError('INVALID_URI', `${JSON.stringify(String(uri).slice(0, 200))} ${reason}.`);
}

/** As in FileProvider, `%2F` is part of a root's name, and a separator everywhere after it. */
function decodedSegments(path: string): string[] {
  const [name = '', ...rest] = path.split('/').filter(Boolean);
  return [decodePath(name), ...decodePath(rest.join('/')).split('/')];
}

/**
 * The one spelling under which grants compare a content URI: dot segments resolved, escapes normalised,
 * and no query, fragment, doubled or trailing slash. Code that acts on a checked URI should act on this.
 */
export function resolveUri(uri: string): string {
  if (typeof uri !== 'string') throw invalid(uri, 'is not a string');
  if (ALREADY_RESOLVED.test(uri)) return uri;
  if (uri.length > MAX_LENGTH) throw invalid(uri, `is longer than ${MAX_LENGTH} characters`);
  const [, origin, path = ''] = CONTENT_URI.exec(uri) ?? [];
  if (origin === undefined) throw invalid(uri, 'is not a content URI. Use content://AUTHORITY/PATH');

  const segments: string[] = [];
  for (const segment of decodedSegments(path)) {
    if (segment.includes('\0')) throw invalid(uri, 'has a NUL or a broken escape. Write % as %25');
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') segments.push(encodePath(segment).replaceAll('/', '%2F'));
    else if (segments.pop() === undefined) throw invalid(uri, 'climbs above its authority');
  }
  if (segments.length > MAX_SEGMENTS) throw invalid(uri, `has more than ${MAX_SEGMENTS} segments`);
  return [origin, ...segments].join('/');
}

/** A resolved URI and each one above it: all the places where a grant that covers it can sit. */
export function uriAndAncestors(uri: string): string[] {
  const uris = [uri];
  for (let end = uri.lastIndexOf('/'); end > 'content://'.length; end = uri.lastIndexOf('/', end - 1)) {
    uris.push(uri.slice(0, end));
  }
  return uris;
}

/** Whether the resolved `uri` is `parent` or lies below it. */
export function isWithin(uri: string, parent: string): boolean {
  return uri === parent || uri.startsWith(`${parent}/`);
}
