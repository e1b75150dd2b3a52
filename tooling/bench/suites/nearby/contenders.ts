import { type ChildProcess, spawn } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { localsendd } from '@fileferry/tooling/testing/localsend-peers';
import type { CommandLine, IsolatedHost } from '@fileferry/tooling/testing/network-namespace';
import type { Bench } from '../../harness/bench.ts';
import { cliPath, peakResidentMb, timeProcess } from '../../harness/process.ts';

/** One transfer, timed from the start of the sending command to its end. */
export interface Run {
  ms: number;
  senderMb: number;
  receiverMb: number;
}

/** A running receiver, and the matching way to send to it. */
export type Contender = (paths: string[]) => Promise<Run>;

/** Where a contender runs, and the folder that it receives into. */
export interface Place {
  host: IsolatedHost;
  dir: string;
}

/** Starts a server and waits until it prints `readyText`. */
function serve(bench: Bench, line: CommandLine, env: object, readyText: string): Promise<ChildProcess> {
  const child = spawn(...line, { env: { ...process.env, ...env } });
  bench.onEnd(() => child.kill('SIGKILL'));
  return new Promise((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      output.on('data', (chunk: Buffer) => chunk.includes(readyText) && resolve(child));
    }
    child.once('exit', () => reject(new Error(`${line.flat().join(' ')} ended before it was ready`)));
  });
}

/** Fails unless `dir` holds as many files and bytes as were sent, and empties it for the next run. */
function takeDelivery(dir: string, paths: string[]): void {
  const sizeOf = (files: string[]): number => files.reduce((sum, file) => sum + statSync(file).size, 0);
  const arrived = readdirSync(dir).map((name) => join(dir, name));
  if (arrived.length !== paths.length || sizeOf(arrived) !== sizeOf(paths)) {
    throw new Error(`Not everything arrived in ${dir}`);
  }
  for (const file of arrived) rmSync(file);
}

/** `fileferry send` to `fileferry receive`. Each send is a new process. */
export async function fileferryPair(bench: Bench, { host, dir }: Place): Promise<Contender> {
  const env = { ...process.env, FILEFERRY_HOME: `${dir}-home` };
  const cli = (args: string[]): CommandLine => host.wrap(process.execPath, [cliPath, ...args]);
  const receiving = cli(['receive', '--dir', dir, '--accept-all', '--host', '127.0.0.1']);
  const receiver = await serve(bench, receiving, env, 'Fingerprint');
  return async (paths) => {
    const cost = await timeProcess(...cli(['send', ...paths, '--to', '127.0.0.1']), { env });
    takeDelivery(dir, paths);
    return { ms: cost.ms, senderMb: cost.peakResidentMb, receiverMb: peakResidentMb(receiver.pid ?? 0) };
  };
}

/** One `localsendd` to another, both already running, with TLS and checksums like ours. */
export async function localsenddPair(bench: Bench, { host, dir }: Place): Promise<Contender> {
  async function start(role: string, port: number): Promise<{ home: string; pid: number }> {
    const home = `${dir}-${role}`;
    mkdirSync(home, { recursive: true });
    const { daemon, env } = localsendd(home);
    const flags = ['--port', String(port), '--encryption', '--unattended', '--download-dir', dir];
    const { pid = 0 } = await serve(bench, host.wrap(...daemon(flags)), env, 'fingerprint=');
    return { home, pid };
  }
  const receiver = await start('receiver', 53317);
  const sender = await start('sender', 53318);
  const { control, env } = localsendd(sender.home);
  return async (paths) => {
    const sending = host.wrap(...control(['send', ...paths, '--to', '127.0.0.1', '--wait', '--quiet']));
    const { ms } = await timeProcess(...sending, { env: { ...process.env, ...env } });
    takeDelivery(dir, paths);
    return { ms, senderMb: peakResidentMb(sender.pid), receiverMb: peakResidentMb(receiver.pid) };
  };
}
