import { SqlError } from '../errors.ts';

/** The part of `FileSystemSyncAccessHandle` in use, which the DOM's types leave to those of workers. */
export interface AccessHandle {
  read(into: Uint8Array, options: { at: number }): number;
  write(from: Uint8Array, options: { at: number }): number;
  getSize(): number;
  truncate(size: number): void;
  flush(): void;
  close(): void;
}

type WorkerFile = FileSystemFileHandle & { createSyncAccessHandle(): Promise<AccessHandle> };

/** The two files of a database. */
export type FileKind = 'database' | 'journal';

/** A database's files. A browser lets one worker at a time have a file open, so tabs take turns. */
export interface SharedFiles {
  /** Runs `work` with the files open, after waiting for a turn if need be. */
  use<T>(work: () => T): Promise<T>;
  /** An open file, inside `use`. */
  handleOf(kind: FileKind): AccessHandle;
  /** Ends the turn now. */
  release(): void;
}

const FOLDER = 'fileferry-sqlite';
// A turn outlasts a burst of calls, so that each need not open the files again. It ends soon after, so that a
// tab which the browser then freezes holds nothing.
const IDLE_MS = 15;
const LONGEST_TURN_MS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function busy(): SqlError {
  return new SqlError('BUSY', 'Another tab holds the database. Try again, or raise busyTimeoutMs.');
}

function takeLock(name: string, signal: AbortSignal): Promise<() => void> {
  return new Promise((resolve, reject) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    navigator.locks
      .request(name, { signal }, hold)
      // With a short timeout even a free lock is not granted in time.
      .catch(() =>
        navigator.locks.request(name, { ifAvailable: true }, (lock) => (lock ? hold() : reject(busy()))),
      )
      .catch(reject);
  });
}

async function openFile(file: WorkerFile, signal: AbortSignal): Promise<AccessHandle> {
  for (;;) {
    try {
      return await file.createSyncAccessHandle();
    } catch (error) {
      // A tab that was closed gives up its lock a moment before its files.
      if (!/^(NoModificationAllowed|InvalidState)Error$/.test((error as Error).name)) throw error;
      if (signal.aborted) throw busy();
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
}

/** Finds or creates the files of the database `name`. A turn never ends while `isInTransaction`. */
export async function createSharedFiles(
  name: string,
  busyTimeoutMs: number,
  isInTransaction: () => boolean,
): Promise<SharedFiles> {
  if (!navigator.storage?.getDirectory || !navigator.locks) {
    throw new SqlError(
      'NO_DRIVER',
      'This page has no private file system. Serve it over HTTPS or from localhost.',
    );
  }
  const root = await navigator.storage.getDirectory();
  const folder = await root.getDirectoryHandle(FOLDER, { create: true });
  const fileName = encodeURIComponent(name);
  const find = (suffix: string): Promise<WorkerFile> =>
    folder.getFileHandle(fileName + suffix, { create: true }) as Promise<WorkerFile>;
  const files = { database: await find(''), journal: await find('-journal') };
  let turn: { endsAt: number; handles: Partial<Record<FileKind, AccessHandle>>; unlock(): void } | undefined;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  function release(): void {
    for (const handle of Object.values(turn?.handles ?? {})) handle.close();
    turn?.unlock();
    turn = undefined;
  }

  async function acquire(): Promise<void> {
    const signal = AbortSignal.timeout(Math.min(Math.ceil(busyTimeoutMs), LONGEST_TIMER_MS));
    const unlock = await takeLock(`${FOLDER}/${fileName}`, signal);
    turn = { endsAt: performance.now() + LONGEST_TURN_MS, handles: {}, unlock };
    try {
      turn.handles.database = await openFile(files.database, signal);
      turn.handles.journal = await openFile(files.journal, signal);
    } catch (error) {
      release();
      throw error;
    }
  }

  return {
    async use(work) {
      clearTimeout(idleTimer);
      if (!turn) await acquire();
      try {
        return work();
      } finally {
        if (turn && !isInTransaction()) {
          if (performance.now() > turn.endsAt) release();
          else idleTimer = setTimeout(release, IDLE_MS);
        }
      }
    },
    handleOf(kind) {
      const handle = turn?.handles[kind];
      if (!handle) throw new Error(`The ${kind} file was used out of turn.`);
      return handle;
    },
    release,
  };
}
