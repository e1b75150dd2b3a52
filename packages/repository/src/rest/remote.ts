import { checkNumber, RepositoryError } from '../errors.ts';
import type { Key } from '../key.ts';
import type { Remote } from '../remote.ts';
import type { HttpOptions } from './http.ts';
import { splitUrl } from './links.ts';
import { pullCollection } from './pull.ts';
import { pushWrite } from './push.ts';

/** A reply to a GET of the collection: a page of changes if it has a `cursor`, else part of a listing. */
export interface RestPage<Wire> {
  items: readonly Wire[];
  /** The address of the listing's next page. By default, the Link header's `rel="next"`. */
  next?: string | null;
  cursor?: string | number | null;
  deleted?: readonly Key[];
  more?: boolean;
}

/** Options of {@link createRestRemote}. */
export interface RestRemoteOptions<Item, Wire = Item> extends HttpOptions {
  /** The collection. An item lives at `<url>/<key>`. */
  url: string;
  /** Finds the items in a body that is neither a list nor a {@link RestPage}. */
  // biome-ignore lint/suspicious/noExplicitAny: as with `response.json()`, the caller knows the shape.
  select?: (body: any) => readonly Wire[] | RestPage<Wire>;
  /** The query parameter that carries the cursor. Default `cursor`. */
  cursorParam?: string;
  /** An item's entity tag. With it, writes carry If-Match, so the server can notice conflicts. */
  etagOf?: (item: Item) => string | number;
  /** Turns a stored item into the body of a write: the reverse of the repository's `map`. */
  toWire?: (item: Item) => unknown;
}

/**
 * A remote for a JSON collection over HTTP, on `fetch`. Without a type argument it fits any repository, so
 * the item type can come from a schema.
 */
export function createRestRemote<Item = never, Wire = Item>(
  options: RestRemoteOptions<Item, Wire>,
): Required<Remote<Item, Wire>> {
  const collection = splitUrl(options.url);
  if (!collection || collection.origin.includes('@')) {
    const message = 'url must start with http:// or https://, and credentials belong in `headers`.';
    throw new RepositoryError('INVALID_ARGUMENT', message);
  }
  checkNumber('maxBytes', options.maxBytes, 1);
  return {
    pull: (request) => pullCollection(options, collection, request),
    push: (write, { signal }) => pushWrite(options, collection, write, signal),
  };
}
