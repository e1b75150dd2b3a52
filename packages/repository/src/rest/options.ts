import type { Key } from '../key.ts';
import type { HttpOptions } from './http.ts';

/** A reply to a GET of the collection: a page of changes if it has a `cursor`, else part of a listing. */
export interface RestPage<Wire> {
  items: readonly Wire[];
  /** The address of the listing's next page, or `null` on the last. Left out, it is looked for in the reply. */
  next?: string | null;
  cursor?: string | number | null;
  deleted?: readonly Key[];
  more?: boolean;
}

/** Options of `createRestRemote`. */
export interface RestRemoteOptions<Item, Wire = Item> extends HttpOptions {
  /** The collection; in a browser it may be relative. An item lives at `<url>/<key>`. */
  url: string;
  /** An item's address, if it is elsewhere. */
  itemUrl?: (key: Key) => string;
  /** How an item is changed. PATCH sends only the fields that were edited. By default PUT, or PATCH if that is refused. */
  method?: 'PUT' | 'PATCH';
  /** Sends a new item straight to `POST <url>`, without its key, for the server to choose one. */
  serverKeys?: boolean;
  /**
   * For a server that treats an expired login as a guest's, with short lists and 404s: a request that succeeds only
   * when signed in, and gets 401 or 403 otherwise. It is made after each page and each 4xx, before they are believed.
   */
  loginCheck?: { url: string; method?: 'GET' | 'POST' };
  /** Finds the items in a body of an uncommon shape. */
  // biome-ignore lint/suspicious/noExplicitAny: as with `response.json()`, the caller knows the shape.
  select?: (body: any) => readonly Wire[] | RestPage<Wire>;
  /** The query parameter that carries the cursor. Default `cursor`. */
  cursorParam?: string;
  /** An item's entity tag. With it, writes carry If-Match, so the server can notice conflicts. */
  etagOf?: (item: Item) => string | number;
  /** Turns a stored item into the body of a write: the reverse of the repository's `map`. */
  toWire?: (item: Item) => unknown;
}
