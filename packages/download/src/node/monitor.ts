import { createProgressMeter, type ProgressMeter } from '@fileferry/streams';
import type { DownloadSnapshot } from '../task.ts';
import { Listeners } from './listeners.ts';

const FIRST_SNAPSHOT: DownloadSnapshot = {
  status: 'running',
  bytes: 0,
  total: undefined,
  bytesPerSecond: 0,
  etaMs: undefined,
  resumedFrom: 0,
  restartReason: undefined,
  error: undefined,
};

/** Keeps a download's snapshot and tells its subscribers. */
export class Monitor {
  readonly listeners = new Listeners<DownloadSnapshot>();
  #snapshot = FIRST_SNAPSHOT;
  #meter: ProgressMeter | undefined;

  get snapshot(): DownloadSnapshot {
    return this.#snapshot;
  }

  update(changes: Partial<DownloadSnapshot>): void {
    // Adding to a spread copy is many times slower in V8, which shows with many small files.
    const next = Object.assign({}, this.#snapshot, changes);
    if (next.status !== 'running')
      Object.assign(next, { bytesPerSecond: 0, etaMs: next.status === 'done' ? 0 : undefined });
    this.#snapshot = next;
    this.listeners.emit(() => this.#snapshot);
  }

  /** Starts measuring a try that begins with `bytes` already held. */
  startCounting(start: Pick<DownloadSnapshot, 'bytes' | 'total' | 'resumedFrom' | 'restartReason'>): void {
    this.stopCounting();
    this.#meter = createProgressMeter({
      total: start.total,
      initialBytes: start.bytes,
      onProgress: ({ bytes, total, bytesPerSecond, etaMs }) =>
        this.update({ bytes, total, bytesPerSecond, etaMs }),
    });
    this.update(start);
  }

  count(bytes: number): void {
    this.#meter?.add(bytes);
  }

  stopCounting(): void {
    this.#meter?.stop();
    this.#meter = undefined;
  }
}
