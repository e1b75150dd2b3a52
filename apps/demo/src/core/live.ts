/** A value that changes, in the shape that the fileferry packages and React both use. */
export interface Live<Value> {
  subscribe(listener: () => void): () => void;
  getSnapshot(): Value;
}

/** A live value that its owner recomputes by calling `changed`. */
export function createLive<Value>(read: () => Value): Live<Value> & { changed(): void } {
  const listeners = new Set<() => void>();
  let latest: { value: Value } | undefined;
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    getSnapshot() {
      latest ??= { value: read() };
      return latest.value;
    },
    changed() {
      latest = undefined;
      for (const listener of listeners) listener();
    },
  };
}
