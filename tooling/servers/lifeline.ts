import { type ChildProcess, spawn } from 'node:child_process';

/** Sends `child` a signal if this process ends first, even by a crash or `kill -9`, which run no clean-up. */
export function endWithThisProcess(child: ChildProcess, signal: 'TERM' | 'KILL' = 'TERM'): void {
  if (child.pid === undefined) return;
  // The watcher's `read` fails only when the pipe closes without a line, which is when its writer has died.
  const watcher = spawn('sh', ['-c', `read -r line || kill -${signal} ${child.pid}`], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Ctrl-C reaches the watcher too, and may have ended it already.
  watcher.stdin.on('error', () => {});
  child.once('exit', () => watcher.stdin.end('\n'));
}
