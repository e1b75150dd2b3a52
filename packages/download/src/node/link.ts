import { decodeComponent, isBareId, nameInUrl } from './url.ts';

/** Parameters that sign a request, as those of S3, Google, Azure, CloudFront, Alibaba and Akamai do. */
const SIGNATURE = /^(x-[a-z]+-signature|signature|sig|hmac|hdnts|__token__|auth_key|verify)$/;
const EXPIRY = /^(expires?|expiry|exp|validto)$/;
/** Parameters that may also choose the file, and so are passed over only beside a signature or an expiry. */
const GRANT = new RegExp(
  [
    '^x-[a-z]+-(algorithm|credential|date|expires|signedheaders|security-token)$',
    '^(awsaccesskeyid|ossaccesskeyid|googleaccessid|key-pair-id|keyname|policy|md5|validfrom)$',
    '^(s[teprv]|spr|sip|sk[estv]|sk[ot]id)$',
  ].join('|'),
);

/** Grants that are often all that chooses the file, as in `/download?token=…`. */
const TICKET = /^(jwt|token)$/;
const SCRIPT_EXTENSION = /\.(php\d?|as[hmp]x|asp|axd|jspx?|do|action|cgi|pl|cfm)$/i;

function pathChoosesFile(url: URL): boolean {
  const name = nameInUrl(url);
  return isBareId(name) || (/\.\w+$/.test(name) && !SCRIPT_EXTENSION.test(name));
}

/** What stays the same of a link when it is signed again: the URL without its password, signature and expiry. */
export function lastingPartOf(url: URL): string {
  const pairs = url.search.slice(1).split('&');
  const names = pairs.map((pair) => decodeComponent(pair.split('=')[0] ?? '').toLowerCase());
  const isProof = (name: string): boolean => SIGNATURE.test(name) || EXPIRY.test(name);
  const isSigned = names.some(isProof);
  if (!isSigned && !url.password) return url.href;
  const lasting = new URL(url);
  lasting.password = '';
  const isRenewed = (name: string): boolean =>
    isProof(name) || GRANT.test(name) || (TICKET.test(name) && pathChoosesFile(url));
  if (isSigned) lasting.search = pairs.filter((_, at) => !isRenewed(names[at] ?? '')).join('&');
  return lasting.href;
}
