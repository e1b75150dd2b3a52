import type { Socket } from 'node:net';
import type { buildConnector, Dispatcher } from 'undici';
import { invalidArgument } from '../arguments.ts';
import type { NetworkOptions } from '../options.ts';
import type { ReadBuffers } from './read-buffers.ts';
import { loadDirect, loadProxyAgent } from './undici/load.ts';

/** Each download times its own connections, so undici's timers are off. */
const AGENT_OPTIONS = { allowH2: false, headersTimeout: 0, bodyTimeout: 0 };

function variable(name: string): string | undefined {
  return process.env[name] || process.env[name.toUpperCase()] || undefined;
}

function proxyUrl(text: string | undefined): string {
  if (text === undefined) return '';
  const url = URL.parse(text.includes('://') ? text : `http://${text}`);
  if (url && /^(https?|socks5?):$/.test(url.protocol)) return url.href;
  throw invalidArgument(
    'The proxy must be an http://, https:// or socks5:// URL. Check the proxy variables too.',
  );
}

/** undici takes ECONNRESET for the proper end of a body that has no length, though bytes may be missing. */
function failOnReset(error: NodeJS.ErrnoException): void {
  if (error.code === 'ECONNRESET') error.code = 'CONNECTION_RESET';
}

/** Opens the sockets that go straight to a server. */
function directConnector(
  build: typeof buildConnector,
  ca: NetworkOptions['ca'],
  buffers: ReadBuffers,
  signal: AbortSignal,
): buildConnector.connector {
  const connectSecurely = build({ ca, signal, timeout: 0, allowH2: false });
  return (target, callback) => {
    let socket: Socket | null = null;
    // TLS hands over one 16 KiB record at a time, so a large buffer would gain nothing there.
    const connect =
      target.protocol === 'https:'
        ? connectSecurely
        : build({ onread: buffers.onread((chunk) => socket?.push(chunk) ?? false), signal, timeout: 0 });
    connect(target, (...outcome) => {
      socket = outcome[1];
      socket?.prependListener('error', failOnReset);
      callback(...outcome);
    });
  };
}

/** Creates the dispatcher that the options and the proxy variables call for. `signal` ends its sockets. */
export async function createDispatcher(
  { ca, proxy }: NetworkOptions,
  buffers: ReadBuffers,
  signal: AbortSignal,
): Promise<Dispatcher> {
  const proxyFor = (name: string): string =>
    proxy === false ? '' : proxyUrl(proxy ?? variable(name) ?? variable('all_proxy'));
  const httpProxy = proxyFor('http_proxy');
  const httpsProxy = proxyFor('https_proxy') || httpProxy;
  const undici = await loadDirect();
  const options = { ...AGENT_OPTIONS, connect: directConnector(undici.buildConnector, ca, buffers, signal) };
  if (!httpsProxy) return new undici.Agent(options);

  const ProxyAgent = await loadProxyAgent();
  return new ProxyAgent({
    ...options,
    httpProxy,
    httpsProxy,
    ...(proxy ? { noProxy: '' } : {}),
    // Many proxies refuse CONNECT to port 80, so plain HTTP is forwarded.
    proxyTunnel: false,
    requestTls: { ca, signal },
    proxyTls: { ca, signal },
  });
}
