import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import tls from 'node:tls';
import { invalidArgument } from '../arguments.ts';
import type { NetworkOptions } from '../options.ts';

const PEM = /-----BEGIN ((?:TRUSTED |X509 )?CERTIFICATE)-----([^-]+)-----END \1-----/g;

/** Whom TLS connections trust. */
export interface Trust {
  context: tls.SecureContext;
  /** A sentence for certificate errors, when a file of authorities could not be used. */
  note: string;
}

/** The certificates in a file as people save it: PEM in any encoding and with any line ends, or one in DER. */
function certificatesIn(content: string | Buffer): string[] {
  // PEM is ASCII, so dropping the zero bytes is all that UTF-16 needs.
  const text = content.toString('latin1').replaceAll('\0', '');
  const found = [...text.matchAll(PEM)].map(([, label, body = '']) => {
    const lines = body.replace(/\s/g, '').replace(/.{1,64}/g, '$&\n');
    return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
  });
  try {
    return found.length > 0 ? found : [new X509Certificate(content).toString()];
  } catch {
    return [];
  }
}

/** The certificates of the `ca` option, in PEM. Throws if a part of it holds none. */
export function readAuthorities(ca: NetworkOptions['ca']): string[] | undefined {
  if (ca === undefined) return undefined;
  const parts = [ca].flat().map((part) => (typeof part === 'string' || Buffer.isBuffer(part) ? part : ''));
  const certificates = parts.map(certificatesIn);
  // A key may be listed among them, and is passed over.
  if (parts.every((part, index) => certificates[index]?.length || part.includes('-----BEGIN'))) {
    return certificates.flat();
  }
  throw invalidArgument("ca must be certificates in PEM or DER: a file's content, not its path.");
}

function certificatesAt(path: string | undefined): string[] {
  try {
    return path ? certificatesIn(readFileSync(path)) : [];
  } catch {
    return [];
  }
}

function defaultAuthorities(): string[] {
  const newer = tls as { getCACertificates?: () => string[] };
  const extra = certificatesAt(process.env.NODE_EXTRA_CA_CERTS);
  // Read again so that they are written alike: most are in the other files too, and each takes time to load.
  return [...certificatesIn((newer.getCACertificates?.() ?? tls.rootCertificates).join()), ...extra];
}

/** Trusts `authorities` alone, or without them the runtime's own and those in `SSL_CERT_FILE`. */
export function createTrust(authorities: string[] | undefined): Trust {
  const file = authorities ? undefined : process.env.SSL_CERT_FILE;
  const added = certificatesAt(file);
  const ca = added.length > 0 ? [...new Set([...added, ...defaultAuthorities()])] : authorities;
  // As for curl, any certificate that was named ends a chain, be it an intermediate or the server's own.
  // Without `ca` that option would make Node 20 forget NODE_EXTRA_CA_CERTS.
  const options = ca && { ca, allowPartialTrustChain: true };
  return {
    context: tls.createSecureContext(options),
    note: file && added.length === 0 ? ` No certificate could be read from SSL_CERT_FILE (${file}).` : '',
  };
}
