/** A value that changes over time, in the shape that React's `useSyncExternalStore` takes. */
export interface Observable<Snapshot> {
  /** Calls `listener` after each change. Returns the function that ends the subscription. */
  subscribe(listener: (snapshot: Snapshot) => void): () => void;
  /** The current value. It is the same object until something changes. */
  getSnapshot(): Snapshot;
}

/** Calls the app's listener. What it throws is uncaught, as in any event listener, and breaks no transfer. */
export function notify<Value>(listener: ((value: Value) => void) | undefined, value: Value): void {
  try {
    listener?.(value);
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** An observable whose snapshots `read` makes, only when someone looks, and the function that reports a change. */
export function createObservable<Snapshot extends object>(
  read: () => Snapshot,
): { observable: Observable<Snapshot>; changed(): void } {
  const subscriptions = new Set<{ listener: (snapshot: Snapshot) => void }>();
  let snapshot: Snapshot | undefined;

  function getSnapshot(): Snapshot {
    snapshot ??= read();
    return snapshot;
  }

  return {
    observable: {
      getSnapshot,
      subscribe(listener) {
        const subscription = { listener };
        subscriptions.add(subscription);
        return () => void subscriptions.delete(subscription);
      },
    },
    changed() {
      snapshot = undefined;
      for (const { listener } of [...subscriptions]) notify(listener, getSnapshot());
    },
  };
}
