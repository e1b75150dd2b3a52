import { type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { requireTool } from '@fileferry/tooling/testing/system-tools';

/** The built `fileferry` command. */
export const cliPath: string = fileURLToPath(new URL('../../../apps/cli/dist/main.js', import.meta.url));

/** What a whole process cost, start-up included. */
export interface ProcessCost {
  ms: number;
  cpuMs: number;
  peakResidentMb: number;
  stdout: string;
}

/** Runs a program to its end under GNU time. It rejects unless the program exits with 0. */
export async function timeProcess(
  command: string,
  args: string[],
  options: SpawnOptions = {},
): Promise<ProcessCost> {
  const gnuTime = requireTool('time');
  const start = performance.now();
  const child = spawn(gnuTime, ['-f', '\n%U %S %M', command, ...args], {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  const ms = performance.now() - start;
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr.slice(-2000)}`);
  const [user = 0, system = 0, kib = 0] = (stderr.trim().split('\n').at(-1) ?? '').split(' ').map(Number);
  return { ms, cpuMs: (user + system) * 1000, peakResidentMb: (kib * 1024) / 1e6, stdout };
}

/** The most memory that a running process has had resident. */
export function peakResidentMb(pid: number): number {
  const kib = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  return (Number(kib) * 1024) / 1e6;
}
