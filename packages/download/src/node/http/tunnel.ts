import { DownloadError } from '../../errors.ts';
import { type Address, authorityOf } from '../net/address.ts';
import type { ProxyServer } from '../net/proxy-choice.ts';
import type { Wire } from '../net/wire.ts';
import { formatRequest, type Head, readHead, Unreadable } from './head.ts';

/** The headers that are meant for an HTTP proxy itself. */
export function proxyHeaders({ login }: ProxyServer): Record<string, string> {
  return login ? { 'proxy-authorization': `Basic ${btoa(`${login.user}:${login.password}`)}` } : {};
}

function adviceFor({ status, headers }: Head, { login }: ProxyServer): string {
  if (status >= 500) return 'It may be unable to reach that server.';
  if (status !== 407 && status !== 401) return 'It may not allow that server or port.';
  const offered = headers['proxy-authenticate']?.toString() ?? 'Basic';
  const scheme = /^[\w-]+/.exec(offered)?.[0];
  if (scheme && !/\bbasic\b/i.test(offered))
    return `It wants a ${scheme} login, and only Basic is supported.`;
  return login ? 'Check its user and password.' : 'It wants a login. Put user:password@ before its host.';
}

/** Explains an HTTP proxy's refusal to reach `target`. */
export function proxyRefusal(head: Head, proxy: ProxyServer, target: Address): DownloadError {
  const message = `The proxy answered ${head.status} for ${authorityOf(target)}. ${adviceFor(head, proxy)}`;
  return new DownloadError('HTTP_STATUS', message, { status: head.status });
}

/** Has the HTTP proxy at the end of `wire` connect it to `target`. */
export async function openHttpTunnel(wire: Wire, proxy: ProxyServer, target: Address): Promise<void> {
  const host = authorityOf(target);
  wire.write(formatRequest('CONNECT', host, { host, 'user-agent': 'fileferry', ...proxyHeaders(proxy) }));
  const head = await readHead(wire).catch((cause) => {
    if (!(cause instanceof Unreadable)) throw cause;
    throw new DownloadError('PROXY_REFUSED', `The proxy ${cause.message}.`, { cause });
  });
  if (head.status >= 300 || head.status < 200) throw proxyRefusal(head, proxy, target);
}
