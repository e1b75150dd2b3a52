import type { FetchOptions, NetworkOptions } from '@fileferry/download/node';
import { CliError } from '../failure.ts';
import type { GlobalFlags } from '../terminal/output.ts';
import { readNamedFile } from './text-file.ts';

/** The flags of `fileferry get`. */
export interface GetFlags extends GlobalFlags {
  input?: string;
  output?: string;
  dir?: string;
  header?: string[];
  sha256?: string;
  integrity?: string;
  ifChanged?: boolean;
  parallel?: number;
  connections?: number;
  unpack?: boolean;
  extract?: boolean;
  strip?: number;
  user?: string;
  netrc?: boolean;
  netrcFile?: string;
  limitRate?: number;
  maxSize?: number;
  retries?: number;
  timeout?: number;
  maxWait?: number;
  proxy?: string | false;
  x?: string;
  noproxy?: string;
  cacert?: string;
  decode?: boolean;
  allowInsecureRedirects?: boolean;
}

function parseHeaders(lines: string[]): Record<string, string> {
  const headers = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(':');
    // The line is not quoted back, because it is likely to be a secret.
    if (colon < 1) throw new CliError('USAGE', "Give each header as 'Name: value'.");
    const name = line.slice(0, colon).trim().toLowerCase();
    // As with curl, what was typed goes out as UTF-8.
    const value = Buffer.from(line.slice(colon + 1).trim()).toString('latin1');
    const earlier = headers.get(name);
    headers.set(name, earlier === undefined ? value : [earlier, value].join(name === 'cookie' ? '; ' : ', '));
  }
  return Object.fromEntries(headers);
}

/** How each file is fetched, all but its destination. */
export function toFetchOptions(flags: GetFlags): FetchOptions {
  const { sha256, integrity, ifChanged, connections, unpack, extract, strip, retries, decode } = flags;
  return {
    sha256,
    integrity,
    ifChanged,
    connections,
    unpack,
    extract,
    strip,
    retries,
    decode,
    allowInsecureRedirects: flags.allowInsecureRedirects,
    headers: parseHeaders(flags.header ?? []),
    maxBytes: flags.maxSize,
    idleTimeoutMs: flags.timeout,
    maxWaitMs: flags.maxWait,
  };
}

/** What all the downloads share. */
export function toNetworkOptions({ proxy, x, noproxy, limitRate, cacert }: GetFlags): NetworkOptions {
  const exempt = x === undefined ? undefined : process.env.no_proxy || process.env.NO_PROXY;
  return {
    proxy: x ?? proxy,
    noProxy: noproxy ?? exempt,
    rateLimit: limitRate,
    ca: cacert === undefined ? undefined : readNamedFile(cacert),
  };
}
