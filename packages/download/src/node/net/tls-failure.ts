import type { Certificate, DetailedPeerCertificate } from 'node:tls';
import { DownloadError } from '../../errors.ts';
import { codeOf, reasonOf } from '../failures.ts';

const TLS_CODE = /CERT|SSL|TLS|UNABLE_TO_|INVALID_(CA|PURPOSE)|PATH_LENGTH|EPROTO$/;

function nameOf(party: Certificate | undefined): string {
  return JSON.stringify(reasonOf(party?.CN ?? party?.O ?? 'unnamed'));
}

/** From the server's own certificate up, as far as issuers were found. */
function chainFrom(leaf: DetailedPeerCertificate | undefined): DetailedPeerCertificate[] {
  const chain: DetailedPeerCertificate[] = [];
  for (let link = leaf; link?.raw && !chain.includes(link); link = link.issuerCertificate) chain.push(link);
  return chain;
}

function brokenLink(code: string, chain: DetailedPeerCertificate[]): string | undefined {
  const top = chain.at(-1);
  if (!top) return undefined;
  if (/SELF_SIGNED/.test(code)) {
    const which = chain.length === 1 ? 'its self-signed certificate' : 'the root of its chain,';
    return `${which} ${nameOf(top.subject)} is not trusted. If you trust it, supply it as a certificate authority`;
  }
  if (/UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/.test(code)) {
    const published = top.infoAccess?.['CA Issuers - URI']?.[0];
    return (
      `the certificate of ${nameOf(top.issuer)}, which issued ${nameOf(top.subject)}, is missing: the server ` +
      'did not send it and it is not trusted here. Have the server send its whole chain, or supply that ' +
      `certificate as an authority${published ? ` (it is said to be at ${reasonOf(published)})` : ''}`
    );
  }
  const now = Date.now();
  const untimely = chain.find((link) => Date.parse(link.valid_from) > now || Date.parse(link.valid_to) < now);
  if (!untimely || !/EXPIRED|NOT_YET_VALID/.test(code)) return undefined;
  const { subject, valid_from: from, valid_to: to } = untimely;
  return `the certificate of ${nameOf(subject)} is valid only from ${from} to ${to}. Check this machine's clock`;
}

/** Explains a handshake that failed over TLS itself, and gives undefined for any other failure. */
export function tlsFailure(
  cause: unknown,
  place: string,
  leaf?: DetailedPeerCertificate,
  note = '',
): DownloadError | undefined {
  const code = codeOf(cause);
  if (!TLS_CODE.test(code)) return undefined;
  const why = /wrong.version.number|packet.length.too.long/i.test(reasonOf(cause))
    ? 'it does not speak TLS on this port. Check the scheme and the port'
    : (brokenLink(code, chainFrom(leaf)) ?? reasonOf(cause));
  return new DownloadError('TLS', `No secure connection to ${place}: ${why}.${note}`, { cause });
}
