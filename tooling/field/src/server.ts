import { type SpawnOptionsWithoutStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import { endWithThisProcess } from '@fileferry/tooling/servers/lifeline';
import { waitForPort } from '@fileferry/tooling/testing/ports';
import { userEnvironment } from '../../checks/src/consumer.ts';

/** A server that may outlive one test. */
export interface Server {
  /** All that it has printed so far. */
  log(): string;
  stop(): Promise<void>;
}

/** Starts someone else's server and waits until it listens on `port`. A `beforeAll` can return its `stop`. */
export async function startServer(
  command: string,
  args: string[],
  { port, ...options }: SpawnOptionsWithoutStdio & { port: number },
): Promise<Server> {
  const child = spawn(command, args, { ...options, env: { ...userEnvironment(), ...options.env } });
  endWithThisProcess(child);
  let log = '';
  const record = (chunk: Buffer): void => {
    log += chunk;
  };
  child.stdout.on('data', record);
  child.stderr.on('data', record);
  const exited = once(child, 'exit');
  const stop = async (): Promise<void> => {
    child.kill();
    await exited;
  };
  try {
    await Promise.race([
      waitForPort(port, 120_000),
      exited.then(() => Promise.reject(new Error('It ended.'))),
    ]);
  } catch (cause) {
    child.kill();
    throw new Error(`${command} did not start:\n${log}`, { cause });
  }
  return { log: () => log, stop };
}
