import type { Transfer } from './transfers.ts';

/** A streamed response body. Whoever gets one must end its transfer. */
export interface Payload {
  transfer: Transfer;
  /** The content, in chunks that are the reader's to keep. */
  chunks(): AsyncGenerator<Uint8Array>;
  /** The same content, for a sender that brings its own buffers. */
  direct?: {
    length: number;
    fill(buffer: Uint8Array, offset: number): Promise<void>;
  };
}

/** An HTTP response, whichever server API it leaves through. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: string | Payload;
}

/** `reply` with more headers. */
export function withHeaders(reply: Reply, headers: Record<string, string>): Reply {
  return { ...reply, headers: { ...reply.headers, ...headers } };
}
