import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launchNginx } from '@fileferry/tooling/servers/nginx';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { onTestFinished } from 'vitest';
import { install } from '../../src/project.ts';

/** A project with the packed gateway and `others`. */
export const installGateway = (...others) =>
  install(['@fileferry/provider', ...others], { programs: new URL('programs', import.meta.url) });

/** A new folder that holds `tree`. */
export function folderWith(tree) {
  const dir = tempDir();
  for (const [name, content] of Object.entries(tree)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** Starts `programs/gateway.js`. */
export async function startGateway(project, settings) {
  const { child, nextLine, kill } = project.node('gateway.js', [JSON.stringify(settings)]);
  const origin = await nextLine();
  async function call(...words) {
    child.stdin.write(`${JSON.stringify(words)}\n`);
    return JSON.parse(await nextLine());
  }
  return { origin, call, kill };
}

/** Starts nginx with its default limits, and gives its origin. */
export async function startProxy(directives) {
  const { port, stop } = await launchNginx(tempDir(), `error_log /dev/null; ${directives}`);
  onTestFinished(stop);
  return `http://127.0.0.1:${port}`;
}
