import { DownloadError } from '../../errors.ts';
import type { DownloadTask } from '../../task.ts';
import { createTask } from '../create-task.ts';
import { Network } from '../network.ts';
import { checkHeaders, resolveSettings, type Settings, toLimiter } from '../settings.ts';
import { discardPartial, downloadToFile } from '../store/to-file.ts';
import { describeUrl, parseUrl } from '../url.ts';
import type { Entry } from './entry.ts';
import type { Credentials, QueueOptions } from './types.ts';

/** Runs a queue's downloads over the connections and the rate limit that they share. */
export class Runner {
  readonly #network: Network;
  readonly #limiter: Settings['limiter'];
  readonly #authorize: QueueOptions['authorize'];
  readonly #isStored: boolean;
  readonly #claimedUrls = new Set<string>();

  constructor(options: QueueOptions) {
    this.#network = new Network(options);
    this.#limiter = toLimiter(options.rateLimit);
    this.#authorize = options.authorize;
    this.#isStored = options.file !== undefined;
  }

  start(entry: Entry, onName: (name: string) => void): DownloadTask {
    const { tidying } = entry;
    return createTask(async (controls) => {
      if (tidying) await tidying;
      const credentials = entry.credentials ?? (await controls.scope.race(this.#askFor(entry)));
      const settings = this.#settingsFor(entry, credentials);
      const job = { settings, network: this.#network, onName, ...controls };
      return downloadToFile(job, entry.options);
    });
  }

  /** Deletes the partial file of an entry that is not running. */
  async discard(entry: Entry): Promise<void> {
    await discardPartial(this.#settingsFor(entry, {}), entry.options);
  }

  close(): void {
    this.#network.close();
  }

  #settingsFor(entry: Entry, { url = entry.item.url, headers }: Credentials): Settings {
    const { options } = entry;
    const settings = resolveSettings(url, options);
    entry.identity ??= this.#identityOf(entry);
    settings.identity = entry.identity;
    settings.limiter = this.#limiter;
    Object.assign(settings.headers, checkHeaders(headers));
    return settings;
  }

  /**
   * Known by its id, a partial file is found again under a newly signed URL, and one URL can be queued
   * twice. Ids that are not stored die with the process, so then the URL serves where it can.
   */
  #identityOf({ item, credentials }: Entry): string {
    const url = credentials?.url ?? item.url;
    if (this.#isStored || this.#claimedUrls.has(url)) return item.id;
    this.#claimedUrls.add(url);
    return url;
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
    const message = `${describeUrl(parseUrl(item.url))} needs credentials, which are never stored. Supply them, or add it again.`;
    throw new DownloadError('CREDENTIALS_NEEDED', message, { cause });
  }
}
