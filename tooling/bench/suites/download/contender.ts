import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { cliPath, type ProcessCost, timeProcess } from '../../harness/process.ts';

/** No proxy belongs on loopback, and extra certificates only slow the start of every Node contender. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/_proxy$|^NODE_EXTRA_CA_CERTS$/i.test(name)));

/** A program and its arguments. */
export type CommandLine = [command: string, ...args: string[]];

/** `fileferry get`, as built. */
export function get(...args: string[]): CommandLine {
  return [process.execPath, cliPath, 'get', ...args];
}

/** One of the scripts in `peers/`. */
export function script(name: string, ...args: string[]): CommandLine {
  return [process.execPath, fileURLToPath(new URL(`peers/${name}.js`, import.meta.url)), ...args];
}

/** Runs a command on a terminal, so that it draws its progress. */
export function onTerminal(line: CommandLine): CommandLine {
  const quoted = line.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  return [requireTool('script'), '-qec', `exec ${quoted}`, '/dev/null'];
}

/**
 * Returns a function that makes contenders. Each run starts in the empty folder `dir`, and counts only
 * if it leaves there the same bytes as `expected` names, by file name.
 */
export function contendersIn(
  dir: string,
  expected: Record<string, string>,
): (line: CommandLine) => () => Promise<ProcessCost> {
  return ([command, ...args]) =>
    async () => {
      mkdirSync(dir);
      try {
        const cost = await timeProcess(command, args, { cwd: dir, env });
        for (const [name, original] of Object.entries(expected))
          execFileSync('cmp', [original, join(dir, name)]);
        return cost;
      } finally {
        rmSync(dir, { recursive: true });
      }
    };
}
