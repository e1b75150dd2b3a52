import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { issueCertificate } from '@fileferry/tooling/servers/certificates';
import { launchNginx } from '@fileferry/tooling/servers/nginx';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { afterAll, beforeAll } from 'vitest';
import { install, outputOf } from '../../src/project.ts';

export const content = seededBytes(5_000_000);

/** The machine's own proxies and authorities must not decide a test. */
const cleanEnv = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /_proxy$|^SSL_CERT_|^CURL_CA_|^NODE_EXTRA_CA/i.test(name))
    .map((name) => [name, undefined]),
);

/**
 * Installs the package for the running file, beside a folder that holds `file.bin` and the certificates of a
 * root, an intermediate and a loopback server.
 */
export function useSite(morePackages = []) {
  const stops = [];
  const site = {
    /** Stops a server when the file's tests are over. */
    keep(server) {
      stops.push(server.stop);
      return server;
    },
    /** Serves the folder with nginx, by TLS if given the file of a chain. Gives the port. */
    async nginx(directives = '', chain = undefined, key = site.leaf.key) {
      const tls = chain
        ? `ssl_certificate ${chain}; ssl_certificate_key ${key}; ssl_protocols TLSv1.2 TLSv1.3;`
        : '';
      const prefix = mkdtempSync(join(site.dir, 'nginx-'));
      return site.keep(await launchNginx(prefix, `root ${site.dir}; ${tls} ${directives}`)).port;
    },
    /** The outcome of `download`, with what it saved as `body`. */
    async ours(url, { env, runtime = [process.execPath], program = 'get.js', ...options } = {}) {
      const place = options.dir ? {} : { to: join(tempDir(), 'out') };
      const [command, ...flags] = runtime;
      const args = [...flags, program, url, JSON.stringify({ ...place, ...options })];
      const outcome = JSON.parse(
        await outputOf(site.project.start(command, args, { env: { ...cleanEnv, ...env } })),
      );
      return { ...outcome, body: outcome.path && !options.extract ? readFileSync(outcome.path) : undefined };
    },
    /** What `fileferry get` writes to stdout, if that package was asked for. */
    command: (url, { env, flags = [] } = {}) =>
      outputOf(site.project.fileferry(['get', url, '-o', '-', ...flags], { env: { ...cleanEnv, ...env } })),
    /** What curl saves for the same request, or undefined if it fails. */
    async curl(url, { env, proxy, ca, flags = [] } = {}) {
      const out = join(tempDir(), 'out');
      const args = [
        ...['-qsfL', '-o', out, url, ...flags],
        ...(proxy === undefined ? [] : ['--proxy', proxy]),
        ...(ca ? ['--cacert', ca, '--proxy-cacert', ca] : []),
      ];
      const { code } = await site.project.start(requireTool('curl'), args, { env: { ...cleanEnv, ...env } })
        .result;
      return code === 0 && existsSync(out) ? readFileSync(out) : undefined;
    },
  };

  beforeAll(async () => {
    site.project = await install(['@fileferry/download', ...morePackages], {
      programs: new URL('programs', import.meta.url),
    });
    site.dir = mkdtempSync(join(tmpdir(), 'fileferry-site-'));
    writeFileSync(join(site.dir, 'file.bin'), content);
    site.root = issueCertificate(site.dir, 'Test Root');
    site.middle = issueCertificate(site.dir, 'Test Intermediate', { issuer: site.root });
    site.leaf = issueCertificate(site.dir, 'server', {
      issuer: site.middle,
      hosts: 'DNS:localhost,IP:127.0.0.1',
    });
    site.chain = join(site.dir, 'chain.pem');
    writeFileSync(site.chain, readFileSync(site.leaf.cert, 'utf8') + readFileSync(site.middle.cert, 'utf8'));
  });
  afterAll(async () => {
    await Promise.all(stops.map((stop) => stop()));
    rmSync(site.dir, { recursive: true });
  });
  return site;
}
