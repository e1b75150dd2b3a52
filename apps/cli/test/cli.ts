import { fileURLToPath } from 'node:url';
import { startProcess } from '@fileferry/tooling/testing/process';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';

/** The built command. */
export const cliPath = fileURLToPath(new URL('../dist/main.js', import.meta.url));

/** Starts `fileferry` in a folder and with a home of its own, unless they are given. */
export function startCli(args: string[], { cwd = tempDir(), home = tempDir(), env = {} } = {}) {
  return startProcess(process.execPath, [cliPath, ...args], { cwd, env: { FILEFERRY_HOME: home, ...env } });
}

/** Runs `fileferry` to its end, with nothing on its standard input. */
export function runCli(...parameters: Parameters<typeof startCli>) {
  const { child, result } = startCli(...parameters);
  child.stdin.end();
  return result;
}

/** The values that `--json` printed. */
export function jsonLines(stdout: string) {
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
