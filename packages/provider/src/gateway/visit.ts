import type { Caller, ContentProvider } from '../provider.ts';
import type { LinkGrant } from './links/link-grant.ts';

/** An HTTP request, whichever server API it came through. */
export interface GatewayRequest {
  method: string;
  /** Still percent-encoded. */
  path: string;
  query: string;
  header(name: string): string | undefined;
  body(): AsyncIterable<Uint8Array>;
  /** Breaks the exchange off at once, in either direction. */
  cut(): void;
}

/** A request that came with a live link. */
export interface Visit {
  request: GatewayRequest;
  link: LinkGrant;
  /** Shows only what the link does not exclude. */
  provider: ContentProvider;
  caller: Caller;
  /** The resolved URI that is asked for: the link's own, or one below it. */
  uri: string;
  /** The link as a relative reference, which holds wherever the gateway is mounted. */
  linkHref: string;
}

/** Whether a browser is opening the address, as opposed to a program or a part of a page. */
export function wantsPage(request: GatewayRequest): boolean {
  return request.header('accept')?.includes('text/html') === true;
}
