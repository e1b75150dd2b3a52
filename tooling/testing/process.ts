import {
  type ChildProcessWithoutNullStreams,
  type SpawnOptionsWithoutStdio,
  spawn,
} from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { repoRoot } from '../config/repo-root.ts';

/** How a process ended, and all that it printed. */
export interface ProcessResult {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** A running process that is killed when the test ends. */
export interface TestProcess {
  child: ChildProcessWithoutNullStreams;
  result: Promise<ProcessResult>;
  /** The next line of stdout. Rejects, quoting stderr, when the process ends first. */
  nextLine(): Promise<string>;
  /** Sends a signal (SIGKILL by default) and waits for the end. */
  kill(signal?: NodeJS.Signals): Promise<ProcessResult>;
}

/** Starts a program for the running test. `options.env` adds to the current environment. */
export function startProcess(
  command: string,
  args: string[] = [],
  options: SpawnOptionsWithoutStdio = {},
): TestProcess {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } });
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  child.stdout.on('data', (chunk) => stdout.push(chunk));
  child.stderr.on('data', (chunk) => stderr.push(chunk));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const result = new Promise<ProcessResult>((resolve, reject) => {
    child.once('error', reject);
    child.once('close', (code, signal) =>
      resolve({ code, signal, stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}` }),
    );
  });
  const kill = (signal: NodeJS.Signals = 'SIGKILL'): Promise<ProcessResult> => {
    child.kill(signal);
    return result;
  };
  const nextLine = async (): Promise<string> => {
    const line = await lines.next();
    if (line.done) throw new Error(`The process ended without another line:\n${(await result).stderr}`);
    return line.value;
  };
  onTestFinished(async () => void (await kill()));
  return { child, result, nextLine, kill };
}

/** The arguments and environment that make Node run a TypeScript file against the workspace's source. */
export function scriptCommand(script: URL | string): { args: string[]; env: Record<string, string> } {
  const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  return {
    args: ['--import', loader, script instanceof URL ? fileURLToPath(script) : script],
    env: { TSX_TSCONFIG_PATH: join(repoRoot, 'tsconfig.base.json') },
  };
}

/** Runs a TypeScript file as a real process of its own, so that it can be killed or raced. */
export function startScript(
  script: URL | string,
  args: string[] = [],
  options: SpawnOptionsWithoutStdio = {},
): TestProcess {
  const command = scriptCommand(script);
  return startProcess(process.execPath, [...command.args, ...args], {
    ...options,
    env: { ...command.env, ...options.env },
  });
}
