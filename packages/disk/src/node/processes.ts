import { readFileSync } from 'node:fs';
import { attempt, hasCode } from './failures.ts';

/** False only when this machine is sure that it has no such process. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !hasCode(error, ['ESRCH']);
  }
}

/** When a process started, where the system says. It tells two processes apart that had the same pid. */
export function startOf(pid: number): string | undefined {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}
