import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { requireTool } from '../testing/system-tools.ts';

/** The paths of a certificate and its key, both in PEM. */
export interface Identity {
  cert: string;
  key: string;
}

/** What to put in a certificate. Without `hosts` it is an authority's, and without `issuer` self-signed. */
export interface CertificateRequest {
  issuer?: Identity;
  /** As OpenSSL takes them, such as `DNS:localhost,IP:127.0.0.1`. */
  hosts?: string;
}

/** Makes a certificate with the common name `name` in `folder`. */
export function issueCertificate(
  folder: string,
  name: string,
  { issuer, hosts }: CertificateRequest = {},
): Identity {
  const stem = name.replaceAll(' ', '-');
  const [cert, key] = [join(folder, `${stem}.pem`), join(folder, `${stem}.key`)];
  const args = [
    ...'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes'.split(' '),
    ...['-subj', `/CN=${name}`, '-out', cert, '-keyout', key],
    ...(issuer ? ['-CA', issuer.cert, '-CAkey', issuer.key] : []),
    ...(hosts ? ['-addext', `subjectAltName=${hosts}`, '-addext', 'basicConstraints=CA:FALSE'] : []),
  ];
  execFileSync(requireTool('openssl'), args, { stdio: 'pipe' });
  return { cert, key };
}
