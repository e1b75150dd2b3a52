/** What a gateway did. */
export type GatewayEvent =
  /** A transfer ended; `whole` is false when it was cut. A range counts as a download of its own. */
  | { type: 'download' | 'upload'; linkId: string; name: string; bytes: number; whole: boolean }
  /** A fault of the store, the disk or a provider. The client was told nothing about it. */
  | { type: 'error'; error: unknown };

/** One download, however many ranges it took. */
export interface DownloadEvent {
  linkId: string;
  name: string;
  /** How much of the file went out, counting each byte once. */
  bytes: number;
  /** False when it stopped short. If it is resumed and finished, a whole one follows. */
  whole: boolean;
}

/** Passes events to whoever listens. */
export interface Channel<Event> {
  emit(event: Event): void;
  subscribe(listener: (event: Event) => void): () => void;
  hasListeners(): boolean;
}

/** A channel with no listeners yet. */
export function createChannel<Event>(): Channel<Event> {
  const listeners = new Set<(event: Event) => void>();
  return {
    emit(event) {
      // Apart from the request, so that a listener which throws cannot leave a transfer half tidied.
      for (const listener of listeners) queueMicrotask(() => listener(event));
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    hasListeners: () => listeners.size > 0,
  };
}
