// Nothing here needs a test runner, so a benchmark or a plain script can have a device too.
import { type ChildProcess, spawn } from 'node:child_process';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { Transport } from '../../src/transport.ts';
import { buildCore, coreDir, jdkTool } from './build.ts';

/** A JVM with Robolectric, which runs one JUnit class at a time. */
export interface DeviceJvm {
  /** The class reads from the socket and writes to it, and a line with its result follows. */
  run(className: string): Socket;
  stop(): void;
  /** For a test that freezes or kills it. */
  process: ChildProcess;
}

/** A freshly installed app under Robolectric. Its files are on this machine's disk, so `node:fs` can see them. */
export interface DeviceConnection {
  /** For `createAndroid`. A method named `device.…` runs one of the controls in `Controls.java`. */
  transport: Transport;
  close(): Promise<void>;
}

/** Builds the core if need be. The JVM also ends when this process does, which closes its standard input. */
export async function launchJvm(jvmOptions: string[] = [], classPath?: string): Promise<DeviceJvm> {
  const args = [
    '@src/test/jvm.options',
    ...jvmOptions,
    '-cp',
    classPath ?? (await buildCore()),
    'dev.fileferry.device.Jvm',
  ];
  const child = spawn(jdkTool('java'), args, { cwd: coreDir, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  let log = '';
  child.stderr.on('data', (chunk) => {
    log = `${log}${chunk}`.slice(-4000);
  });
  const port = await new Promise<number>((resolve, reject) => {
    createInterface({ input: child.stdout }).on(
      'line',
      (line) => /^\d+$/.test(line) && resolve(Number(line)),
    );
    child.once('error', reject);
    child.once('close', () => reject(new Error(`The JVM did not start:\n${log}`)));
  });
  return {
    run(className) {
      const socket = connect({ host: '127.0.0.1', port, noDelay: true, allowHalfOpen: false });
      socket.write(`${className}\n`);
      return socket;
    },
    stop: () => void child.stdin.end(),
    process: child,
  };
}

/** Installs the app anew. A second device waits for the first to close. */
export function connectDevice(jvm: DeviceJvm, apiLevel: 24 | 35): DeviceConnection {
  const socket = jvm.run(`dev.fileferry.device.Device$Api${apiLevel}`);
  const waiting = new Map<number, { resolve(json: string): void; reject(error: Error): void }>();
  const listeners = new Set<(name: string, json: string) => void>();
  const report: string[] = [];
  let lastId = 0;

  createInterface({ input: socket }).on('line', (line) => {
    if (!line.startsWith('{')) return void report.push(line);
    const { id, event, json } = JSON.parse(line);
    if (event) for (const listener of listeners) listener(event, json);
    waiting.get(id)?.resolve(json);
    waiting.delete(id);
  });
  const ended = new Promise<Error>((resolve) => {
    socket.on('error', (error) => report.push(String(error)));
    socket.once('close', () => {
      const error = new Error(`The device stopped:\n${report.join('\n')}`);
      for (const call of waiting.values()) call.reject(error);
      resolve(error);
    });
  });

  return {
    transport: {
      call: (method, json) =>
        new Promise((resolve, reject) => {
          if (!socket.writable) return void ended.then(reject);
          waiting.set(++lastId, { resolve, reject });
          socket.write(`${JSON.stringify({ id: lastId, method, json })}\n`);
        }),
      subscribe(listener) {
        listeners.add(listener);
        return () => void listeners.delete(listener);
      },
    },
    async close() {
      socket.end();
      const end = await ended;
      if (!report.includes('1 run, 0 failed, 0 skipped')) throw end;
    },
  };
}
