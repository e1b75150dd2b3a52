import type { Dispatcher } from 'undici';
import { checkOption, hasMethod } from './arguments.ts';
import { createDispatcher } from './http/dispatcher.ts';
import { ReadBuffers } from './http/read-buffers.ts';
import { httpSource } from './http/source.ts';
import type { NetworkOptions } from './options.ts';
import { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import type { Source } from './transfer/ports.ts';

function isPem(value: unknown): boolean {
  return [value]
    .flat()
    .every((pem) => (typeof pem === 'string' || Buffer.isBuffer(pem)) && pem.includes('-----BEGIN'));
}

/** The connections of one download, or of a whole queue. A protocol's code is loaded when first needed. */
export class Network {
  readonly buffers = new ReadBuffers();
  readonly #options: NetworkOptions;
  readonly #sockets = new Scope();
  #ownDispatcher: Promise<Dispatcher> | undefined;

  constructor(options: NetworkOptions) {
    const { ca, proxy, dispatcher } = options;
    checkOption('ca', ca, isPem, "certificates in PEM: a file's content, not its path");
    checkOption('proxy', proxy, (url) => url === false || typeof url === 'string', 'a URL or false');
    checkOption('dispatcher', dispatcher, (agent) => hasMethod(agent, 'dispatch'), 'an undici dispatcher');
    this.#options = options;
  }

  async sourceFor(settings: Settings): Promise<Source> {
    const { ca, dispatcher } = this.#options;
    if (settings.url.protocol.startsWith('ftp')) {
      const { ftpSource } = await import('./ftp/source.ts');
      return ftpSource(settings.url, ca);
    }
    if (dispatcher) return httpSource(dispatcher as Dispatcher, settings);
    this.#ownDispatcher ??= createDispatcher(this.#options, this.buffers, this.#sockets.signal);
    return httpSource(await this.#ownDispatcher, settings);
  }

  async close(): Promise<void> {
    const dispatcher = await this.#ownDispatcher?.catch(() => undefined);
    const destroyed = dispatcher?.destroy();
    // The dispatcher does not know of sockets that are still connecting.
    this.#sockets.close();
    await destroyed;
  }
}
