import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, it } from 'vitest';
import { outputOf } from '../../src/project.ts';
import { content, useSite } from './clients.ts';

const sri = (bytes) => `sha512-${createHash('sha512').update(bytes).digest('base64')}`;

describeWithTools(['curl', 'nginx', 'openssl'], 'nginx with TLS', () => {
  const site = useSite();
  let origin = '';
  const get = (path, options) => site.ours(origin + path, { ca: site.root.cert, ...options });

  beforeAll(async () => {
    const port = await site.nginx(
      `location = /headers { alias ${site.dir}/file.bin;
         add_header Content-Security-Policy "default-src 'self';\n    img-src 'self'";
         ${`add_header X-Large ${'x'.repeat(4000)};`.repeat(6)} }
       location /edge/ { alias ${site.dir}/; etag off; add_header ETag '"$request_id"'; }
       location = /cdn.bin { return 302 /edge/file.bin; }
       location = /private.zip { return 302 /login; }
       location = /login { default_type text/html; return 200 "<form></form>"; }
       location = /gzipped { alias ${site.dir}/file.bin; gzip on; gzip_types *; }`,
      site.chain,
    );
    origin = `https://localhost:${port}`;
  });

  it.each([
    ['/headers', {}, []],
    ['/gzipped', { 'accept-encoding': 'gzip' }, ['--compressed']],
  ])('saves what curl saves from %s', async (path, headers, flags) => {
    expect((await site.curl(origin + path, { ca: site.root.cert, flags }))?.equals(content)).toBe(true);
    const { body, message } = await get(path, { headers });
    expect(body?.equals(content), message).toBe(true);
  });

  it.each([
    ['a renewed link', '/file.bin?md5=a&expires=1', '/file.bin?md5=b&expires=2', {}],
    ['edges with their own ETags, by integrity', '/cdn.bin', '/cdn.bin', { integrity: sri(content) }],
  ])('continues across %s', async (_, first, second, more) => {
    const options = { dir: tempDir(), connections: 3, ...more };
    expect(await get(first, { ...options, rateLimit: 1e6, stopAt: 1 })).toMatchObject({ code: 'CANCELLED' });
    const { body, resumedFrom, restartReason } = await get(second, options);
    expect([body?.equals(content), resumedFrom > 0, restartReason]).toEqual([true, true, undefined]);
    expect(readdirSync(options.dir)).toEqual(['file.bin']);
  });

  it('warns of a login page', async () => {
    expect(await get('/private.zip')).toMatchObject({ warnings: [{ code: 'HTML_PAGE' }] });
  });

  it('fetches a file again only once it has changed, even to an older one', async () => {
    const [served, to] = [join(site.dir, 'news.txt'), join(tempDir(), 'news.txt')];
    writeFileSync(served, 'one');
    await get('/news.txt', { to, ifChanged: true });
    const { ino } = statSync(to);
    expect(await get('/news.txt', { to, ifChanged: true })).toMatchObject({ unchanged: true });
    expect(statSync(to).ino).toBe(ino);
    writeFileSync(served, 'two');
    utimesSync(served, 1e9, 1e9);
    expect(`${(await get('/news.txt', { to, ifChanged: true })).body}`).toBe('two');
  });

  /** Extracts a served archive with `strip: 1`, and compares the folder with what GNU tar makes of it. */
  async function extractAndCompare(name, integrity) {
    const [to, expected] = [join(tempDir(), 'out'), tempDir()];
    const outcome = await get(`/${name}`, { to, extract: true, strip: 1, integrity });
    expect(outcome).toMatchObject({ path: to });
    execFileSync('tar', ['-xf', join(site.dir, name), '--strip-components=1', '-C', expected]);
    execFileSync('diff', ['-r', '--no-dereference', expected, to]);
    return to;
  }

  it("extracts an npm tarball by npm's own integrity", async () => {
    const args = ['pack', 'mime@4.1.0', '--json', '--prefer-offline', '--pack-destination', site.dir];
    const [{ filename, integrity }] = JSON.parse(await outputOf(site.project.start('npm', args)));
    const folder = await extractAndCompare(filename, integrity);
    expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name).toBe('mime');
  });

  it("extracts GNU tar's long names, modes and links", async () => {
    const source = tempDir();
    const program = join('long-'.repeat(30), 'é'.repeat(100));
    mkdirSync(join(source, 'top', 'long-'.repeat(30)), { recursive: true });
    writeFileSync(join(source, 'top', program), content);
    chmodSync(join(source, 'top', program), 0o755);
    symlinkSync(program, join(source, 'top/link'));
    execFileSync('tar', ['-czf', join(site.dir, 'gnu.tgz'), '-C', source, 'top']);
    const folder = await extractAndCompare('gnu.tgz', sri(readFileSync(join(site.dir, 'gnu.tgz'))));
    expect(statSync(join(folder, 'link')).mode & 0o100).toBe(0o100);
  });
});
