import { DownloadError } from '../../errors.ts';
import { badResponse } from '../failures.ts';
import type { Scope } from '../scope.ts';
import { isHarmlessHeader } from '../secrets.ts';
import type { Settings } from '../settings.ts';
import { describeUrl, unescapeBytes } from '../url.ts';
import { CookieJar } from './cookies.ts';
import { type HttpGet, type HttpResponse, header } from './response.ts';

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Offering gzip makes some CDNs ignore Range, so the bytes are asked for as they are. */
const DEFAULT_HEADERS = { 'user-agent': 'fileferry', accept: '*/*', 'accept-encoding': 'identity' };

function basicAuthorization({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { authorization: `Basic ${btoa(unescapeBytes(`${username}:${password}`))}` };
}

function nextUrl(from: URL, location: string, settings: Settings): URL {
  // Servers send raw bytes here. Escaping each one gives them back the same bytes, whatever their encoding.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const url = URL.parse(escaped, from.href);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw badResponse(from, 'redirected to something that is not an HTTP URL');
  }
  if (from.protocol === 'https:' && url.protocol === 'http:' && !settings.allowInsecureRedirects) {
    throw new DownloadError(
      'INSECURE_REDIRECT',
      `${describeUrl(from)} redirects to ${describeUrl(url)}, which is not encrypted. Allow insecure redirects to follow it.`,
    );
  }
  return url;
}

/** The last response of a chain of redirects. */
export interface FinalResponse extends HttpResponse {
  /** Every URL that was requested, in order. */
  trail: URL[];
}

/** Requests the download's URL and follows redirects. Only `shared` and harmless headers go to other origins. */
export async function followRedirects(
  get: HttpGet,
  settings: Settings,
  shared: Record<string, string>,
  scope: Scope,
): Promise<FinalResponse> {
  const own = { ...basicAuthorization(settings.url), ...settings.headers };
  const harmless = Object.fromEntries(Object.entries(own).filter(([name]) => isHarmlessHeader(name)));
  const trail: URL[] = [];
  const jar = new CookieJar();
  let url = settings.url;

  for (let redirects = 0; redirects <= settings.maxRedirects; redirects++) {
    const given = url.origin === settings.url.origin ? own : { ...harmless, ...basicAuthorization(url) };
    const headers: Record<string, string> = Object.assign({}, DEFAULT_HEADERS, given, shared);
    const cookies = jar.pairsFor(url);
    if (cookies.length > 0) headers.cookie = [headers.cookie ?? [], cookies].flat().join('; ');

    trail.push(url);
    const response = await get(url, headers, scope);
    const location = header(response.headers, 'location');
    if (!REDIRECTS.has(response.status) || location === undefined) return Object.assign(response, { trail });
    await response.discard();
    for (const cookie of [response.headers['set-cookie'] ?? []].flat()) jar.store(url, cookie);
    url = nextUrl(url, location, settings);
  }
  throw new DownloadError(
    'TOO_MANY_REDIRECTS',
    `${describeUrl(settings.url)} redirects more than ${settings.maxRedirects} times. It may be a loop, or need a login.`,
  );
}
