import type { Key } from '../key.ts';
import {
  exchange,
  failure,
  type HttpReply,
  type HttpRequest,
  isGone,
  isRefusal,
  showsWrite,
} from './http.ts';
import { resolveUrl, splitUrl, type UrlParts } from './links.ts';
import type { RestRemoteOptions } from './options.ts';

/** One collection's server: where things are, and whether its answers are meant for the user who is signed in. */
export interface Client {
  collectionUrl(): string;
  itemUrl(key: Key, signal: AbortSignal): Promise<string>;
  /** Rejects if the reply may come from an expired login. For a `listing`, even a success may. */
  send(request: HttpRequest, listing?: boolean): Promise<HttpReply>;
}

/** How Django REST Framework and its add-ons word a 403 that is about the login and not the item. */
const ABOUT_LOGIN =
  /credentials were not provided|not.authenticated|csrf failed|invalid token|token.not.valid/i;

const withSlash = (url: string): string => url.replace(/\/?(\?|$)/, '/$1');

/** Django redirects to the slash, and in debug mode answers a write with an error that says so. */
function asksForSlash({ status, headers, text, redirectedTo }: HttpReply, url: string): boolean {
  if (url === withSlash(url)) return false;
  if (status === 500) return text.includes('APPEND_SLASH set');
  const target = status >= 300 && status < 400 ? headers.get('location') : redirectedTo;
  const pathOf = (address: string): string => unescape(splitUrl(address)?.path ?? '');
  return Boolean(target) && pathOf(resolveUrl(target as string, url)) === pathOf(withSlash(url));
}

/** Creates the client, which learns from the server whether its addresses end in a slash. */
export function createClient<Item, Wire>(
  options: RestRemoteOptions<Item, Wire>,
  collection: UrlParts,
): Client {
  const { origin, query } = collection;
  let { path } = collection;
  let itemsEndInSlash: boolean | undefined;
  const collectionUrl = (): string => origin + path + query;

  async function exchangeAtSlash(request: HttpRequest): Promise<HttpReply> {
    const reply = await exchange(options, request);
    if (!asksForSlash(reply, request.url)) return reply;
    if (splitUrl(request.url)?.path === path) path += '/';
    else itemsEndInSlash = true;
    return showsWrite(reply, request)
      ? reply
      : exchange(options, { ...request, url: withSlash(request.url) });
  }

  async function isLoginExpired(
    reply: HttpReply,
    { signal }: HttpRequest,
    listing: boolean,
  ): Promise<boolean> {
    const { loginCheck } = options;
    if (loginCheck && (isRefusal(reply) || (listing && reply.ok))) {
      // With the very headers that got this reply, as the user may have signed in again since.
      const url = resolveUrl(loginCheck.url, collectionUrl());
      const check = await exchange(
        { ...options, headers: reply.sentHeaders },
        { method: loginCheck.method ?? 'GET', url, signal },
      );
      if (check.status === 401 || check.status === 403) return true;
      if (!check.ok || check.redirectedTo) throw failure(check);
      return false;
    }
    if (reply.status !== 403 || !isRefusal(reply)) return false;
    if (listing || ABOUT_LOGIN.test(reply.text)) return true;
    const sameLogin = { ...options, headers: reply.sentHeaders };
    const list = await exchange(sameLogin, { method: 'GET', url: collectionUrl(), signal });
    return list.status === 401 || list.status === 403;
  }

  async function send(request: HttpRequest, listing = false): Promise<HttpReply> {
    const reply = await exchangeAtSlash(request);
    if (await isLoginExpired(reply, request, listing)) throw failure(reply, { loginExpired: true });
    return reply;
  }

  /** A slash after the collection hints at one after each item. Reading settles that, where writing could harm. */
  async function probeSlash(url: string, signal: AbortSignal): Promise<boolean | undefined> {
    const bare = await send({ method: 'GET', url, signal });
    // A browser shows that there was a redirect, but not where to.
    if (itemsEndInSlash || bare.status === 0) return true;
    if (!bare.ok && !isRefusal(bare)) throw failure(bare);
    if (!isGone(bare)) return false;
    return (await send({ method: 'GET', url: withSlash(url), signal })).ok || undefined;
  }

  return {
    collectionUrl,
    send,
    async itemUrl(key, signal) {
      if (options.itemUrl) return resolveUrl(options.itemUrl(key), collectionUrl());
      const url = `${origin}${path.replace(/\/$/, '')}/${encodeURIComponent(key)}${query}`;
      if (path.length > 1 && path.endsWith('/')) itemsEndInSlash ??= await probeSlash(url, signal);
      return itemsEndInSlash ? withSlash(url) : url;
    },
  };
}
