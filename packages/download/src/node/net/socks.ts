import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { DownloadError } from '../../errors.ts';
import { invalidArgument } from '../arguments.ts';
import { connectionError } from '../failures.ts';
import { type Address, authorityOf, bytesOfIp } from './address.ts';
import type { ProxyServer } from './proxy-choice.ts';
import type { Wire } from './wire.ts';

const CONNECT = 1;
const [NO_LOGIN, PASSWORD] = [0, 2];
const [IPV4, NAME, IPV6] = [1, 3, 4];
const SOCKS4_GRANTED = 90;
const SOCKS4_FAILED = 91;
/** The replies of RFC 1928 that may pass. Any other is a refusal. */
const SOCKS5_FAILURES: Record<number, string> = {
  1: 'it failed',
  3: 'the network is unreachable',
  4: 'the host is unreachable',
  5: 'the connection was refused',
  6: 'it timed out',
};

function refused(why: string): DownloadError {
  return new DownloadError('PROXY_REFUSED', `The SOCKS proxy ${why}.`);
}

function unreachable(target: Address, why: string): DownloadError {
  return new DownloadError('NETWORK', `The SOCKS proxy could not reach ${authorityOf(target)}: ${why}.`);
}

function portBytes({ port }: Address): number[] {
  return [port >> 8, port & 255];
}

function counted(text: string): number[] {
  if (text.length > 255) throw invalidArgument('SOCKS takes names and passwords of at most 255 bytes.');
  return [text.length, ...Buffer.from(text, 'latin1')];
}

/** The proxy's own network is unknown, so IPv4 is preferred: more of them have it. */
async function resolve(host: string): Promise<string> {
  try {
    const found = await lookup(host, { all: true });
    return (found.find(({ family }) => family === 4) ?? found[0])?.address ?? host;
  } catch (cause) {
    throw connectionError(cause, host, 'With socks5h:// or socks4a:// the proxy looks the name up.');
  }
}

/** The byte that follows a reply's version. */
async function answer(wire: Wire, versions: number[], kind: string): Promise<number> {
  const version = (await wire.peek())?.[0];
  if (version === undefined || !versions.includes(version)) {
    throw refused(`does not answer in ${kind}. Check its scheme and port`);
  }
  return (await wire.exactly(2)).readUInt8(1);
}

async function socks4(wire: Wire, { login }: ProxyServer, target: Address, host: string): Promise<void> {
  if (isIP(host) === 6) throw refused('cannot reach an IPv6 address with SOCKS4. Use socks5://');
  const [ip, name] = isIP(host) ? [host, ''] : ['0.0.0.1', `${host}\0`];
  const texts = Buffer.from(`${login?.user ?? ''}\0${name}`, 'latin1');
  wire.write(Buffer.from([4, CONNECT, ...portBytes(target), ...bytesOfIp(ip), ...texts]));
  const code = await answer(wire, [0], 'SOCKS4');
  if (code === SOCKS4_FAILED) throw unreachable(target, 'the request was rejected or failed');
  if (code !== SOCKS4_GRANTED) throw refused('did not accept the user name');
  await wire.exactly(6);
}

async function socks5(wire: Wire, { login }: ProxyServer, target: Address, host: string): Promise<void> {
  wire.write(Buffer.from(login ? [5, 2, NO_LOGIN, PASSWORD] : [5, 1, NO_LOGIN]));
  const method = await answer(wire, [5], 'SOCKS5');
  if (method === PASSWORD && login) {
    wire.write(Buffer.from([1, ...counted(login.user), ...counted(login.password)]));
    if ((await answer(wire, [1, 5], 'SOCKS5')) !== 0) throw refused('did not accept the user and password');
  } else if (method !== NO_LOGIN) {
    throw refused(login ? 'takes no login by password' : 'wants a login. Put user:password@ before its host');
  }

  const address = isIP(host)
    ? [isIP(host) === 4 ? IPV4 : IPV6, ...bytesOfIp(host)]
    : [NAME, ...counted(host)];
  wire.write(Buffer.from([5, CONNECT, 0, ...address, ...portBytes(target)]));
  const code = await answer(wire, [5], 'SOCKS5');
  if (SOCKS5_FAILURES[code]) throw unreachable(target, SOCKS5_FAILURES[code]);
  if (code !== 0) throw refused(`does not allow a connection to ${authorityOf(target)} (reply ${code})`);
  const type = (await wire.exactly(2)).readUInt8(1);
  const length = type === NAME ? (await wire.exactly(1)).readUInt8() : type === IPV6 ? 16 : 4;
  await wire.exactly(length + 2);
}

/** Has the SOCKS proxy at the end of `wire` connect it to `target`. */
export async function openSocksTunnel(wire: Wire, proxy: ProxyServer, target: Address): Promise<void> {
  const resolvesHere = (proxy.kind === 'socks4' || proxy.kind === 'socks5') && !isIP(target.host);
  const host = resolvesHere ? await resolve(target.host) : target.host;
  await (proxy.kind.startsWith('socks4') ? socks4 : socks5)(wire, proxy, target, host);
}
