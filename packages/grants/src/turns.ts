/** Runs `task` after the earlier tasks of the same key. */
export type InTurn = <T>(key: string, task: () => Promise<T>) => Promise<T>;

/** Queues the writers of one process, so that only different processes ever race for a record. */
export function createTurns(): InTurn {
  const tails = new Map<string, Promise<void>>();
  return (key, task) => {
    const result = tails.get(key)?.then(task) ?? task();
    const leave = (): void => {
      if (tails.get(key) === tail) tails.delete(key);
    };
    const tail = result.then(leave, leave);
    tails.set(key, tail);
    return result;
  };
}
