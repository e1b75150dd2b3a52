import { DownloadError } from '../../errors.ts';
import type { RestartReason } from '../../task.ts';
import { badResponse, cutShort, tooLarge } from '../failures.ts';
import type { Monitor } from '../monitor.ts';
import type { Scope } from '../scope.ts';
import type { Settings } from '../settings.ts';
import { Connection } from './connection.ts';
import type { PauseSwitch } from './pause-switch.ts';
import { planRanges } from './plan.ts';
import type { Reply, Source, Store } from './ports.ts';
import type { Range } from './ranges.ts';
import { compareFiles, type RemoteFile } from './remote-file.ts';

/** A rate-limited chunk is cut into this many slices a second, so that progress stays smooth. */
const SLICES_PER_SECOND = 20;

/** What a transfer works with. */
export interface TransferParts {
  settings: Settings;
  source: Source;
  store: Store;
  monitor: Monitor;
  pauseSwitch: PauseSwitch;
  /** Whether a checksum will catch a wrong join, so that bytes may be joined without other proof. */
  trustChecksum: boolean;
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
  #slots = 1;
  #failure: unknown;

  constructor(parts: TransferParts, scope: Scope) {
    this.#parts = parts;
    this.#scope = scope;
  }

  /** Resolves when the store holds the whole file. */
  async run(patienceMs: number): Promise<void> {
    const { settings, store, monitor } = this.#parts;
    try {
      const { lead, reply } = await this.#resumeOrBegin(patienceMs);
      const { size, validator } = store.file ?? reply.file;
      this.canReconnect = reply.offersRanges && validator !== undefined;
      if (store.seekable && size !== undefined && validator !== undefined) this.#slots = settings.connections;
      this.#track(lead, this.#receive(lead, reply));
      this.#addHelpers();
      while (this.#running.size > 0) await Promise.all(this.#running);
      this.#scope.throwIfAborted();
      if (!this.#isComplete()) throw this.#failure ?? cutShort(settings.url);
    } finally {
      for (const connection of this.#connections) this.#close(connection);
      monitor.stopCounting();
    }
  }

  async #resumeOrBegin(patienceMs: number): Promise<{ lead: Connection; reply: Reply }> {
    const { source, store, monitor, trustChecksum } = this.#parts;
    const known = store.held.size > 0 ? store.file : undefined;
    let reason: RestartReason | undefined = known && 'unproven';

    if (known && (known.validator !== undefined || trustChecksum)) {
      // With every byte held, the last one is asked for again, to learn whether the file is still current.
      const start = Math.min(store.held.prefix, (known.size ?? Number.POSITIVE_INFINITY) - 1);
      const lead = this.#connect(start, patienceMs);
      const reply = await lead.open(source, { start, validator: known.validator });
      reason = this.#objection(known, reply, start);
      if (reason === undefined) {
        store.file = { ...known, size: known.size ?? reply.file.size };
        this.#checkSize(store.file.size);
        const bytes = store.held.size;
        const { restartReason } = monitor.snapshot;
        monitor.startCounting({ bytes, total: store.file.size, resumedFrom: bytes, restartReason });
        return { lead, reply };
      }
      if (reply.start === 0) return this.#begin(lead, reply, reason);
      this.#close(lead);
    }

    if (reason && !store.seekable) throw cannotResume(reason);
    const lead = this.#connect(0, patienceMs);
    return this.#begin(lead, await lead.open(source, undefined), reason);
  }

  /** Why `reply` cannot continue `known` at `position`, if it cannot. */
  #objection(known: RemoteFile, reply: Reply, position: number): RestartReason | undefined {
    const { store, trustChecksum } = this.#parts;
    const verdict = compareFiles(known, reply.file);
    if (verdict === 'changed') return verdict;
    if (reply.start === undefined || reply.start > position) return 'no-ranges';
    // Bytes stored under a validator stay proven, as a later call may come without the checksum.
    if (verdict === 'unproven' && !(trustChecksum && known.validator === undefined)) return verdict;
    // A file starts afresh from a whole reply. A stream cannot, so it skips what it has already had.
    const isWhole = reply.start === 0 && position > 0;
    if (isWhole) return store.seekable ? 'no-ranges' : undefined;
    return (known.size ?? reply.file.size) === undefined && reply.end !== undefined ? 'no-ranges' : undefined;
  }

  async #begin(
    lead: Connection,
    reply: Reply,
    reason?: RestartReason,
  ): Promise<{ lead: Connection; reply: Reply }> {
    const { settings, store, monitor } = this.#parts;
    if (reason && !store.seekable) throw cannotResume(reason);
    if (reply.start !== 0)
      throw badResponse(settings.url, 'sent only part of the file when asked for all of it');
    this.#checkSize(reply.file.size);
    this.restarted = reason !== undefined;
    lead.position = 0;
    await lead.holdUp(store.begin(reply.file));
    const restartReason = reason ?? monitor.snapshot.restartReason;
    monitor.startCounting({ bytes: 0, total: reply.file.size, resumedFrom: 0, restartReason });
    return { lead, reply };
  }

  #addHelpers(): void {
    const { settings, store } = this.#parts;
    const free = this.#slots - this.#connections.size;
    const known = store.file;
    if (free <= 0 || known?.size === undefined || this.#scope.aborted) return;
    const cursors = [...this.#connections].map((connection) => connection.position);
    for (const range of planRanges(store.held.gaps(known.size), cursors, free)) {
      const helper = this.#connect(range[0], settings.idleTimeoutMs);
      this.#track(helper, this.#help(helper, known, range));
    }
  }

  async #help(helper: Connection, known: RemoteFile, [start, end]: Range): Promise<void> {
    const reply = await helper.open(this.#parts.source, { start, end, validator: known.validator });
    if (this.#objection(known, reply, start) === undefined) await this.#receive(helper, reply);
  }

  /** Follows a connection to its end, then puts its slot to new use. */
  #track(connection: Connection, work: Promise<void>): void {
    const from = connection.position;
    const running = work
      .catch((error) => {
        if (!connection.scope.aborted || error instanceof DownloadError) this.#failure = error;
        // Replacing a lone connection is for a retry, with its backoff.
        if (this.#slots === 1) this.#slots = 0;
      })
      .then(() => {
        // A connection that got nowhere means that the server allows fewer of them.
        if (connection.position === from) this.#slots--;
        this.#close(connection);
        this.#running.delete(running);
        if (this.#isComplete()) for (const other of this.#connections) other.close();
        else if (this.#parts.store.file?.validator !== undefined) this.#addHelpers();
      });
    this.#running.add(running);
  }

  /** Writes the wanted part of a body to the store. */
  async #receive(connection: Connection, reply: Reply): Promise<void> {
    const { settings, store } = this.#parts;
    const end = reply.end ?? store.file?.size;
    let offset = reply.start ?? 0;
    for await (const chunk of reply.body) {
      connection.allowSilence(settings.idleTimeoutMs);
      const wanted = chunk.subarray(Math.max(0, connection.position - offset));
      offset += chunk.length;
      this.#checkSize(offset);
      if (offset > (end ?? offset)) {
        // What it sent before is suspect too, so no other connection may finish around it.
        this.#scope.abort(badResponse(settings.url, 'sent more bytes than it announced'));
      }
      const hasRoom = await this.#accept(connection, wanted);
      this.heardAt = performance.now();
      if (!hasRoom) return;
    }
    if (end !== undefined && offset < end) throw cutShort(settings.url);
    if (store.file && end === undefined) store.file = { ...store.file, size: offset };
  }

  /** Returns false when the connection has run into bytes that are already held. */
  async #accept(connection: Connection, chunk: Buffer): Promise<boolean> {
    const { settings, store, monitor, pauseSwitch } = this.#parts;
    const { limiter } = settings;
    const { scope } = connection;
    const sliceBytes = limiter ? Math.ceil(limiter.bytesPerSecond / SLICES_PER_SECOND) : chunk.length;
    for (let at = 0; at < chunk.length; at += sliceBytes) {
      const length = Math.min(sliceBytes, chunk.length - at);
      if (limiter) await connection.holdUp(limiter.take(length, scope.signal));
      if (pauseSwitch.isPaused) await connection.holdUp(pauseSwitch.untilResumed(scope));
      scope.throwIfAborted();

      const taken = Math.min(length, store.held.roomAt(connection.position));
      if (taken === 0) return false;
      const drained = store.write(connection.position, chunk.subarray(at, at + taken));
      connection.position += taken;
      monitor.count(taken);
      if (drained) await connection.holdUp(scope.race(drained));
      if (taken < length) return false;
    }
    return true;
  }

  #isComplete(): boolean {
    return this.#parts.store.held.size === this.#parts.store.file?.size;
  }

  #checkSize(size = 0): void {
    const { maxBytes } = this.#parts.settings;
    if (size > maxBytes) throw tooLarge(maxBytes);
  }

  #connect(position: number, timeoutMs: number): Connection {
    const connection = new Connection(position, this.#parts.settings.url, timeoutMs, this.#scope);
    this.#connections.add(connection);
    return connection;
  }

  #close(connection: Connection): void {
    connection.close();
    this.#connections.delete(connection);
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
