import { badResponse, connectionError, cutShort } from '../failures.ts';
import { addressOf } from '../net/address.ts';
import type { Dialer } from '../net/dialer.ts';
import { type ProxyServer, speaksHttp } from '../net/proxy-choice.ts';
import type { Wire } from '../net/wire.ts';
import type { Scope } from '../scope.ts';
import { readBody, settleFraming } from './framing.ts';
import { formatRequest, type Head, readHead, Unreadable } from './head.ts';
import { IdleWires } from './idle-wires.ts';
import { type HttpGet, type HttpResponse, headerItems } from './response.ts';
import { proxyHeaders, proxyRefusal } from './tunnel.ts';

/** One GET, and how it travels. */
interface Request {
  url: URL;
  text: string;
  /** Requests with the same route can follow each other on one connection. */
  route: string;
  /** The proxy that is sent the request itself, and not asked for a tunnel. */
  forwarder: ProxyServer | undefined;
  scope: Scope;
}

function staysOpen({ version, headers }: Head): boolean {
  const options = [...headerItems(headers, 'connection'), ...headerItems(headers, 'proxy-connection')];
  return !options.includes('close') && (version === '1.1' || options.includes('keep-alive'));
}

/**
 * HTTP/1.1, for GET alone. Node's parser and undici's refuse replies that curl and browsers take, and neither
 * lets a TLS socket read into the buffer that is then written to disk.
 */
export class HttpClient {
  readonly #dialer: Dialer;
  readonly #proxyFor: (url: URL) => ProxyServer | undefined;
  readonly #idle = new IdleWires();

  constructor(dialer: Dialer, proxyFor: (url: URL) => ProxyServer | undefined) {
    this.#dialer = dialer;
    this.#proxyFor = proxyFor;
  }

  readonly get: HttpGet = async (url, given, scope) => {
    scope.throwIfAborted();
    const proxy = this.#proxyFor(url);
    const isSecure = url.protocol === 'https:';
    // Many proxies refuse CONNECT to port 80, so only HTTPS is tunnelled.
    const forwarder = proxy && speaksHttp(proxy) && !isSecure ? proxy : undefined;
    const headers = { host: url.host, ...given, ...(forwarder && proxyHeaders(forwarder)) };
    const path = url.pathname + url.search;
    // A proxy that fetches by FTP takes the login from the URL.
    const target = !forwarder ? path : url.protocol === 'ftp:' ? url.href : url.origin + path;
    const route = JSON.stringify([url.origin, headers.host, proxy]);
    const request = { url, text: formatRequest('GET', target, headers), route, forwarder, scope };

    const idle = this.#idle.take(route);
    const response = idle && (await this.#exchange(idle, request, true));
    if (response) return response;
    // A caller's own Host header names the certificate too.
    const secureAs = isSecure ? addressOf(URL.parse(`https://${headers.host}`) ?? url).host : undefined;
    const wire = await (forwarder
      ? this.#dialer.openProxy(forwarder, scope)
      : this.#dialer.open(addressOf(url), proxy, scope, secureAs));
    return (await this.#exchange(wire, request, false)) as HttpResponse;
  };

  close(): void {
    this.#idle.close();
  }

  /** Gives undefined when a reused connection turns out to be of no more use. */
  async #exchange(wire: Wire, request: Request, isReused: boolean): Promise<HttpResponse | undefined> {
    const { url, forwarder, scope } = request;
    const leaveScope = scope.onAbort(() => wire.close(scope.reason));
    try {
      wire.write(request.text);
      const head = await readHead(wire);
      if (forwarder && head.status === 407) throw proxyRefusal(head, forwarder, addressOf(url));
      return this.#respond(wire, head, request, leaveScope);
    } catch (cause) {
      wire.close();
      scope.throwIfAborted();
      if (isReused) return undefined;
      if (cause instanceof Unreadable) throw badResponse(url, cause.message, cause);
      throw connectionError(cause, forwarder ? `${url.host} through the proxy` : url.host);
    }
  }

  #respond(wire: Wire, head: Head, { url, route, scope }: Request, leaveScope: () => void): HttpResponse {
    const framing = settleFraming(head);
    const release = (): void => {
      leaveScope();
      if (wire.isOpen && staysOpen(head)) this.#idle.put(route, wire);
      else wire.close();
    };
    async function* body(): AsyncGenerator<Buffer> {
      try {
        yield* readBody(wire, framing, release);
      } catch (cause) {
        scope.throwIfAborted();
        throw cause instanceof Unreadable ? badResponse(url, cause.message, cause) : cutShort(url, cause);
      }
    }
    async function discard(): Promise<void> {
      if (framing !== wire.buffered) return wire.close();
      await wire.exactly(framing);
      release();
    }
    return { url, status: head.status, headers: head.headers, body: body(), discard };
  }
}
