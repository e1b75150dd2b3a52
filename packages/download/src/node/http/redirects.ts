import type { Dispatcher } from 'undici';
import { DownloadError } from '../../errors.ts';
import { badResponse } from '../failures.ts';
import type { Scope } from '../scope.ts';
import type { Settings } from '../settings.ts';
import { describeUrl, unescapeBytes } from '../url.ts';
import { CookieJar } from './cookies.ts';
import { type HttpResponse, header, request } from './request.ts';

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

/** Requests the download's URL and follows redirects. Only `shared` headers go to other origins. */
export async function followRedirects(
  dispatcher: Dispatcher,
  settings: Settings,
  shared: Record<string, string>,
  scope: Scope,
): Promise<HttpResponse> {
  const own = { ...basicAuthorization(settings.url), ...settings.headers };
  const jar = new CookieJar();
  let url = settings.url;

  for (let redirects = 0; redirects <= settings.maxRedirects; redirects++) {
    const headers: Record<string, string> = {
      ...DEFAULT_HEADERS,
      ...(url.origin === settings.url.origin ? own : basicAuthorization(url)),
      ...shared,
    };
    const cookies = jar.pairsFor(url);
    if (cookies.length > 0) headers.cookie = [headers.cookie ?? [], cookies].flat().join('; ');

    const response = await request(dispatcher, url, headers, scope);
    const location = header(response.headers, 'location');
    if (!REDIRECTS.has(response.status) || location === undefined) return response;
    response.body.discard();
    for (const cookie of [response.headers['set-cookie'] ?? []].flat()) jar.store(url, cookie);
    url = nextUrl(url, location, settings);
  }
  throw new DownloadError(
    'TOO_MANY_REDIRECTS',
    `${describeUrl(settings.url)} redirects more than ${settings.maxRedirects} times. It may be a loop, or need a login.`,
  );
}
