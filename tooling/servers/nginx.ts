import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { freePort, waitForPort } from '../testing/ports.ts';
import { requireTool } from '../testing/system-tools.ts';
import { endWithThisProcess } from './lifeline.ts';

/** A running nginx. */
export interface Nginx {
  port: number;
  stop(): Promise<void>;
}

/**
 * Starts nginx on loopback, with its own files in the folder `prefix`. `directives` go into its one server
 * block, which speaks TLS if they name a certificate.
 */
export async function launchNginx(
  prefix: string,
  directives: string,
  { http2 = false } = {},
): Promise<Nginx> {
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
      server { listen 127.0.0.1:${port}${directives.includes('ssl_certificate') ? ' ssl' : ''}${http2 ? ' http2' : ''}; ${directives} }
    }`;
  writeFileSync(join(prefix, 'nginx.conf'), config);
  const nginx = spawn(requireTool('nginx'), ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  endWithThisProcess(nginx);
  const closed = once(nginx, 'close');
  await waitForPort(port);
  return {
    port,
    async stop() {
      nginx.kill();
      await closed;
    },
  };
}
