import { isIP } from 'node:net';

interface Cookie {
  pair: string;
  appliesTo(url: URL): boolean;
}

function isWithin(hostname: string, domain: string): boolean {
  return hostname === domain || (hostname.endsWith(`.${domain}`) && domain.includes('.') && !isIP(hostname));
}

/** The cookies set along one chain of redirects. Stricter than a browser: a port is part of a host. */
export class CookieJar {
  readonly #cookies = new Map<string, Cookie>();

  /** Remembers one `Set-Cookie` header that `from` sent. */
  store(from: URL, setCookie: string): void {
    const [pair = '', ...rest] = setCookie.split(';').map((part) => part.trim());
    const attributes = new Map(
      rest.map((part) => {
        const [name = '', ...value] = part.split('=');
        return [name.trim().toLowerCase(), value.join('=').trim()];
      }),
    );
    const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase();
    // As in curl and browsers, a cookie with a control byte is not sent back.
    if (!/^[\t -~\x80-\xff]*$/.test(pair)) return;
    if (!pair.includes('=') || (domain && !isWithin(from.hostname, domain))) return;

    const path = attributes.get('path')?.replace(/\/$/, '') ?? '';
    const key = [domain || from.host, path, pair.slice(0, pair.indexOf('='))].join(' ');
    const maxAge = attributes.get('max-age');
    const hasExpired = maxAge
      ? Number(maxAge) <= 0
      : Date.parse(attributes.get('expires') ?? '') <= Date.now();
    if (hasExpired) return void this.#cookies.delete(key);

    this.#cookies.set(key, {
      pair,
      appliesTo: (url) =>
        url.port === from.port &&
        (domain ? isWithin(url.hostname, domain) : url.hostname === from.hostname) &&
        `${url.pathname}/`.startsWith(`${path}/`) &&
        (url.protocol === 'https:' || !attributes.has('secure')),
    });
  }

  /** The `name=value` pairs to send to `url`. */
  pairsFor(url: URL): string[] {
    return [...this.#cookies.values()].filter((cookie) => cookie.appliesTo(url)).map(({ pair }) => pair);
  }
}
