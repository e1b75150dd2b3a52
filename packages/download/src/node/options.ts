import type { Writable } from 'node:stream';
import type { RateLimiter } from '@fileferry/streams';
import type { TransferOptions } from '../task.ts';

/** An undici `Dispatcher` of version 7 or later, such as an `Agent` or a `ProxyAgent`. */
export interface HttpDispatcher {
  dispatch(options: never, handler: never): boolean;
}

/** How to reach servers. */
export interface NetworkOptions {
  /** Certificates to trust, in PEM or DER, instead of Node's own and those in `SSL_CERT_FILE`. */
  ca?: string | Buffer | (string | Buffer)[];
  /** An HTTP or SOCKS proxy as curl takes it, or false for none. By default the proxy variables decide. */
  proxy?: string | false;
  /** Hosts to reach directly, in place of the variable `no_proxy`. Unlike that, it overrules `proxy`. */
  noProxy?: string;
  /** Makes the HTTP connections, in place of `ca` and `proxy`. It is left open. */
  dispatcher?: HttpDispatcher;
  /** The most bytes per second, or a limiter shared with other transfers. */
  rateLimit?: number | RateLimiter;
}

/** How to fetch one file on Node. */
export interface FetchOptions extends TransferOptions {
  /** How many ranges to fetch at once, from 1 (the default) to 32. */
  connections?: number;
  /** Saves what a gzip or ZIP holds, instead of the archive. */
  unpack?: boolean;
  /** Saves what a ZIP or a tar (plain, gzip, bzip2 or zstd) holds as a folder, whole or not at all. */
  extract?: boolean;
  /** With `extract`: how many leading folders to drop from each entry's path. Default 0. */
  strip?: number;
  /** Asks the server first, and leaves the destination alone if it is up to date. */
  ifChanged?: boolean;
}

/** A path to replace, or a folder in which the download gets a new name. Missing folders are created. */
export type FileDestination = { to: string; dir?: undefined } | { dir: string; to?: undefined };

/** The options of a download to disk. */
export type DownloadOptions = FetchOptions & NetworkOptions & FileDestination;

/** The options of a download into a stream, which is ended on success and destroyed on failure. */
export type StreamDownloadOptions = FetchOptions &
  NetworkOptions & { to: Writable | WritableStream<Uint8Array>; dir?: undefined };
