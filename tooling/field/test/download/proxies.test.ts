import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@fileferry/tooling/testing/ports';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, it } from 'vitest';
import { npmPackages, pythonPackages } from '../../src/cache.ts';
import { startServer } from '../../src/server.ts';
import { content, useSite } from './clients.ts';

const SOCKS4A_SERVER = `
import asyncio, functools, sys
from siosocks.io.asyncio import socks_server_handler
async def main():
    handler = functools.partial(socks_server_handler, allowed_versions={4})
    await (await asyncio.start_server(handler, "127.0.0.1", int(sys.argv[1]))).serve_forever()
asyncio.run(main())`;

describeWithTools(
  ['curl', 'nginx', 'openssl', 'tinyproxy', 'microsocks', 'venv'],
  'proxies, beside curl',
  () => {
    const site = useSite(['fileferry']);
    /** Where each server listens. A proxy connects from an address of its own, which `/whoami` tells. */
    const at = {};
    const fill = (text) => text.replace(/\{(\w+)\}/g, (_, name) => at[name]);

    async function start(name, command, args) {
      const port = await freePort();
      site.keep(await startServer(command, args(port), { port }));
      at[name] = `127.0.0.1:${port}`;
    }

    const tinyproxy = (name, more) =>
      start(name, requireTool('tinyproxy'), (port) => {
        const config = join(site.dir, `${name}.conf`);
        writeFileSync(config, `Port ${port}\nListen 127.0.0.1\nBind 127.0.0.2\nTimeout 60\n${more}\n`);
        return ['-d', '-c', config];
      });
    const microsocks = (name, ...more) =>
      start(name, requireTool('microsocks'), (port) => [
        '-i',
        '127.0.0.1',
        '-p',
        `${port}`,
        '-b',
        '127.0.0.3',
        ...more,
      ]);

    beforeAll(async () => {
      const python = join(await pythonPackages(['pproxy==2.7.9', 'siosocks==0.3.0']), 'python');
      const whoami = 'location = /whoami { return 200 $remote_addr; }';
      at.plain = await site.nginx(whoami);
      at.secure = await site.nginx(whoami, site.chain);
      await tinyproxy('tiny', '');
      await tinyproxy('tinyLogin', 'BasicAuth me secret');
      await tinyproxy('tinyShut', 'ConnectPort 443');
      await microsocks('socks');
      await microsocks('socksLogin', '-u', 'me', '-P', 'p@ss:/é');
      const pproxy =
        (scheme, ...more) =>
        (port) => ['-m', 'pproxy', '-l', `${scheme}://127.0.0.1:${port}/@127.0.0.4`, ...more];
      await start('socks4', python, pproxy('socks4'));
      await start('tls', python, pproxy('http+ssl', '--ssl', `${site.chain},${site.leaf.key}`));
      await start('socks4a', python, (port) => ['-c', SOCKS4A_SERVER, `${port}`]);
    });

    it.each([
      ['{tiny}', '127.0.0.2'],
      ['HTTP://me:secret@{tinyLogin}/', '127.0.0.2'],
      ['socks5://{socks}', '127.0.0.3'],
      ['socks5h://me:p%40ss%3A%2F%C3%A9@{socksLogin}', '127.0.0.3'],
      ['socks4://{socks4}', '127.0.0.4'],
      ['socks4a://{socks4a}', '127.0.0.1'],
      ['https://{tls}', '127.0.0.4'],
    ])('fetches HTTP and HTTPS through %s', async (proxy, from) => {
      const options = { proxy: fill(proxy), ca: site.root.cert };
      const plain = fill('http://127.0.0.1:{plain}/whoami');
      expect([`${await site.curl(plain, options)}`, `${(await site.ours(plain, options)).body}`]).toEqual([
        from,
        from,
      ]);
      const secure = fill('https://localhost:{secure}/file.bin');
      expect((await site.curl(secure, options))?.equals(content)).toBe(true);
      const { body, message } = await site.ours(secure, { ...options, connections: 3 });
      expect(body?.equals(content), message).toBe(true);
    });

    it.each([
      ['{tinyLogin}', /407.*wants a login/],
      ['me:wrong@{tinyLogin}', /40[17].*Check its user and password/],
      ['{tinyShut}', /403.*may not allow/],
      ['socks5://{socksLogin}', /wants a login/],
      ['socks5://me:wrong@{socksLogin}', /did not accept the user and password/],
      ['socks4://{socks}', /does not answer in SOCKS4/],
      ['https://{tiny}', /the proxy 127/],
    ])('fails, like curl, through %s', async (proxy, why) => {
      const options = { proxy: fill(proxy), ca: site.root.cert };
      const url = fill('https://localhost:{secure}/file.bin');
      const { message } = await site.ours(url, { ...options, idleTimeoutMs: 2000 });
      expect(message).toMatch(why);
      expect(message).not.toContain('wrong');
      expect(await site.curl(url, { ...options, flags: ['--max-time', '2'] })).toBeUndefined();
    });

    it.each([
      [{ https_proxy: '{tiny}' }, '127.0.0.2'],
      [{ HTTPS_PROXY: 'http://{tiny}', all_proxy: 'socks5://{socks}' }, '127.0.0.2'],
      [{ https_proxy: '', ALL_PROXY: 'socks5h://{socks}' }, '127.0.0.3'],
      [{ http_proxy: '{tiny}' }, '127.0.0.1'],
      [{ all_proxy: '{tiny}', no_proxy: '*' }, '127.0.0.1'],
      [{ all_proxy: '{tiny}', NO_PROXY: 'example.test, 127.0.0.0/8' }, '127.0.0.1'],
      [{ all_proxy: '{tiny}', no_proxy: '127.0.0.2/31,.0.0.1,localhost,*' }, '127.0.0.2'],
    ])('goes the way that curl goes with %o', async (variables, from) => {
      const env = Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, fill(value)]));
      const [url, options] = [fill('https://127.0.0.1:{secure}/whoami'), { env, ca: site.root.cert }];
      expect([`${await site.curl(url, options)}`, `${(await site.ours(url, options)).body}`]).toEqual([
        from,
        from,
      ]);
    });

    it.each([
      [['-x', '{tiny}'], { no_proxy: '127.0.0.1' }, '127.0.0.1'],
      [['-x', 'socks5://{socks}'], { NO_PROXY: 'example.test' }, '127.0.0.3'],
      [['-x', '{tiny}', '--noproxy', ''], { no_proxy: '*' }, '127.0.0.2'],
      [['--proxy', '{tiny}', '--noproxy', 'a.test,127.0.0.0/8'], {}, '127.0.0.1'],
    ])('the command goes the way that curl goes with %j and %o', async (given, env, from) => {
      const [url, options] = [fill('http://127.0.0.1:{plain}/whoami'), { env, flags: given.map(fill) }];
      expect([`${await site.curl(url, options)}`, await site.command(url, options)]).toEqual([from, from]);
    });

    it.each([
      [`@oven/bun-linux-${process.arch.replace('arm64', 'aarch64')}`, '1.5.0', 'bin/bun', []],
      [`@deno/linux-${process.arch}-glibc`, '2.9.6', 'deno', ['run', '-A']],
    ])('tunnels, and refuses an unknown authority, on %s', async (name, version, binary, flags) => {
      const runtime = [join(await npmPackages([`${name}@${version}`]), name, binary), ...flags];
      const url = fill('https://localhost:{secure}/file.bin');
      for (const proxy of [false, fill('{tiny}'), fill('socks5h://{socks}')]) {
        const { body, message } = await site.ours(url, { runtime, proxy, ca: site.root.cert });
        expect(body?.equals(content), message).toBe(true);
        expect(await site.ours(url, { runtime, proxy })).toMatchObject({ code: 'TLS' });
      }
    });
  },
);
