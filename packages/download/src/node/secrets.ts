import { decodeComponent } from './url.ts';

const HARMLESS_HEADER = /^(accept(-encoding|-language)?|cache-control|user-agent)$/;
const SECRET_WORD = /token|secret|passw|credential|signature|session|auth(?!ors?$)/i;
const SECRET_ENDING = /(^|[-_]|api|access)(key|sig|pwd|pass|jwt|hmac)$/i;

/** Whether a header may be stored, and sent to any server. Any other may be a credential, whatever it is called. */
export function isHarmlessHeader(lowerCaseName: string): boolean {
  return HARMLESS_HEADER.test(lowerCaseName);
}

function isSecretParameter(pair: string): boolean {
  const name = decodeComponent(pair.split('=')[0] ?? '');
  return SECRET_WORD.test(name) || SECRET_ENDING.test(name);
}

function withoutSecretsInUrl(url: URL): string {
  const parameters = url.search.slice(1).split('&');
  const harmless = parameters.filter((pair) => !isSecretParameter(pair));
  if (!url.username && !url.password && harmless.length === parameters.length) return url.href;
  const plain = new URL(url);
  plain.username = plain.password = '';
  plain.search = harmless.join('&');
  return plain.href;
}

/** The parts of a request that may be written down and shown, and whether anything had to be left out. */
export function withoutSecrets(
  url: URL,
  headers: Record<string, string>,
): { url: string; headers: Record<string, string>; hasSecrets: boolean } {
  const plainUrl = withoutSecretsInUrl(url);
  const harmless = Object.entries(headers).filter(([name]) => isHarmlessHeader(name));
  return {
    url: plainUrl,
    headers: Object.fromEntries(harmless),
    hasSecrets: plainUrl !== url.href || harmless.length < Object.keys(headers).length,
  };
}
