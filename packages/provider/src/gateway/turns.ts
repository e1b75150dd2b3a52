/** Runs `task` once the earlier tasks of the same key have ended, however they did. */
export type InTurn = <T>(key: string, task: () => Promise<T>) => Promise<T>;

/** A queue for each key, kept only while it has tasks. */
export function createTurns(): InTurn {
  const queues = new Map<string, Promise<unknown>>();
  return async (key, task) => {
    const turn = (queues.get(key) ?? Promise.resolve()).then(task, task);
    queues.set(key, turn);
    try {
      return await turn;
    } finally {
      if (queues.get(key) === turn) queues.delete(key);
    }
  };
}
