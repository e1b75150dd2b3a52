import { createProgressMeter, type Progress, type ProgressMeter } from '@fileferry/streams';
import type { NearbyError } from './errors.ts';
import { createObservable, type Observable } from './observable.ts';
import type { Peer } from './peer.ts';
import type { FileInfo, FileStatus, TransferStatus } from './transfer.ts';

/** Keeps the observable status of one transfer, in either direction. Files are known by object identity. */
export interface TransferTracker {
  readonly status: Observable<TransferStatus>;
  offer(peer: Peer, files: readonly FileInfo[]): void;
  awaitDecision(): void;
  /** Starts the clock. Offered files that are not among `accepted` count as declined. */
  start(accepted: readonly FileInfo[]): void;
  /** Notes that `bytes` of the file have moved. A second try shows no progress until it passes the first. */
  advance(file: FileInfo, bytes: number): void;
  settle(file: FileInfo, state: 'done' | 'failed'): void;
  end(error: NearbyError | undefined): void;
}

/** The sum of the files' sizes. */
export function totalSize(files: readonly FileInfo[]): number {
  return files.reduce((sum, file) => sum + file.size, 0);
}

function notStarted(total: number | undefined): Progress {
  return { bytes: 0, total, bytesPerSecond: 0, etaMs: undefined, done: false };
}

function finalState(error: NearbyError | undefined): TransferStatus['state'] {
  if (error === undefined) return 'done';
  return error.code === 'CANCELLED' || error.code === 'CANCELLED_BY_PEER' ? 'cancelled' : 'failed';
}

/** Changes to single files go out with the next progress event, so thousands of files cost few snapshots. */
export function createTransferTracker(): TransferTracker {
  const files = new Map<FileInfo, FileStatus>();
  let summary: Omit<TransferStatus, 'files'> = {
    state: 'preparing',
    peer: undefined,
    progress: notStarted(undefined),
    error: undefined,
  };
  let meter: ProgressMeter | undefined;
  const { observable, changed } = createObservable(() => ({ ...summary, files: [...files.values()] }));

  function publish(change: Partial<typeof summary>): void {
    summary = { ...summary, ...change };
    changed();
  }

  function mark(file: FileInfo, state: FileStatus['state'], bytes = 0): void {
    const before = files.get(file)?.bytes ?? 0;
    const { name, size, type } = file;
    files.set(file, { name, size, type, state, bytes: Math.max(before, bytes) });
    if (bytes > before) meter?.add(bytes - before);
  }

  return {
    status: observable,
    offer(peer, offered) {
      for (const file of offered) mark(file, 'waiting');
      publish({ peer, progress: notStarted(totalSize(offered)) });
    },
    awaitDecision: () => publish({ state: 'waiting' }),
    start(accepted) {
      const wanted = new Set(accepted);
      for (const file of files.keys()) if (!wanted.has(file)) mark(file, 'declined');
      const total = totalSize(accepted);
      meter = createProgressMeter({
        total,
        onProgress: (progress) => publish(progress.done ? { progress, state: 'done' } : { progress }),
      });
      publish({ state: 'transferring', progress: notStarted(total) });
    },
    advance: (file, bytes) => mark(file, 'transferring', bytes),
    settle: (file, state) => mark(file, state, state === 'done' ? file.size : 0),
    end(error) {
      if (error === undefined) return meter?.finish();
      meter?.stop();
      for (const [file, { state }] of files) {
        if (state !== 'waiting' && state !== 'transferring') continue;
        mark(file, error.code === 'DECLINED' ? 'declined' : 'failed');
      }
      publish({ state: finalState(error), error });
    },
  };
}
