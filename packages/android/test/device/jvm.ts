import { spawn } from 'node:child_process';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll } from 'vitest';
import { buildCore, coreDir, jdkTool } from './build.ts';

/** The first run on a machine downloads about 700 MB. */
const FIRST_BUILD_TIMEOUT_MS = 600_000;

let port: Promise<number> | undefined;

/** The JVM ends by itself when this process does, which closes its standard input. */
async function startJvm(): Promise<number> {
  const args = ['@src/test/jvm.options', '-cp', await buildCore(), 'dev.fileferry.device.Jvm'];
  const child = spawn(jdkTool('java'), args, { cwd: coreDir, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  let log = '';
  child.stderr.on('data', (chunk) => {
    log = `${log}${chunk}`.slice(-4000);
  });
  return new Promise((resolve, reject) => {
    createInterface({ input: child.stdout }).on(
      'line',
      (line) => /^\d+$/.test(line) && resolve(Number(line)),
    );
    child.once('error', reject);
    child.once('close', () => reject(new Error(`The JVM did not start:\n${log}`)));
  });
}

function jvmPort(): Promise<number> {
  port ??= startJvm();
  return port;
}

/** Runs a JUnit class in the shared JVM, which takes one at a time. */
export async function runInJvm(className: string): Promise<Socket> {
  const socket = connect({ host: '127.0.0.1', port: await jvmPort(), noDelay: true, allowHalfOpen: false });
  socket.write(`${className}\n`);
  return socket;
}

/** A suite that needs the Java core built and its JVM running. */
export function describeOnAndroid(title: string, body: () => void): void {
  describeWithTools(['mvn'], title, () => {
    beforeAll(jvmPort, FIRST_BUILD_TIMEOUT_MS);
    body();
  });
}
