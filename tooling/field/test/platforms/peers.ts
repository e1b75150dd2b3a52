// The other side of every job: nginx serves, curl visits and Info-ZIP packs.
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launchNginx } from '@fileferry/tooling/servers/nginx';
import { startProcess } from '@fileferry/tooling/testing/process';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool, type ToolName } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { run } from '../../../checks/src/consumer.ts';
import { runFolder } from '../../src/run-folder.ts';

/** What the helpers here need. */
export const PEER_TOOLS: ToolName[] = ['nginx', 'openssl', 'curl', 'zip'];

/** The file that is moved about: large enough for several ranges. */
export const film: Buffer = seededBytes(12_000_000);

/** Pads a file, so that a download of it that nobody reads stays unfinished. Returns the new size. */
export function outgrowSocketBuffers(path: string): number {
  const size = 100_000_000;
  truncateSync(path, size);
  return size;
}

/** An HTTPS and an HTTP server that both have `film`. */
export interface Origin {
  secureUrl: string;
  plainUrl: string;
  ca: string;
  stop(): Promise<void>;
}

/** Starts the servers, with a certificate from an authority of their own. */
export async function startOrigin(): Promise<Origin> {
  const [dir = '', plainDir = ''] = [1, 2].map(() => mkdtempSync(join(runFolder(), 'nginx-')));
  writeFileSync(join(dir, 'film.bin'), film);
  const certify = (flags: string): Promise<string> =>
    run(
      requireTool('openssl'),
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes ${flags}`.split(' '),
      dir,
    );
  await certify('-subj /CN=authority -keyout ca.key -out ca.pem');
  const leaf = '-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE';
  await certify(`-subj /CN=origin -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca.key ${leaf}`);
  const secure = await launchNginx(
    dir,
    `root ${dir}; ssl_certificate cert.pem; ssl_certificate_key key.pem;`,
  );
  const plain = await launchNginx(plainDir, `root ${dir};`);
  return {
    secureUrl: `https://127.0.0.1:${secure.port}/film.bin`,
    plainUrl: `http://127.0.0.1:${plain.port}/film.bin`,
    ca: readFileSync(join(dir, 'ca.pem'), 'utf8'),
    stop: async () => void (await Promise.all([secure.stop(), plain.stop()])),
  };
}

/** Requests a URL with curl, as a PUT if there is something to upload. */
export async function curl(url: string, upload?: string | Buffer): Promise<{ status: number; body: Buffer }> {
  const cwd = tempDir();
  writeFileSync(join(cwd, 'upload'), upload ?? '');
  writeFileSync(join(cwd, 'body'), '');
  const args = ['--silent', '--output', 'body', '--write-out', '%{http_code}', url];
  if (upload !== undefined) args.push('--upload-file', 'upload');
  const { stdout } = await startProcess(requireTool('curl'), args, { cwd }).result;
  return { status: Number(stdout), body: readFileSync(join(cwd, 'body')) };
}

/** Writes files below `dir`. A content of `-> target` makes a symbolic link. */
export function writeTree(dir: string, files: Record<string, string>): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(dir, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content.startsWith('-> ')) symlinkSync(content.slice(3), path);
    else writeFileSync(path, content);
  }
}

/** Packs files, in their order, with Info-ZIP. */
export async function writeZip(path: string, files: Record<string, string>): Promise<void> {
  const dir = tempDir();
  writeTree(dir, files);
  await run(requireTool('zip'), ['--symlinks', 'made.zip', ...Object.keys(files)], dir);
  writeFileSync(path, readFileSync(join(dir, 'made.zip')));
}
