/// <reference path="./undici.d.ts" />
import type { Socket } from 'node:net';
import type { Dispatcher } from 'undici';
import buildConnector from 'undici/lib/core/connect.js';
import Agent from 'undici/lib/dispatcher/agent.js';
import type { NetworkOptions } from '../options.ts';
import { invalidArgument } from '../settings.ts';
import type { ReadBuffers } from './read-buffers.ts';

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

function directAgent(ca: NetworkOptions['ca'], buffers: ReadBuffers, signal: AbortSignal): Dispatcher {
  const connectSecurely = buildConnector({ ca, signal, timeout: 0, allowH2: false });
  const connectPlainly = (deliver: (chunk: Buffer) => boolean): buildConnector.connector =>
    buildConnector({ onread: buffers.onread(deliver), signal, timeout: 0 });
  return new Agent({
    ...AGENT_OPTIONS,
    connect(target, callback) {
      // TLS hands over one 16 KiB record at a time, so a large buffer would gain nothing there.
      const connect =
        target.protocol === 'https:' ? connectSecurely : connectPlainly((chunk) => socket.push(chunk));
      const socket = connect(target, callback) as unknown as Socket;
      socket.prependListener('error', failOnReset);
    },
  });
}

/** Creates the dispatcher that the options and the proxy variables call for. `signal` ends its sockets. */
export async function createDispatcher(
  { ca, proxy }: NetworkOptions,
  buffers: ReadBuffers,
  signal: AbortSignal,
): Promise<Dispatcher> {
  if (proxy === false) return directAgent(ca, buffers, signal);
  const httpProxy = proxyUrl(proxy ?? variable('http_proxy') ?? variable('all_proxy'));
  const httpsProxy = proxyUrl(proxy ?? variable('https_proxy') ?? variable('all_proxy')) || httpProxy;
  if (!httpsProxy) return directAgent(ca, buffers, signal);

  const { default: EnvHttpProxyAgent } = await import('undici/lib/dispatcher/env-http-proxy-agent.js');
  return new EnvHttpProxyAgent({
    ...AGENT_OPTIONS,
    httpProxy,
    httpsProxy,
    ...(proxy ? { noProxy: '' } : {}),
    // Many proxies refuse CONNECT to port 80, so plain HTTP is forwarded.
    proxyTunnel: false,
    requestTls: { ca, signal },
    proxyTls: { ca, signal },
  });
}
