import { DownloadError } from '../../errors.ts';
import type { RestartReason } from '../../task.ts';
import { badResponse, cutShort } from '../failures.ts';
import type { Scope } from '../scope.ts';
import { Connection } from './connection.ts';
import { CRAWL_LOOK_MS, CrawlWatch } from './crawl-watch.ts';
import { conditionFor, judgeJoin } from './join.ts';
import type { TransferParts } from './parts.ts';
import { planRanges } from './plan.ts';
import type { Reply } from './ports.ts';
import type { Range } from './ranges.ts';
import { checkSize, receive } from './receive.ts';
import type { RemoteFile } from './remote-file.ts';

/** The lead connection, once it is known what its reply is to do. */
interface Opening {
  lead: Connection;
  reply: Reply;
  isResume: boolean;
}

/**
 * One try at fetching what is missing. A lead connection settles which version of the file is being
 * fetched and asks for everything to its end. Helpers take ranges further on, and each connection stops
 * where it runs into bytes already held, so the lead alone finishes the job when helpers are turned away.
 */
export class Attempt {
  /** Whether it had to throw the held bytes away. */
  restarted = false;
  /** Whether hanging up now would lose nothing. */
  canReconnect = true;
  /** When the server was last heard from. */
  heardAt = performance.now();
  readonly #parts: TransferParts;
  readonly #scope: Scope;
  readonly #connections = new Set<Connection>();
  readonly #running = new Set<Promise<void>>();
  readonly #crawlWatch = new CrawlWatch();
  #slots = 1;
  #canAskForRanges = false;
  #failure: unknown;

  constructor(parts: TransferParts, scope: Scope) {
    this.#parts = parts;
    this.#scope = scope;
  }

  /** Resolves when the store holds the whole file. */
  async run(patienceMs: number): Promise<void> {
    const { settings, store, monitor, trustChecksum } = this.#parts;
    let watching: NodeJS.Timeout | undefined;
    try {
      const { lead, reply, isResume } = await this.#resumeOrBegin(patienceMs);
      if (isResume && this.#isComplete()) return;
      const { size, validator } = store.file ?? reply.file;
      this.canReconnect = reply.offersRanges && (validator !== undefined || trustChecksum);
      this.#canAskForRanges = validator !== undefined || isResume;
      if (store.seekable && size !== undefined && this.#canAskForRanges) this.#slots = settings.connections;
      if (this.#slots > 1) watching = setInterval(() => this.#relieveCrawlers(), CRAWL_LOOK_MS);
      this.#track(lead, this.#receive(lead, reply));
      this.#addHelpers();
      while (this.#running.size > 0) await Promise.all(this.#running);
      this.#scope.throwIfAborted();
      if (!this.#isComplete()) throw this.#failure ?? cutShort(settings.url);
    } finally {
      clearInterval(watching);
      for (const connection of this.#connections) this.#close(connection);
      monitor.stopCounting();
    }
  }

  async #resumeOrBegin(patienceMs: number): Promise<Opening> {
    const { source, store, trustChecksum } = this.#parts;
    const known = store.held.size > 0 ? store.file : undefined;
    let reason: RestartReason | undefined = known && 'unproven';

    if (known && (trustChecksum || (known.validator !== undefined && !store.isForeign))) {
      // With every byte held, the last one is asked for again, to learn whether the file is still current.
      const start = Math.min(store.held.prefix, (known.size ?? Number.POSITIVE_INFINITY) - 1);
      const lead = this.#connect(start, patienceMs);
      // A condition would make an edge with another ETag send everything, though the checksum can do without.
      const reply = await lead.open(source, {
        start,
        validator: trustChecksum ? undefined : conditionFor(known),
      });
      const verdict = judgeJoin(known, reply, start, store, trustChecksum);
      if (verdict === 'proven' || verdict === 'checksum') return this.#resume(lead, reply, known, verdict);
      reason = verdict;
      if (reply.start === 0) return this.#begin(lead, reply, reason);
      this.#close(lead);
    }

    if (reason && !store.seekable) throw cannotResume(reason);
    const lead = this.#connect(0, patienceMs);
    return this.#begin(lead, await lead.open(source, undefined), reason);
  }

  async #resume(
    lead: Connection,
    reply: Reply,
    known: RemoteFile,
    verdict: 'proven' | 'checksum',
  ): Promise<Opening> {
    const { store, monitor } = this.#parts;
    const size = known.size ?? reply.file.size;
    checkSize(this.#parts, size);
    const { name, isNamedByUrl } = known.name === '' || store.isForeign ? reply.file : known;
    const file = { ...known, size, name, isNamedByUrl };
    // The validator no longer speaks for every byte, and a later call may come without the checksum.
    const isNews = verdict === 'checksum' && (store.isForeign || known.validator !== undefined);
    if (isNews) await lead.holdUp(store.revise({ ...file, validator: undefined }));
    else store.file = file;
    const bytes = store.held.size;
    monitor.startCounting({
      bytes,
      total: size,
      resumedFrom: bytes,
      restartReason: monitor.snapshot.restartReason,
    });
    return { lead, reply, isResume: true };
  }

  async #begin(lead: Connection, reply: Reply, reason?: RestartReason): Promise<Opening> {
    const { settings, store, monitor } = this.#parts;
    if (reason && !store.seekable) throw cannotResume(reason);
    if (reply.start !== 0)
      throw badResponse(settings.url, 'sent only part of the file when asked for all of it');
    checkSize(this.#parts, reply.file.size);
    this.restarted = reason !== undefined;
    lead.position = 0;
    await lead.holdUp(store.begin(reply.file));
    const restartReason = reason ?? monitor.snapshot.restartReason;
    monitor.startCounting({ bytes: 0, total: reply.file.size, resumedFrom: 0, restartReason });
    return { lead, reply, isResume: false };
  }

  #addHelpers(): void {
    const { store } = this.#parts;
    const free = this.#slots - this.#connections.size;
    if (free <= 0 || store.file?.size === undefined || this.#scope.aborted) return;
    const cursors = [...this.#connections].map((connection) => connection.position);
    for (const range of planRanges(store.held.gaps(store.file.size), cursors, free)) this.#addHelper(range);
  }

  /** Gives what is left of a slow connection's range to a free slot, as it is too short to divide. */
  #relieveCrawlers(): void {
    const { held, file } = this.#parts.store;
    const bytesLeftFor = ({ position }: Connection): number =>
      Math.min(held.roomAt(position), (file?.size ?? 0) - position);
    for (const crawler of this.#crawlWatch.look(bytesLeftFor)) {
      if (this.#connections.size >= this.#slots || this.#scope.aborted) return;
      this.#crawlWatch.expectLess();
      this.#addHelper([crawler.position, crawler.position + bytesLeftFor(crawler)], crawler);
    }
  }

  #addHelper([start, end]: Range, relieved?: Connection): void {
    const { settings, source, store } = this.#parts;
    const known = store.file as RemoteFile;
    const helper = this.#connect(start, settings.idleTimeoutMs);
    const help = async (): Promise<void> => {
      const reply = await helper.open(source, { start, end, validator: conditionFor(known) });
      const verdict = judgeJoin(known, reply, start, store, known.validator === undefined);
      if (verdict !== 'proven' && verdict !== 'checksum') return;
      // The slow connection goes on until now, since the server might not have allowed another.
      relieved?.close();
      helper.position = relieved?.position ?? start;
      await this.#receive(helper, reply);
    };
    this.#track(helper, help());
  }

  /** Follows a connection to its end, then puts its slot to new use. */
  #track(connection: Connection, work: Promise<void>): void {
    const from = connection.position;
    this.#crawlWatch.add(connection);
    const running = work
      .catch((error) => {
        if (!connection.scope.aborted || error instanceof DownloadError) this.#failure = error;
        // Replacing a lone connection is for a retry, with its backoff.
        if (this.#slots === 1) this.#slots = 0;
      })
      .then(() => {
        // A connection that got nowhere, and was not overtaken, means that the server allows fewer of them.
        if (connection.position === from && this.#parts.store.held.roomAt(from) > 0) this.#slots--;
        this.#close(connection);
        this.#running.delete(running);
        if (this.#isComplete()) for (const other of this.#connections) other.close();
        else if (this.#canAskForRanges) this.#addHelpers();
      });
    this.#running.add(running);
  }

  #receive(connection: Connection, reply: Reply): Promise<void> {
    return receive(this.#parts, connection, reply, this.#scope, () => {
      this.heardAt = performance.now();
    });
  }

  #isComplete(): boolean {
    return this.#parts.store.held.size === this.#parts.store.file?.size;
  }

  #connect(position: number, timeoutMs: number): Connection {
    const connection = new Connection(position, this.#parts.settings.url, timeoutMs, this.#scope);
    this.#connections.add(connection);
    return connection;
  }

  #close(connection: Connection): void {
    connection.close();
    this.#connections.delete(connection);
    this.#crawlWatch.remove(connection);
  }
}

function cannotResume(reason: RestartReason): DownloadError {
  const why =
    reason === 'changed' ? 'the file changed on the server' : 'the server cannot continue it safely';
  return new DownloadError(
    'CANNOT_RESUME',
    `The download was interrupted and ${why}. A stream cannot start again, so download to a file instead.`,
  );
}
