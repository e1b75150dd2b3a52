import { startTimer } from '../wait.ts';

/** A watch that has listeners. */
interface Observer {
  /** Reads the database again. Never rejects. */
  reload(): Promise<void>;
  /** Like `reload`, but a large watch lets some steps pass. */
  step(): Promise<void>;
  /** Reloads if it has let a step pass. */
  catchUp(): Promise<void>;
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
  /** For one of the many commits of a sync. A large watch may show it only at the next poll or `catchUp`. */
  stepped(revision: number): Promise<void>;
  catchUp(): Promise<void>;
  activityChanged(): void;
  close(): void;
}

/** Creates the hub. While anyone listens, it polls `readRevision` for the commits of other processes. */
export function createChanges(readRevision: () => Promise<number>, pollMs: number): Changes {
  const observers = new Set<Observer>();
  let known = 0;
  let cancelPoll: (() => void) | undefined;
  let closed = false;

  async function tellAll(message: 'reload' | 'step' | 'catchUp', revision = known): Promise<void> {
    known = Math.max(known, revision);
    await Promise.all([...observers].map((observer) => observer[message]()));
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
    await tellAll(revision === undefined || revision > known ? 'reload' : 'catchUp', revision);
    cancelPoll?.();
    cancelPoll = undefined;
    updatePolling();
  }

  return {
    revision: () => known,
    committed: (revision) => tellAll('reload', revision),
    stepped: (revision) => tellAll('step', revision),
    catchUp: () => tellAll('catchUp'),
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
