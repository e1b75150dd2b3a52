import { type ChildProcessWithoutNullStreams, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { requireTool } from './system-tools.ts';

const SUBNET = '10.77.0';

/** A program and its arguments. */
export type CommandLine = [command: string, args: string[]];

/** A machine on an isolated network, with a loopback interface and ports of its own. */
export interface IsolatedHost {
  readonly address: string;
  /** The command line that runs a program on this host. The program keeps the process id, so signals reach it. */
  wrap(command: string, args?: string[]): CommandLine;
}

/** Linux network namespaces joined by a bridge. Multicast works between them, and no route leads out. */
export interface IsolatedNetwork {
  addHost(): Promise<IsolatedHost>;
  close(): void;
}

function inside(holder: ChildProcessWithoutNullStreams, command: string, args: string[] = []): CommandLine {
  const namespaces = ['--target', String(holder.pid), '--user', '--net', '--preserve-credentials'];
  return [requireTool('nsenter'), [...namespaces, '--', command, ...args]];
}

/** Runs `ip` commands in the holder's namespace, and returns what they print. */
async function configure(holder: ChildProcessWithoutNullStreams, commands: string[]): Promise<string> {
  const running = promisify(execFile)(...inside(holder, requireTool('ip'), ['-batch', '-']));
  running.child.stdin?.end(commands.join('\n'));
  return (await running).stdout;
}

/** Linux can take a second to report a new link as running, and until then Node does not list it. */
async function untilRunning(holder: ChildProcessWithoutNullStreams, link: string): Promise<void> {
  while (!(await configure(holder, [`link show dev ${link}`])).includes('state UP')) await delay(50);
}

/**
 * Starts a process that keeps new namespaces alive. It ends with its input, so also when this process is killed.
 * Its first output shows that the namespaces exist; entering it any sooner would enter the machine's own network.
 */
async function hold([command, args]: CommandLine): Promise<ChildProcessWithoutNullStreams> {
  const holder = spawn(command, [...args, 'sh', '-c', 'echo && exec cat']);
  const failed = once(holder, 'exit').then(() =>
    Promise.reject(new Error('Cannot create a network namespace')),
  );
  await Promise.race([once(holder.stdout, 'data'), failed]);
  return holder;
}

/** Needs the tools `unshare`, `nsenter` and `ip`, but not root. Tests use `startHosts`, which cleans up after them. */
export async function createIsolatedNetwork(): Promise<IsolatedNetwork> {
  const unshare = requireTool('unshare');
  const hub = await hold([unshare, ['--user', '--map-root-user', '--net']]);
  const holders = [hub];
  await configure(hub, ['link add name lan type bridge mcast_snooping 0', 'link set dev lan up']);

  return {
    async addHost() {
      const holder = await hold(inside(hub, unshare, ['--net']));
      const number = holders.push(holder);
      const address = `${SUBNET}.${number}`;
      await configure(hub, [
        `link add name port${number} type veth peer name eth0 netns ${holder.pid}`,
        `link set dev port${number} master lan up`,
      ]);
      await configure(holder, [
        'link set dev lo up',
        `address add ${address}/24 dev eth0`,
        'link set dev eth0 up',
        'route add 224.0.0.0/4 dev eth0',
      ]);
      await Promise.all([untilRunning(holder, 'eth0'), untilRunning(hub, `port${number}`)]);
      return { address, wrap: (command, args) => inside(holder, command, args) };
    },
    close() {
      for (const holder of holders) holder.stdin.end();
    },
  };
}
