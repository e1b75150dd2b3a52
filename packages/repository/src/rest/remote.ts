import { checkAll, checkNumber } from '../errors.ts';
import type { Remote } from '../remote.ts';
import { createClient } from './client.ts';
import { resolveUrl, splitUrl, type UrlParts } from './links.ts';
import type { RestRemoteOptions } from './options.ts';
import { pullCollection } from './pull.ts';
import { pushWrite } from './push.ts';

/** The address that `fetch` resolves a relative one against, in a page or a worker. */
function pageAddress(): string {
  const { document, location } = globalThis as {
    document?: { baseURI?: string };
    location?: { href?: string };
  };
  return document?.baseURI ?? location?.href ?? '';
}

/**
 * A remote for a JSON collection over HTTP, on `fetch`. Without a type argument it fits any repository, so
 * the item type can come from a schema.
 */
export function createRestRemote<Item = never, Wire = Item>(
  options: RestRemoteOptions<Item, Wire>,
): Required<Remote<Item, Wire>> {
  const { url, method = 'PUT', loginCheck = { url }, itemUrl, statusOf } = options;
  const collection = typeof url === 'string' ? splitUrl(resolveUrl(url, pageAddress())) : undefined;
  checkAll([
    [
      collection !== undefined && !collection.origin.includes('@'),
      'url must start with http:// or https:// outside a browser, and credentials belong in `headers`.',
    ],
    [method === 'PUT' || method === 'PATCH', "method must be 'PUT' or 'PATCH'."],
    [typeof loginCheck?.url === 'string', "loginCheck must be a request, such as { url: '/api/me' }."],
    ...Object.entries({ itemUrl, statusOf }).map(
      ([name, value]) =>
        [value === undefined || typeof value === 'function', `${name} must be a function.`] as const,
    ),
  ]);
  checkNumber('maxBytes', options.maxBytes, 1);
  const client = createClient(options, collection as UrlParts);
  return {
    pull: (request) => pullCollection(options, client, request),
    push: (write, details) => pushWrite(options, client, write, details),
  };
}
