import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { cliPath, type ProcessCost, timeProcess } from '../../harness/process.ts';

const MAX_READ_BYTES = 1024 * 1024;

/** No proxy belongs on loopback, and the machine's own certificates only slow the start of every contender. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/_proxy$|^NODE_EXTRA_CA_CERTS$|^SSL_CERT_|^CURL_CA_/i.test(name),
  ),
);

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

/** How to treat a run. */
interface RunOptions {
  /** Leaves its folder for the end of the suite: ext4 can be slow to create files just after many were deleted. */
  keep?: boolean;
  /** A certificate that Node contenders are to trust. */
  trust?: string;
}

function requireSameBytes(original: string, copy: string): void {
  if (statSync(original).isDirectory()) execFileSync('diff', ['-r', original, copy]);
  else if (statSync(original).size > MAX_READ_BYTES) execFileSync('cmp', [original, copy]);
  else if (!readFileSync(original).equals(readFileSync(copy))) throw new Error(`${copy} is not ${original}.`);
}

/**
 * Returns a function that makes contenders. Each run starts in a new folder in `parent`, and counts only
 * if it leaves there the same bytes as `expected` names, by file name.
 */
export function contendersIn(
  parent: string,
  expected: Record<string, string>,
  { keep = false, trust }: RunOptions = {},
): (line: CommandLine) => () => Promise<ProcessCost> {
  return ([command, ...args]) =>
    async () => {
      const dir = mkdtempSync(join(parent, 'run-'));
      try {
        const cost = await timeProcess(command, args, {
          cwd: dir,
          env: { ...env, NODE_EXTRA_CA_CERTS: trust },
        });
        for (const [name, original] of Object.entries(expected)) requireSameBytes(original, join(dir, name));
        return cost;
      } finally {
        if (!keep) rmSync(dir, { recursive: true });
      }
    };
}
