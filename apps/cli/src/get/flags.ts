import { readFileSync } from 'node:fs';
import type { FetchOptions, NetworkOptions } from '@fileferry/download/node';
import { CliError } from '../failure.ts';
import type { GlobalFlags } from '../terminal/output.ts';

/** The flags of `fileferry get`. */
export interface GetFlags extends GlobalFlags {
  output?: string;
  dir?: string;
  header?: string[];
  sha256?: string;
  connections?: number;
  unpack?: boolean;
  limitRate?: number;
  maxSize?: number;
  retries?: number;
  timeout?: number;
  maxWait?: number;
  proxy?: string | false;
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

function readCertificates(file: string): string[] {
  let text: string;
  try {
    // PEM is ASCII, so dropping zero bytes is all that UTF-16 needs.
    text = readFileSync(file, 'latin1').replaceAll('\0', '').replace(/\r\n?/g, '\n');
  } catch (cause) {
    throw new CliError('USAGE', `Could not read ${file}: ${(cause as Error).message}`, { cause });
  }
  const certificates = text.match(/-----BEGIN ([A-Z ]*)CERTIFICATE-----[^-]+-----END \1CERTIFICATE-----/g);
  if (!certificates) throw new CliError('USAGE', `${file} holds no certificate in PEM form.`);
  return certificates;
}

/** The download options that the flags stand for, all but the destination. */
export function toOptions(flags: GetFlags): FetchOptions & NetworkOptions {
  const { sha256, connections, unpack, retries, proxy, decode, allowInsecureRedirects } = flags;
  return {
    sha256,
    connections,
    unpack,
    retries,
    proxy,
    decode,
    allowInsecureRedirects,
    headers: parseHeaders(flags.header ?? []),
    rateLimit: flags.limitRate,
    maxBytes: flags.maxSize,
    idleTimeoutMs: flags.timeout,
    maxWaitMs: flags.maxWait,
    ca: flags.cacert === undefined ? undefined : readCertificates(flags.cacert),
  };
}
