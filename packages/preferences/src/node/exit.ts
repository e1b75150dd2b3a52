// One listener serves all stores, and only while one has unsaved changes: Node warns from the eleventh.
const tasks = new Set<() => void>();

function runTasks(): void {
  for (const task of tasks) task();
}

/** Runs `task` if the process exits before the returned function is called, or now if it is exiting. */
export function atExit(task: () => void): () => void {
  // A listener added from inside an `exit` listener is never called, and only this flag tells of that.
  if ((process as { _exiting?: boolean })._exiting) {
    task();
    return () => {};
  }
  if (tasks.size === 0) process.on('exit', runTasks);
  tasks.add(task);
  return () => {
    if (tasks.delete(task) && tasks.size === 0) process.off('exit', runTasks);
  };
}
