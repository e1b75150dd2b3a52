import { DownloadError } from '../../error.ts';
import type { DownloadTask } from '../../task.ts';
import { createTask } from '../create-task.ts';
import { Network } from '../network.ts';
import { resolveSettings, type Settings, toLimiter } from '../settings.ts';
import { discardPartial, downloadToFile } from '../store/to-file.ts';
import type { Entry } from './entry.ts';
import type { Credentials, QueueOptions } from './types.ts';

/** Runs a queue's downloads over the connections and the rate limit that they share. */
export class Runner {
  readonly #network: Network;
  readonly #limiter: Settings['limiter'];
  readonly #authorize: QueueOptions['authorize'];

  constructor(options: QueueOptions) {
    this.#network = new Network(options);
    this.#limiter = toLimiter(options.rateLimit);
    this.#authorize = options.authorize;
  }

  start(entry: Entry): DownloadTask {
    const { tidying } = entry;
    return createTask(async (controls) => {
      await tidying;
      const credentials = entry.credentials ?? (await controls.scope.race(this.#askFor(entry)));
      const settings = this.#settingsFor(entry, credentials);
      return downloadToFile({ ...controls, settings, network: this.#network }, entry.options);
    });
  }

  /** Deletes the partial file of an entry that is not running. */
  async discard(entry: Entry): Promise<void> {
    await discardPartial(this.#settingsFor(entry, {}), entry.options);
  }

  close(): Promise<void> {
    return this.#network.close();
  }

  #settingsFor({ item, options, hasSecrets }: Entry, { url = item.url, headers }: Credentials): Settings {
    const settings = resolveSettings(url, { ...options, headers: { ...options.headers, ...headers } });
    // Known by its item, the partial file is found again under a newly signed URL.
    return { ...settings, identity: hasSecrets ? item.id : item.url, limiter: this.#limiter };
  }

  /** Without its credentials a server may well answer 200 with a login page, so that is never tried. */
  async #askFor({ item, hasSecrets }: Entry): Promise<Credentials> {
    if (!hasSecrets) return {};
    let cause: unknown;
    try {
      const credentials = await this.#authorize?.(item);
      if (credentials) return credentials;
    } catch (error) {
      cause = error;
    }
    const message = `${item.url} needs credentials, which are never stored. Supply them, or add it again.`;
    throw new DownloadError('CREDENTIALS_NEEDED', message, { cause });
  }
}
