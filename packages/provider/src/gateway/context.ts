import type { Grants } from '@fileferry/grants';
import type { Caller, ContentProvider } from '../provider.ts';
import type { Registry } from '../registry.ts';
import type { Admissions } from './admissions.ts';
import type { LinkGrant } from './links.ts';
import type { Transfer, Transfers } from './transfers.ts';
import type { InTurn } from './turns.ts';

/** What a gateway did. */
export type GatewayEvent =
  /** A transfer ended; `whole` is false when it was cut. A range counts as a download of its own. */
  | { type: 'download' | 'upload'; linkId: string; name: string; bytes: number; whole: boolean }
  /** A fault of the store, the disk or a provider. The client was told nothing about it. */
  | { type: 'error'; error: unknown };

/** What all requests of one gateway share. */
export interface Context {
  grants: Grants;
  registry: Registry;
  transfers: Transfers;
  admissions: Admissions;
  /** Uploads to one real URI arrive side by side, and are stored one at a time. */
  inUploadTurn: InTurn;
  /** The path that links start with, such as `/files`, or empty. */
  basePath: string;
  maxUploadBytes: number;
  emit(event: GatewayEvent): void;
}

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
  provider: ContentProvider;
  caller: Caller;
  /** The resolved URI that is asked for: the link's own, or one below it. */
  uri: string;
  /** The link as a relative reference, which holds wherever the gateway is mounted. */
  linkHref: string;
}

/** A streamed response body. Whoever gets one must end its transfer. */
export interface Payload {
  transfer: Transfer;
  /** The content, in chunks that are the reader's to keep. */
  chunks(): AsyncGenerator<Uint8Array>;
  /** The same content, for a sender that brings its own buffers. */
  direct?: {
    length: number;
    isLargeLocalFile: boolean;
    fill(buffer: Uint8Array, offset: number): Promise<void>;
  };
}

/** An HTTP response, whichever server API it leaves through. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: string | Payload;
}
