import { createRateLimiter, type RateLimiter } from '@fileferry/streams';
import { DownloadError } from '../error.ts';
import type { DownloadOptions, NetworkOptions, StreamDownloadOptions } from './options.ts';
import { parseUrl } from './url.ts';

const MAX_CONNECTIONS = 32;
const MAX_TIMER_MS = 2 ** 31 - 1;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
/** Headers that would change which bytes arrive, behind the downloader's back. */
const RESERVED_HEADERS = new Set(['range', 'if-range']);

/** A download's options, checked and with every default filled in. */
export interface Settings {
  url: URL;
  /** What a partial file is recognised by: normally the URL. */
  identity: string;
  /** Names are in lower case. */
  headers: Record<string, string>;
  sha256: string | undefined;
  maxBytes: number;
  decode: boolean | undefined;
  unpack: boolean;
  connections: number;
  retries: number;
  retryDelayMs: number;
  idleTimeoutMs: number;
  maxWaitMs: number;
  maxRedirects: number;
  allowInsecureRedirects: boolean;
  limiter: RateLimiter | undefined;
}

/** The error for an option that cannot be used. */
export function invalidArgument(message: string): DownloadError {
  return new DownloadError('INVALID_ARGUMENT', message);
}

/** Returns `value` if it is absent, or a whole number within the bounds. */
export function wholeNumber(
  name: string,
  value: number | undefined,
  least: number,
  most = Number.POSITIVE_INFINITY,
): number | undefined {
  if (value === undefined) return undefined;
  if (Math.floor(value) === value && value >= least && value <= most) return value;
  const bounds = Number.isFinite(most) ? `from ${least} to ${most}` : `of at least ${least}`;
  throw invalidArgument(`${name} must be a whole number ${bounds}, not ${value}.`);
}

/** The limiter that a `rateLimit` option stands for. */
export function toLimiter(rateLimit: NetworkOptions['rateLimit']): RateLimiter | undefined {
  if (rateLimit === undefined || typeof rateLimit === 'object') return rateLimit;
  if (!(rateLimit >= 1))
    throw invalidArgument(`rateLimit must be at least 1 byte a second, not ${rateLimit}.`);
  return Number.isFinite(rateLimit) ? createRateLimiter(rateLimit) : undefined;
}

function checkHeaders(headers: Record<string, string>): Record<string, string> {
  const given = Symbol.iterator in headers ? [...(headers as unknown as Headers)] : Object.entries(headers);
  const entries = given.map(([name, value]) => {
    if (!HEADER_NAME.test(name)) throw invalidArgument(`${JSON.stringify(name)} is not a header name.`);
    if (RESERVED_HEADERS.has(name.toLowerCase())) {
      throw invalidArgument(`The ${name} header is set by the downloader. Leave it out.`);
    }
    if (typeof value !== 'string' || !HEADER_VALUE.test(value)) {
      throw invalidArgument(`The ${name} header must be one line of Latin-1 text.`);
    }
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries);
}

function checkDestination({ to, dir }: { to?: unknown; dir?: unknown }): void {
  const isPath = (value: unknown): boolean => typeof value === 'string' && /^[^\0]+$/.test(value);
  const isStream = typeof to === 'object' && to !== null && ('write' in to || 'getWriter' in to);
  const isValid = dir === undefined ? isPath(to) || isStream : to === undefined && isPath(dir);
  if (!isValid)
    throw invalidArgument('Give either `to` (a file path or a writable stream) or `dir` (a folder).');
}

/** Checks a download's arguments before anything is touched. */
export function resolveSettings(
  url: string | URL,
  options: DownloadOptions | StreamDownloadOptions,
): Settings {
  const parsed = parseUrl(url);
  checkDestination(options ?? {});
  if (options.sha256 !== undefined && !/^[\da-f]{64}$/i.test(options.sha256)) {
    throw invalidArgument(`sha256 must be 64 hex digits, not ${JSON.stringify(options.sha256)}.`);
  }
  const idleTimeoutMs = wholeNumber('idleTimeoutMs', options.idleTimeoutMs, 1, MAX_TIMER_MS) ?? 20_000;
  return {
    url: parsed,
    identity: parsed.href,
    headers: checkHeaders(options.headers ?? {}),
    sha256: options.sha256?.toLowerCase(),
    maxBytes: wholeNumber('maxBytes', options.maxBytes, 0) ?? Number.POSITIVE_INFINITY,
    decode: options.decode,
    unpack: options.unpack ?? false,
    connections: wholeNumber('connections', options.connections, 1, MAX_CONNECTIONS) ?? 1,
    retries: wholeNumber('retries', options.retries, 0) ?? 5,
    retryDelayMs: wholeNumber('retryDelayMs', options.retryDelayMs, 0, MAX_TIMER_MS) ?? 500,
    idleTimeoutMs,
    maxWaitMs: wholeNumber('maxWaitMs', options.maxWaitMs, 0) ?? Math.max(28_000, idleTimeoutMs * 1.4),
    maxRedirects: wholeNumber('maxRedirects', options.maxRedirects, 0) ?? 20,
    allowInsecureRedirects: options.allowInsecureRedirects ?? false,
    limiter: toLimiter(options.rateLimit),
  };
}
