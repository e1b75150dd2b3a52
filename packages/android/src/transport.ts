/** How a host carries messages to the Java core and back. Everything on it is JSON text. */
export interface Transport {
  /** Resolves to `{"value": …}` or `{"error": {"code", "message"}}`. Calls reach the core in the order made. */
  call(method: string, json: string): Promise<string>;
  /** Listens to the core's events until the returned function is called. */
  subscribe(listener: (name: string, json: string) => void): () => void;
}
