import type { IncomingMessage, ServerResponse } from 'node:http';
import { NearbyError, type NearbyErrorCode } from '../errors.ts';
import { parseJson } from '../protocol/json.ts';

const JSON_TIMEOUT_MS = 30_000;
const LINGER_MS = 2000;

/** Who made a request, as far as the connection shows. */
export interface Caller {
  readonly host: string;
  /** Undefined when it presented no certificate. */
  readonly fingerprint: string | undefined;
}

/** A request to one of the protocol's routes. */
export interface Exchange {
  readonly caller: Caller;
  readonly query: URLSearchParams;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** What a route answers. */
export interface Answer {
  readonly status: number;
  readonly json?: object;
}

const STATUS_OF: Partial<Record<NearbyErrorCode, number>> = {
  PROTOCOL_ERROR: 400,
  PIN_REQUIRED: 401,
  DECLINED: 403,
  CANCELLED: 403,
  CANCELLED_BY_PEER: 403,
  TIMEOUT: 403,
  BUSY: 409,
  TOO_LARGE: 413,
  CHECKSUM_MISMATCH: 422,
  TOO_MANY_TRIES: 429,
  DISK_FULL: 507,
};

/** An answer in the protocol's form for errors. */
export function refuse(status: number, message: string): Answer {
  return { status, json: { message } };
}

/** The answer for a failure. An error with a cause may name local paths, so its words stay on this device. */
export function answerFor(error: unknown): Answer {
  if (!(error instanceof NearbyError)) return refuse(500, 'Internal error');
  const message = error.cause === undefined ? error.message : error.code.toLowerCase().replaceAll('_', ' ');
  return refuse(STATUS_OF[error.code] ?? 500, message);
}

/** Whether two requests came from the same device. */
export function isSameCaller(a: Caller, b: Caller): boolean {
  return a.host === b.host && a.fingerprint === b.fingerprint;
}

/** The request's JSON body, or undefined when it is not JSON. Refuses a body past `maxBytes` without reading on. */
export async function readJson(request: IncomingMessage, maxBytes: number): Promise<unknown> {
  const tooLarge = (): NearbyError =>
    new NearbyError('TOO_LARGE', `The request is larger than the limit of ${maxBytes} bytes.`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge();
  const timer = setTimeout(() => request.destroy(), JSON_TIMEOUT_MS);
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge();
      chunks.push(chunk);
    }
    return parseJson(Buffer.concat(chunks));
  } finally {
    clearTimeout(timer);
  }
}

/** Writes the answer, also to a request whose body is still arriving. */
export function respond({ request, response }: Exchange, { status, json }: Answer): void {
  response.statusCode = status;
  if (json) response.setHeader('content-type', 'application/json');
  response.end(json && JSON.stringify(json));
  request.resume();
  if (request.complete) return;
  // Closing now would reset the connection, and the caller would lose the answer. So discard for a moment.
  const timer = setTimeout(() => request.socket.destroy(), LINGER_MS).unref();
  request.once('end', () => clearTimeout(timer));
}
