import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { requireTool } from '@fileferry/tooling/testing/system-tools';

/** Runs `work` while no other process holds the lock on `file`. A holder that is killed lets go. */
export async function withLock<T>(file: string, work: () => Promise<T>): Promise<T> {
  const holder = spawn(requireTool('flock'), [file, 'sh', '-c', 'echo && exec cat']);
  const failed = once(holder, 'exit').then(() => Promise.reject(new Error(`Cannot lock ${file}`)));
  await Promise.race([once(holder.stdout, 'data'), failed]);
  try {
    return await work();
  } finally {
    holder.stdin.end();
  }
}
