import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { launchNginx } from '@fileferry/tooling/servers/nginx';
import type { Bench } from './bench.ts';

/** Serves `root` on loopback until the suite ends, and gives the origin. `directives` go into the server block. */
export async function startNginx(bench: Bench, root: string, directives = ''): Promise<string> {
  const prefix = mkdtempSync(join(bench.diskDir, 'nginx-'));
  const { port, stop } = await launchNginx(prefix, `root ${JSON.stringify(root)}; ${directives}`);
  bench.onEnd(stop);
  return `http://127.0.0.1:${port}`;
}
