import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@fileferry/tooling/testing/ports';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, it } from 'vitest';
import { startServer } from '../../src/server.ts';
import { content, useSite } from './clients.ts';

describeWithTools(['curl', 'openssl', 'vsftpd', 'microsocks'], 'vsftpd, beside curl', () => {
  const site = useSite();
  const at = {};

  async function vsftpd(name, settings = '') {
    const port = await freePort();
    const config = join(site.dir, `${name}.conf`);
    const common = `listen=YES listen_address=127.0.0.1 listen_port=${port} run_as_launching_user=YES
      seccomp_sandbox=NO isolate=NO isolate_network=NO anonymous_enable=YES anon_root=${site.dir}`;
    writeFileSync(config, `${common} ${settings}`.replace(/\s+/g, '\n'));
    site.keep(await startServer(requireTool('vsftpd'), [config], { port }));
    at[name] = `127.0.0.1:${port}`;
  }

  beforeAll(async () => {
    // vsftpd also insists that a data connection continues the control connection's TLS session.
    const tls = `ssl_enable=YES allow_anon_ssl=YES force_anon_logins_ssl=YES force_anon_data_ssl=YES
      ssl_ciphers=HIGH rsa_cert_file=${site.chain} rsa_private_key_file=${site.leaf.key}`;
    await vsftpd('plain');
    await vsftpd('noEpsv', 'cmds_denied=EPSV pasv_address=127.0.0.9');
    await vsftpd('explicit', tls);
    await vsftpd('implicit', `${tls} implicit_ssl=YES`);
    const port = await freePort();
    const args = ['-i', '127.0.0.1', '-p', `${port}`, '-u', 'me', '-P', 'secret'];
    site.keep(await startServer(requireTool('microsocks'), args, { port }));
    at.socks = `127.0.0.1:${port}`;
    writeFileSync(Buffer.from(join(site.dir, 'caf\xe9 1.bin'), 'latin1'), content);
    writeFileSync(join(site.dir, '日本.bin'), content);
  });

  it.each([
    ['plain', 'ftp', 'caf%E9%201.bin', 'café 1.bin'],
    ['plain', 'ftp', '日本.bin', '日本.bin'],
    ['noEpsv', 'ftp', 'file.bin', 'file.bin'],
    ['explicit', 'ftpes', 'file.bin', 'file.bin'],
    ['implicit', 'ftps', 'file.bin', 'file.bin'],
  ])('fetches from the %s server by %s: %s', async (server, scheme, path, name) => {
    const url = `${scheme}://${at[server]}/${path}`;
    const [dir, ca, flags] = [tempDir(), site.root.cert, scheme === 'ftpes' ? ['--ssl-reqd'] : []];
    expect((await site.curl(url.replace('ftpes', 'ftp'), { ca, flags }))?.equals(content)).toBe(true);
    const outcome = await site.ours(url, { dir, ca, connections: 2 });
    expect(outcome.body?.equals(content), outcome.message).toBe(true);
    expect(outcome.path).toBe(join(dir, name));
  });

  it('stops and continues through a SOCKS proxy, with TLS', async () => {
    const url = `ftpes://${at.explicit}/file.bin`;
    const options = { dir: tempDir(), ca: site.root.cert, proxy: `socks5h://me:secret@${at.socks}` };
    expect(await site.ours(url, { ...options, proxy: `socks5h://${at.socks}` })).toMatchObject({
      code: 'PROXY_REFUSED',
    });
    expect(await site.ours(url, { ...options, rateLimit: 1e6, stopAt: 1 })).toMatchObject({
      code: 'CANCELLED',
    });
    const { body, resumedFrom, message } = await site.ours(url, options);
    expect([body?.equals(content), resumedFrom > 0], message).toEqual([true, true]);
  });

  it.each([
    ['plain', 'ftp'],
    ['explicit', 'ftpes'],
  ])('quotes the %s server about a missing file', async (server, scheme) => {
    expect(await site.ours(`${scheme}://${at[server]}/absent`, { ca: site.root.cert })).toMatchObject({
      code: 'FTP_STATUS',
      message: expect.stringContaining('550 Failed to open file'),
    });
  });
});
