import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { endWithThisProcess } from '@fileferry/tooling/servers/lifeline';
import { freePort, waitForPort } from '@fileferry/tooling/testing/ports';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import type { Bench } from './bench.ts';

/** Serves `root` on loopback until the suite ends, and gives the origin. `directives` go into the server block. */
export async function startNginx(bench: Bench, root: string, directives = ''): Promise<string> {
  const prefix = mkdtempSync(join(bench.diskDir, 'nginx-'));
  const port = await freePort();
  const tempPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const config = `
    daemon off; pid nginx.pid; worker_processes 1;
    ${process.getuid?.() === 0 ? `user ${userInfo().username};` : ''}
    events { worker_connections 1024; }
    http {
      access_log off; sendfile on; keepalive_requests 1000000; ${tempPaths.join(' ')}
      default_type application/octet-stream;
      server { listen 127.0.0.1:${port}; root ${JSON.stringify(root)}; ${directives} }
    }`;
  writeFileSync(join(prefix, 'nginx.conf'), config);
  const nginx = spawn(requireTool('nginx'), ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  endWithThisProcess(nginx);
  const closed = once(nginx, 'close');
  bench.onEnd(() => nginx.kill() && closed);
  await waitForPort(port);
  return `http://127.0.0.1:${port}`;
}
