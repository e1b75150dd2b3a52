import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { issueCertificate } from '@fileferry/tooling/servers/certificates';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, it } from 'vitest';
import { content, useSite } from './clients.ts';

describeWithTools(['curl', 'nginx', 'openssl'], "nginx's certificates, beside curl", () => {
  const site = useSite();
  const ports = {};

  beforeAll(async () => {
    site.stranger = issueCertificate(site.dir, 'stranger', { hosts: 'DNS:elsewhere.test' });
    const withRoot = join(site.dir, 'with-root.pem');
    writeFileSync(withRoot, readFileSync(site.chain, 'utf8') + readFileSync(site.root.cert, 'utf8'));
    ports['its chain'] = await site.nginx('', site.chain);
    ports['its chain and root'] = await site.nginx('', withRoot);
    ports['only its own'] = await site.nginx('', site.leaf.cert);
    ports["another's"] = await site.nginx('', site.stranger.cert, site.stranger.key);
  });

  const urlOf = (sent) => `https://localhost:${ports[sent]}/file.bin`;

  it.each([
    ['its chain', 'root'],
    ['its chain', 'middle'],
    ['its chain', 'leaf'],
    ['only its own', 'middle'],
  ])('trusts a server that sends %s, given the %s as ca or in SSL_CERT_FILE', async (sent, trusted) => {
    const { cert } = site[trusted];
    for (const options of [{ ca: cert }, { env: { SSL_CERT_FILE: cert } }]) {
      expect((await site.curl(urlOf(sent), options))?.equals(content)).toBe(true);
      const { body, message } = await site.ours(urlOf(sent), options);
      expect(body?.equals(content), message).toBe(true);
    }
  });

  it.each([
    ['only its own', 'root', /certificate of "Test Intermediate", which issued "server", is missing/],
    ['its chain', 'stranger', /certificate of "Test Root", which issued "Test Intermediate", is missing/],
    ['its chain and root', 'stranger', /root of its chain, "Test Root" is not trusted/],
    ["another's", 'root', /self-signed certificate "stranger" is not trusted/],
    ["another's", 'stranger', /localhost.*elsewhere\.test/],
  ])('names what is wrong with a server that sends %s, given the %s', async (sent, trusted, why) => {
    const options = { ca: site[trusted].cert };
    expect(await site.curl(urlOf(sent), options)).toBeUndefined();
    expect(await site.ours(urlOf(sent), options)).toMatchObject({
      code: 'TLS',
      message: expect.stringMatching(why),
    });
  });

  it('trusts NODE_EXTRA_CA_CERTS, with or without SSL_CERT_FILE', async () => {
    for (const SSL_CERT_FILE of [undefined, site.stranger.cert]) {
      const env = { NODE_EXTRA_CA_CERTS: site.root.cert, SSL_CERT_FILE };
      const { body, message } = await site.ours(urlOf('its chain'), { env });
      expect(body?.equals(content), message).toBe(true);
    }
  });

  it('says when SSL_CERT_FILE is of no use', async () => {
    const { message } = await site.ours(urlOf('its chain'), {
      env: { SSL_CERT_FILE: join(site.dir, 'absent') },
    });
    expect(message).toMatch(/No certificate could be read from SSL_CERT_FILE/);
  });
});
