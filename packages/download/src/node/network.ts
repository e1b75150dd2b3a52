import { checkOption, hasMethod } from './arguments.ts';
import { HttpClient } from './http/client.ts';
import { httpSource } from './http/source.ts';
import { Dialer } from './net/dialer.ts';
import { chooseProxy, type ProxyServer, speaksHttp } from './net/proxy-choice.ts';
import { ReadBuffers } from './net/read-buffers.ts';
import { readAuthorities } from './net/trust.ts';
import type { HttpDispatcher, NetworkOptions } from './options.ts';
import type { Settings } from './settings.ts';
import type { Source } from './transfer/ports.ts';

/** The connections of one download, or of a whole queue. */
export class Network {
  readonly buffers = new ReadBuffers();
  readonly #dispatcher: HttpDispatcher | undefined;
  readonly #proxyFor: (url: URL) => ProxyServer | undefined;
  readonly #dialer: Dialer;
  readonly #http: HttpClient;

  constructor({ ca, proxy, noProxy, dispatcher }: NetworkOptions) {
    checkOption('proxy', proxy, (url) => url === false || typeof url === 'string', 'a URL or false');
    checkOption('noProxy', noProxy, (list) => typeof list === 'string', 'hosts with commas between them');
    checkOption('dispatcher', dispatcher, (agent) => hasMethod(agent, 'dispatch'), 'an undici dispatcher');
    this.#dispatcher = dispatcher;
    this.#proxyFor = (url) => chooseProxy(url, proxy, noProxy);
    this.#dialer = new Dialer(this.buffers, readAuthorities(ca));
    this.#http = new HttpClient(this.#dialer, this.#proxyFor);
  }

  async sourceFor(settings: Settings): Promise<Source> {
    const { url } = settings;
    const isFtp = url.protocol.startsWith('ftp');
    if (this.#dispatcher && !isFtp) {
      const { getThrough } = await import('./http/dispatcher.ts');
      return httpSource(getThrough(this.#dispatcher), settings);
    }
    const proxy = isFtp ? this.#proxyFor(url) : undefined;
    // An HTTP proxy fetches a plain FTP URL itself, and answers in HTTP.
    const isHttp = !isFtp || (url.protocol === 'ftp:' && proxy && speaksHttp(proxy));
    if (isHttp) return httpSource(this.#http.get, settings);
    const { ftpSource } = await import('./ftp/source.ts');
    return ftpSource({ url, proxy, dialer: this.#dialer }, settings.idleTimeoutMs);
  }

  close(): void {
    this.#http.close();
  }
}
