import type { SpawnOptionsWithoutStdio } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { createIsolatedNetwork, type IsolatedHost } from './network-namespace.ts';
import { scriptCommand, startProcess, type TestProcess } from './process.ts';
import type { ToolName } from './system-tools.ts';

/** What `describeWithTools` must ask for around a suite that calls `startHosts`. */
export const NETWORK_TOOLS: ToolName[] = ['unshare', 'nsenter', 'ip'];

/** A host whose processes are killed when the test ends. */
export interface TestHost extends IsolatedHost {
  startProcess(command: string, args?: string[], options?: SpawnOptionsWithoutStdio): TestProcess;
  startScript(script: URL | string, args?: string[], options?: SpawnOptionsWithoutStdio): TestProcess;
}

function forTest(host: IsolatedHost): TestHost {
  return {
    ...host,
    startProcess: (command, args, options) => startProcess(...host.wrap(command, args), options),
    startScript(script, args = [], options = {}) {
      const node = scriptCommand(script);
      const env = { ...node.env, ...options.env };
      return startProcess(...host.wrap(process.execPath, [...node.args, ...args]), { ...options, env });
    },
  };
}

/**
 * Hosts on a network of the running test's own, with no route out. Whatever multicasts, scans or listens on
 * every interface must run on one of them. The test's own process cannot reach them.
 */
export async function startHosts(count: number): Promise<TestHost[]> {
  const network = await createIsolatedNetwork();
  onTestFinished(network.close);
  const hosts: TestHost[] = [];
  while (hosts.length < count) hosts.push(forTest(await network.addHost()));
  return hosts;
}
