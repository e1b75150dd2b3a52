import { startTimer } from '../wait.ts';

/** A watch that has listeners. */
interface Observer {
  /** Reads the database again. Never rejects. */
  reload(): Promise<void>;
  /** Shows the current activity with the data it already has. */
  publish(): void;
}

/** Tells watches when to look again. */
export interface Changes {
  /** The newest revision known to this process. */
  revision(): number;
  observe(observer: Observer): () => void;
  /** Resolves once every watch shows this revision. */
  committed(revision: number): Promise<void>;
  activityChanged(): void;
  close(): void;
}

/** Creates the hub. While anyone listens, it polls `readRevision` for the commits of other processes. */
export function createChanges(readRevision: () => Promise<number>, pollMs: number): Changes {
  const observers = new Set<Observer>();
  let known = 0;
  let cancelPoll: (() => void) | undefined;
  let closed = false;

  async function committed(revision: number): Promise<void> {
    known = Math.max(known, revision);
    await Promise.all([...observers].map((observer) => observer.reload()));
  }

  function updatePolling(): void {
    if (observers.size > 0 && !closed) {
      cancelPoll ??= startTimer(pollMs, poll, { keepAlive: false });
    } else {
      cancelPoll?.();
      cancelPoll = undefined;
    }
  }

  async function poll(): Promise<void> {
    // If the database fails, the watches reload, meet the same failure and show it.
    const revision = await readRevision().catch(() => undefined);
    if (revision === undefined || revision > known) await committed(revision ?? known);
    cancelPoll?.();
    cancelPoll = undefined;
    updatePolling();
  }

  return {
    revision: () => known,
    committed,
    observe(observer) {
      if (!closed) observers.add(observer);
      updatePolling();
      return () => {
        observers.delete(observer);
        updatePolling();
      };
    },
    activityChanged() {
      for (const observer of [...observers]) observer.publish();
    },
    close() {
      closed = true;
      observers.clear();
      updatePolling();
    },
  };
}
