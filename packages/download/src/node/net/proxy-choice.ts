import { invalidArgument } from '../arguments.ts';
import { unescapeBytes } from '../url.ts';
import { addressOf } from './address.ts';
import { isExempt } from './no-proxy.ts';

const KINDS = ['http', 'https', 'socks4', 'socks4a', 'socks5', 'socks5h'] as const;

/** A proxy. Its login has one character to a byte. */
export interface ProxyServer {
  kind: (typeof KINDS)[number];
  host: string;
  /** Tried in turn while connections are refused. */
  ports: number[];
  /** A Unix socket, in place of the host and ports. */
  path: string | undefined;
  login: { user: string; password: string } | undefined;
}

/** Whether a proxy speaks HTTP, and not SOCKS. */
export function speaksHttp({ kind }: ProxyServer): boolean {
  return kind.startsWith('http');
}

/** Reads a proxy as curl does: `[scheme://][user[:password]@]host[:port]`. `origin` says where it was given. */
export function parseProxy(text: string, origin: string): ProxyServer {
  const [, scheme = 'http', rest = ''] = /^(?:(\w+):\/\/)?(.*)$/s.exec(text.trim()) ?? [];
  const kind = KINDS.find((known) => known === scheme.toLowerCase().replace(/^socks$/, 'socks4'));
  // A Windows login is DOMAIN\user, where a URL would take the backslash for a slash.
  const url = URL.parse(`http://${rest.replaceAll('\\', '%5C')}`);
  if (!kind || !url) {
    throw invalidArgument(
      `${origin} must be [scheme://][user:password@]host[:port], with one of the schemes ${KINDS.join(', ')}. ` +
        'Write / ? and # in a password as %2F %3F and %23.',
    );
  }
  const { host, port } = addressOf(url);
  const hasPort = url.port !== '' || /:0*80(\/|$)/.test(rest);
  // Without a port curl means 1080, where other programs take an HTTP proxy to be on 80.
  const defaults = kind === 'http' ? [80, 1080] : [kind === 'https' ? 443 : 1080];
  const isUnix = kind.startsWith('socks') && host === 'localhost' && url.pathname !== '/';
  const [user, password] = [unescapeBytes(url.username), unescapeBytes(url.password)];
  return {
    kind,
    host,
    ports: hasPort ? [port] : defaults,
    path: isUnix ? Buffer.from(unescapeBytes(url.pathname), 'latin1').toString() : undefined,
    login: user || password ? { user, password } : undefined,
  };
}

function variable(name: string): string | undefined {
  return process.env[name]?.trim() || process.env[name.toUpperCase()]?.trim() || undefined;
}

function fromVariable(name: string): ProxyServer | undefined {
  const text = variable(name);
  return text === undefined ? undefined : parseProxy(text, `The variable ${name}`);
}

/** The proxy for a URL: the one that was given, or else the one that the environment names. */
export function chooseProxy(
  url: URL,
  given: string | false | undefined,
  noProxy?: string,
): ProxyServer | undefined {
  if (given === false || given === '') return undefined;
  const exempt = noProxy ?? (given === undefined ? variable('no_proxy') : undefined);
  if (exempt && isExempt(addressOf(url), exempt)) return undefined;
  const isFtp = url.protocol.startsWith('ftp');
  const own = given ? undefined : fromVariable(isFtp ? 'ftp_proxy' : url.protocol.replace(':', '_proxy'));
  const proxy = own ?? (given ? parseProxy(given, 'The proxy') : fromVariable('all_proxy'));
  // Few HTTP proxies carry FTP, so only one that is named for it is asked to.
  return proxy && isFtp && !own && speaksHttp(proxy) ? undefined : proxy;
}
