import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Share } from '@fileferry/provider/node';
import type { ShareFlags } from './flags.ts';

/** An address as it stands in a URL. */
function urlHost(host: string): string {
  return isIPv6(host) ? `[${host}]` : host;
}

/** The link under the address that `--lan --host` chose. */
export function withChosenHost(link: Share, { lan, host, baseUrl }: ShareFlags): Share {
  if (!lan || host === undefined || baseUrl) return link;
  const moved = (url: string): string => Object.assign(new URL(url), { hostname: urlHost(host) }).href;
  return { ...link, url: moved(link.url), namedUrl: moved(link.namedUrl) };
}

/** Who can open the link, when that may not be what its maker expects. */
export function reachOf({ url, port }: Share, { lan, host, baseUrl }: ShareFlags): string | undefined {
  if (baseUrl) return `Have your proxy or tunnel forward ${baseUrl} to port ${port}.`;
  const { hostname } = new URL(url);
  if (/^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname)) {
    return lan && host === undefined
      ? 'This computer is on no network, so only it can open the link.'
      : 'Only this computer can open the link. Add --lan for other devices.';
  }
  if (host !== undefined) return undefined;
  const others = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal, address }) => family === 'IPv4' && !internal && address !== hostname)
    .map(({ address }) => address);
  return others.length > 0
    ? `For another network, choose with --host: ${others.slice(0, 3).join(', ')}`
    : undefined;
}
