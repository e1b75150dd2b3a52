import { requireText } from '../errors.ts';
import { decodePath, encodeSegment } from './codec.ts';

/** The parts of a URI as `android.net.Uri` gives them: decoded unless named `encoded…`, absent where Android has null. */
export interface ParsedUri {
  scheme: string | undefined;
  /** All between the scheme and the fragment. */
  schemeSpecificPart: string;
  authority: string | undefined;
  host: string | undefined;
  port: number | undefined;
  /** Empty for `https://host`; absent for an opaque URI such as `mailto:a@example.com`. */
  path: string | undefined;
  encodedPath: string | undefined;
  /** Split first and decoded second, so one may hold a `/`. Empty ones are dropped; `.` and `..` stay. */
  segments: string[];
  encodedQuery: string | undefined;
  fragment: string | undefined;
}

const MAX_JAVA_INT = 2 ** 31 - 1;

/** Android's `Uri.parse`. Unlike `URL`, it takes any string and normalises nothing: case, dots and escapes stay. */
export function parseUri(uri: string): ParsedUri {
  requireText('The URI', uri, 'INVALID_URI');
  const colon = uri.indexOf(':');
  const scheme = colon === -1 ? undefined : uri.slice(0, colon);
  const [specific, fragment] = splitAt(uri.slice(colon + 1), '#');
  const isOpaque = scheme !== undefined && !specific.startsWith('/');
  const [location, encodedQuery] = isOpaque ? [] : splitAt(specific, '?');
  const authority = location === undefined ? undefined : /^\/\/([^/\\]*)/.exec(location)?.[1];
  const encodedPath = authority === undefined ? location : location?.slice(authority.length + 2);
  const { host, port } = authority === undefined ? {} : splitAuthority(authority);
  return {
    scheme,
    schemeSpecificPart: decodePath(specific),
    authority: authority && decodePath(authority),
    host,
    port,
    path: encodedPath && decodePath(encodedPath),
    encodedPath,
    segments: encodedPath ? encodedPath.split('/').filter(Boolean).map(decodePath) : [],
    encodedQuery,
    fragment: fragment && decodePath(fragment),
  };
}

/** The first value of a query parameter, in which `+` is a space. A key without `=` has the empty value. */
export function getQueryParameter(uri: string, key: string): string | undefined {
  const encodedKey = encodeSegment(key);
  for (const parameter of parseUri(uri).encodedQuery?.split('&') ?? []) {
    const [name, value = ''] = splitAt(parameter, '=');
    if (name === encodedKey) return decodePath(value.replace(/\+/g, ' '));
  }
  return undefined;
}

function splitAt(text: string, separator: string): [before: string, after?: string] {
  const index = text.indexOf(separator);
  return index === -1 ? [text] : [text.slice(0, index), text.slice(index + 1)];
}

function splitAuthority(authority: string): { host?: string; port?: number } {
  const address = authority.slice(authority.lastIndexOf('@') + 1);
  const match = /:(\d*)$/.exec(address);
  const port = match?.[1] ? Number(match[1]) : undefined;
  return {
    host: decodePath(address.slice(0, match?.index)),
    port: port !== undefined && port <= MAX_JAVA_INT ? port : undefined,
  };
}
