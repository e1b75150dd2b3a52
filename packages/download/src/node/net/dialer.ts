import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectSecurely, type DetailedPeerCertificate, type TLSSocket } from 'node:tls';
import { codeOf, connectionError, noAnswer } from '../failures.ts';
import { openHttpTunnel } from '../http/tunnel.ts';
import type { Scope } from '../scope.ts';
import { type Address, authorityOf } from './address.ts';
import { type ProxyServer, speaksHttp } from './proxy-choice.ts';
import type { ReadBuffers } from './read-buffers.ts';
import { openSocksTunnel } from './socks.ts';
import { tlsFailure } from './tls-failure.ts';
import { createTrust, type Trust } from './trust.ts';
import { Wire } from './wire.ts';

/** Bun and Deno take `onread` without doing all that it promises. */
const HAS_ONREAD = !process.versions.bun && !process.versions.deno;
/** Node gives up on each of a host's addresses after 250 ms, which is less than a long round trip. */
const SOCKET_OPTIONS = { noDelay: true, autoSelectFamilyAttemptTimeout: 2000 };

/** What a TLS handshake is to prove. */
interface Handshake {
  /** The name or address that the certificate must be for. */
  name: string;
  /** An earlier session to continue. */
  session?: Buffer | undefined;
  /** How messages name the other side. */
  label: string;
}

/** Opens connections, straight or through a proxy. Until one is handed over, aborting `scope` ends it. */
export class Dialer {
  readonly #buffers: ReadBuffers;
  readonly #authorities: string[] | undefined;
  #trust: Trust | undefined;

  constructor(buffers: ReadBuffers, authorities: string[] | undefined) {
    this.#buffers = buffers;
    this.#authorities = authorities;
  }

  /** A connection to `target`, with TLS for the name `secureAs` if there is one. */
  async open(
    target: Address,
    proxy: ProxyServer | undefined,
    scope: Scope,
    secureAs?: string,
  ): Promise<Wire> {
    const label = authorityOf(target);
    if (!proxy) {
      if (secureAs === undefined) return this.#plain(target, label, scope);
      return this.#secure(target, { name: secureAs, label }, scope);
    }
    const wire = await this.openProxy(proxy, scope);
    const tunnel = (speaksHttp(proxy) ? openHttpTunnel : openSocksTunnel)(wire, proxy, target);
    await establish(wire, tunnel, scope, `${label} through the proxy`);
    return secureAs === undefined ? wire : this.startTls(wire, { name: secureAs, label }, scope);
  }

  /** A connection to the proxy itself. */
  async openProxy(proxy: ProxyServer, scope: Scope): Promise<Wire> {
    const { kind, host, path } = proxy;
    const [port = 0, ...ports] = proxy.ports;
    const label = `the proxy ${path ?? authorityOf({ host, port })}`;
    try {
      if (kind === 'https') return await this.#secure({ host, port }, { name: host, label }, scope);
      return await this.#plain(path === undefined ? { host, port } : { path }, label, scope);
    } catch (error) {
      if (ports.length === 0 || codeOf((error as Error).cause) !== 'ECONNREFUSED') throw error;
      return this.openProxy({ ...proxy, ports }, scope);
    }
  }

  /** Begins TLS on an open connection. The returned wire takes its place. */
  startTls(wire: Wire, handshake: Handshake, scope: Scope): Promise<Wire<TLSSocket>> {
    return this.#secure({ socket: wire.detach() }, handshake, scope);
  }

  async #plain(place: Address | { path: string }, label: string, scope: Scope): Promise<Wire> {
    const wire = new Wire(this.#buffers, (onread) =>
      connect({ ...SOCKET_OPTIONS, ...place, ...(HAS_ONREAD ? { onread } : {}) }),
    );
    await establish(wire, once(wire.socket, 'connect'), scope, label);
    return wire;
  }

  async #secure(
    place: Address | { socket: Socket },
    { name, session, label }: Handshake,
    scope: Scope,
  ): Promise<Wire<TLSSocket>> {
    this.#trust ??= createTrust(this.#authorities);
    const { context: secureContext, note } = this.#trust;
    const servername = isIP(name) ? undefined : name;
    const options = { ...SOCKET_OPTIONS, host: name, ...place, servername, session, secureContext };
    const wire = new Wire(this.#buffers, (onread) =>
      connectSecurely({ ...options, ...(HAS_ONREAD && 'port' in place ? { onread } : {}) }),
    );
    // By the time that a refusal is reported, the socket has forgotten the certificates.
    let leaf: DetailedPeerCertificate | undefined;
    wire.socket.prependOnceListener('secure', () => {
      leaf = wire.socket.getPeerCertificate(true);
    });
    const explain = (cause: unknown): Error | undefined => tlsFailure(cause, label, leaf, note);
    await establish(wire, once(wire.socket, 'secureConnect'), scope, label, explain);
    return wire;
  }
}

/** Waits for a step in setting `wire` up, and hangs up unless it succeeds. */
async function establish(
  wire: Wire,
  step: Promise<unknown>,
  scope: Scope,
  label: string,
  explain?: (cause: unknown) => Error | undefined,
): Promise<void> {
  try {
    await scope.race(step);
  } catch (cause) {
    wire.close();
    // Only here is it known whether the server or a proxy was silent.
    if (codeOf(scope.reason) === 'TIMEOUT') throw noAnswer(label);
    scope.throwIfAborted();
    throw explain?.(cause) ?? connectionError(cause, label);
  }
}
