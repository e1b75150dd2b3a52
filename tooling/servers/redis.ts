import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort, waitForPort } from '../testing/ports.ts';
import { requireTool } from '../testing/system-tools.ts';
import { endWithThisProcess } from './lifeline.ts';

/** A real Redis on loopback that saves nothing. */
export interface RedisServer {
  url: string;
  /** Sends it a signal: SIGSTOP makes it hang, and SIGCONT ends that. */
  signal(name: NodeJS.Signals): void;
  stop(): Promise<void>;
}

/** Starts `redis-server` on a free port, with `settings` as further arguments. */
export async function startRedis(settings: string[] = []): Promise<RedisServer> {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--appendonly', 'no'];
  const server = spawn(requireTool('redis-server'), [...args, ...settings], { stdio: 'ignore' });
  endWithThisProcess(server, 'KILL');
  const closed = once(server, 'close');
  await waitForPort(port);
  return {
    url: `redis://127.0.0.1:${port}`,
    signal: (name) => void server.kill(name),
    async stop() {
      server.kill('SIGKILL');
      await closed;
    },
  };
}
