import { createRateLimiter, type RateLimiter } from '@fileferry/streams';
import { type Integrity, parseIntegrity } from '../integrity.ts';
import { checkOption, flag, hasMethod, invalidArgument, isObject, isPath, wholeNumber } from './arguments.ts';
import type { DownloadOptions, FetchOptions, NetworkOptions, StreamDownloadOptions } from './options.ts';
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
  /** The path that the download replaces, if it was given one. */
  target: string | undefined;
  /** Names are in lower case. */
  headers: Record<string, string>;
  /** The file must match each. `isHex` says that the caller knows it in hex. */
  checksums: (Integrity & { isHex?: boolean })[];
  maxBytes: number;
  decode: boolean | undefined;
  unpack: boolean;
  extract: boolean;
  strip: number;
  ifChanged: boolean;
  connections: number;
  retries: number;
  retryDelayMs: number;
  idleTimeoutMs: number;
  maxWaitMs: number;
  maxRedirects: number;
  allowInsecureRedirects: boolean;
  limiter: RateLimiter | undefined;
}

function isRate(value: unknown): boolean {
  return typeof value === 'number' ? value >= 1 : hasMethod(value, 'take');
}

function isSha256(value: unknown): boolean {
  return typeof value === 'string' && /^[\da-f]{64}$/i.test(value);
}

/** The limiter that a `rateLimit` option stands for. */
export function toLimiter(rateLimit: NetworkOptions['rateLimit']): RateLimiter | undefined {
  checkOption('rateLimit', rateLimit, isRate, 'at least 1 byte a second, or a rate limiter');
  if (typeof rateLimit !== 'number') return rateLimit;
  return Number.isFinite(rateLimit) ? createRateLimiter(rateLimit) : undefined;
}

/** The caller's headers with their names in lower case, if they can be sent. */
export function checkHeaders(headers: Record<string, string> | undefined): Record<string, string> {
  checkOption('headers', headers, isObject, 'an object of names and values');
  if (!headers) return {};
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
  const isStream = hasMethod(to, 'write') || hasMethod(to, 'getWriter');
  const isValid = dir === undefined ? isPath(to) || isStream : to === undefined && isPath(dir);
  if (!isValid)
    throw invalidArgument('Give either `to` (a file path or a writable stream) or `dir` (a folder).');
}

function checkCombination({
  to,
  unpack,
  extract,
  strip,
  ifChanged,
}: DownloadOptions | StreamDownloadOptions): void {
  if (unpack && extract) throw invalidArgument('Give either unpack or extract, not both.');
  if (strip && !extract) throw invalidArgument('strip applies only together with extract.');
  if (typeof to !== 'object') return;
  if (extract) throw invalidArgument('extract makes a folder, which cannot go into a stream.');
  if (ifChanged) throw invalidArgument('ifChanged needs a file to compare with, not a stream.');
}

function checksumsOf({ sha256, integrity }: FetchOptions): Settings['checksums'] {
  checkOption('sha256', sha256, isSha256, '64 hex digits');
  const checksums: Settings['checksums'] = integrity === undefined ? [] : [parseIntegrity(integrity)];
  if (sha256 === undefined) return checksums;
  const digests = [Buffer.from(sha256, 'hex').toString('base64')];
  return [...checksums, { algorithm: 'sha256', digests, isHex: true }];
}

/** Checks a download's arguments before anything is touched. */
export function resolveSettings(
  url: string | URL,
  options: DownloadOptions | StreamDownloadOptions,
): Settings {
  const parsed = parseUrl(url);
  checkDestination(options ?? {});
  checkCombination(options);
  const idleTimeoutMs = wholeNumber('idleTimeoutMs', options.idleTimeoutMs, 1, MAX_TIMER_MS) ?? 20_000;
  return {
    url: parsed,
    identity: parsed.href,
    target: typeof options.to === 'string' ? options.to : undefined,
    headers: checkHeaders(options.headers),
    checksums: checksumsOf(options),
    maxBytes: wholeNumber('maxBytes', options.maxBytes, 0) ?? Number.POSITIVE_INFINITY,
    decode: flag('decode', options.decode),
    unpack: flag('unpack', options.unpack) ?? false,
    extract: flag('extract', options.extract) ?? false,
    strip: wholeNumber('strip', options.strip, 0) ?? 0,
    ifChanged: flag('ifChanged', options.ifChanged) ?? false,
    connections: wholeNumber('connections', options.connections, 1, MAX_CONNECTIONS) ?? 1,
    retries: wholeNumber('retries', options.retries, 0) ?? 5,
    retryDelayMs: wholeNumber('retryDelayMs', options.retryDelayMs, 0, MAX_TIMER_MS) ?? 500,
    idleTimeoutMs,
    maxWaitMs: wholeNumber('maxWaitMs', options.maxWaitMs, 0) ?? Math.max(28_000, idleTimeoutMs * 1.4),
    maxRedirects: wholeNumber('maxRedirects', options.maxRedirects, 0) ?? 20,
    allowInsecureRedirects: flag('allowInsecureRedirects', options.allowInsecureRedirects) ?? false,
    limiter: toLimiter(options.rateLimit),
  };
}
