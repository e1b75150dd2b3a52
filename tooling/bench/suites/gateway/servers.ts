import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { endWithThisProcess } from '@fileferry/tooling/servers/lifeline';
import type { Bench } from '../../harness/bench.ts';

/** A server in a process of its own. Its files are at `<url>/<name>`. */
export interface Server {
  url: string;
  pid: number;
}

async function start(bench: Bench, args: string[]): Promise<Server> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, FILEFERRY_HOME: bench.diskDir },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  endWithThisProcess(child);
  const closed = once(child, 'close');
  bench.onEnd(() => child.kill() && closed);
  for await (const url of createInterface({ input: child.stdout })) return { url, pid: Number(child.pid) };
  throw new Error(`${args.join(' ')} ended without printing its address.`);
}

/** Serves a folder, by default the suite's, through one of the contenders in `serve.js`. */
export function startServer(
  bench: Bench,
  contender: 'gateway' | 'box' | 'send' | 'sirv' | 'tus',
  dir = bench.memoryDir,
): Promise<Server> {
  return start(bench, [fileURLToPath(new URL('serve.js', import.meta.url)), contender, dir]);
}
