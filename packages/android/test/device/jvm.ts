import type { Socket } from 'node:net';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll } from 'vitest';
import { type DeviceJvm, launchJvm } from './launch.ts';

/** The first run on a machine downloads about 700 MB. */
const FIRST_BUILD_TIMEOUT_MS = 600_000;

let jvm: Promise<DeviceJvm> | undefined;

/** The one JVM of this process's suites. */
export function sharedJvm(): Promise<DeviceJvm> {
  jvm ??= launchJvm();
  return jvm;
}

/** Runs a JUnit class in the shared JVM, which takes one at a time. */
export async function runInJvm(className: string): Promise<Socket> {
  return (await sharedJvm()).run(className);
}

/** A suite that needs the Java core built and its JVM running. */
export function describeOnAndroid(title: string, body: () => void): void {
  describeWithTools(['mvn'], title, () => {
    beforeAll(sharedJvm, FIRST_BUILD_TIMEOUT_MS);
    body();
  });
}
