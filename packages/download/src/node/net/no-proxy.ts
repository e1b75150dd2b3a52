import { isIP } from 'node:net';
import { type Address, bytesOfIp } from './address.ts';

const WITH_PORT = /^(\[.*\]|[^:]*):(\d+)$/;

function isInBlock(ip: string, block: string): boolean {
  const [base = '', length] = block.replace(/[[\]]/g, '').split('/');
  if (isIP(base) !== isIP(ip)) return false;
  const allBits = isIP(ip) === 4 ? 32 : 128;
  const bits = length === undefined ? allBits : Number.parseInt(length, 10);
  if (!(bits >= 0 && bits <= allBits)) return false;
  const prefixOf = (text: string): bigint =>
    BigInt(`0x${bytesOfIp(text).toString('hex')}`) >> BigInt(allBits - bits);
  return prefixOf(ip) === prefixOf(base);
}

function isInDomain(host: string, domain: string): boolean {
  const suffix = domain.replace(/^\*?\.|\.$/g, '');
  return suffix !== '' && `.${host.replace(/\.$/, '')}`.endsWith(`.${suffix}`);
}

/**
 * Whether a `no_proxy` list exempts a server. As for curl, a name covers its subdomains, an address may be a
 * CIDR block, and `*` alone covers all. Beyond curl, `*.name`, `[address]` and `:port` are understood.
 */
export function isExempt({ host, port }: Address, list: string): boolean {
  if (list.trim() === '*') return true;
  const matches = isIP(host) ? isInBlock : isInDomain;
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [, pattern = entry, onlyPort = port] = WITH_PORT.exec(entry) ?? [];
      return Number(onlyPort) === port && matches(host.toLowerCase(), pattern);
    });
}
