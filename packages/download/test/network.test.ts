import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { startScriptedServer } from '@fileferry/tooling/servers/scripted-server';
import { freePort } from '@fileferry/tooling/testing/ports';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { Agent } from 'undici';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { download } from '../src/node.ts';
import { files, hashOf, makeCertificate, setUp, until } from './helpers.ts';

afterEach(() => vi.unstubAllEnvs());

/** A proxy that tunnels to loopback, or refuses with `status`. */
async function startTunnel(status = 200) {
  const targets = [];
  const proxy = createServer().on('connect', (request, socket) => {
    targets.push(request.url);
    socket.on('error', () => {}).write(`HTTP/1.1 ${status} X\r\n\r\n`);
    if (status !== 200) return void socket.end();
    const upstream = connect(Number(request.url.split(':')[1]), '127.0.0.1').on('error', () => {});
    socket.pipe(upstream).pipe(socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  return { url: `http://127.0.0.1:${proxy.address().port}`, targets };
}

it('forwards plain HTTP to the proxy that the environment names, except for no_proxy', async () => {
  const { server, url, to } = await setUp([{ file: 'v1' }]);
  const proxy = await startScriptedServer({ files, replies: [{ file: 'v2' }] });
  vi.stubEnv('http_proxy', proxy.origin.replace('http://', 'me:pw@'));
  await download(url, { to }).result;
  expect(hashOf(to)).toBe(sha256(files.v2));
  expect(proxy.requests).toMatchObject([
    { target: url, headers: { 'proxy-authorization': `Basic ${btoa('me:pw')}` } },
  ]);

  await download(url, { to, proxy: false }).result;
  vi.stubEnv('no_proxy', '127.0.0.1');
  await download(url, { to }).result;
  expect([proxy.requests.length, server.requests.length]).toEqual([1, 2]);
});

it('lets noProxy overrule a given proxy and the variable no_proxy', async () => {
  const { server, url, to } = await setUp([{ file: 'v1' }]);
  const proxy = await startScriptedServer({ files, replies: [{ file: 'v2' }] });
  vi.stubEnv('http_proxy', proxy.origin);
  vi.stubEnv('no_proxy', '127.0.0.1');
  await download(url, { to, proxy: proxy.origin }).result;
  await download(url, { to, noProxy: '' }).result;
  await download(url, { to, proxy: proxy.origin, noProxy: '127.0.0.0/8' }).result;
  expect([proxy.requests.length, server.requests.length]).toEqual([2, 1]);
});

it('has the proxy in ftp_proxy fetch an FTP URL', async () => {
  const { server, to } = await setUp([{ file: 'v1' }]);
  vi.stubEnv('ftp_proxy', server.origin);
  vi.stubEnv('no_proxy', 'other.test');
  await download('ftp://me:pw@files.test/a.bin', { to }).result;
  expect([server.requests[0].target, hashOf(to)]).toEqual(['ftp://me:pw@files.test/a.bin', sha256(files.v1)]);
});

it('reports a proxy that wants credentials', async () => {
  const { url, to } = await setUp([{ file: 'v1' }]);
  const proxy = await startScriptedServer({ replies: [{ status: 407 }] });
  await expect(download(url, { to, proxy: proxy.origin }).result).rejects.toMatchObject({ status: 407 });
});

it("uses the caller's dispatcher and leaves it open", async () => {
  const { url, to } = await setUp([{ file: 'big', cutAfter: 2_000_000 }, { file: 'big' }]);
  const dispatcher = new Agent();
  onTestFinished(() => dispatcher.destroy());
  const dispatch = vi.spyOn(dispatcher, 'dispatch');
  await download(url, { to, dispatcher, retryDelayMs: 0 }).result;
  expect([dispatch.mock.calls.length, dispatcher.destroyed, hashOf(to)]).toEqual([
    2,
    false,
    sha256(files.big),
  ]);
});

it("sends a URL's password to its own origin only", async () => {
  const { server, url, to } = await setUp([
    { status: 302, headers: { location: '{other}/x' } },
    { file: 'v1' },
  ]);
  await download(url.replace('//', '//me:p%40ss@'), { to }).result;
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
    `Basic ${btoa('me:p@ss')}`,
    undefined,
  ]);
});

it('keeps the bytes of a Latin-1 location and name', async () => {
  const replies = [
    { status: 302, headers: { location: '/café' }, headerEncoding: 'latin1' },
    {
      file: 'v1',
      headers: { 'content-disposition': 'attachment; filename="naïve.txt"' },
      headerEncoding: 'latin1',
    },
  ];
  const { server, url, dir } = await setUp(replies);
  expect((await download(url, { dir }).result).path).toMatch(/naïve\.txt$/);
  expect(server.requests[1].target).toBe('/caf%E9');
});

it('refuses a range that runs past what it announced', async () => {
  const headers = { 'content-range': 'bytes 0-99/100' };
  const { url, to } = await setUp([{ file: 'v1', status: 206, framing: 'chunked', headers }]);
  await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'BAD_RESPONSE' });
});

it.each([
  ['with no proxy', false],
  ['when no_proxy exempts the host', true],
])('does not take a reset for the end of a body that has no length, %s', async (_, hasProxy) => {
  vi.stubEnv('http_proxy', hasProxy ? (await startTunnel()).url : '');
  vi.stubEnv('no_proxy', '127.0.0.1');
  const { server, url, to } = await setUp([
    { file: 'v1', framing: 'close', stallAfter: 70_000 },
    { file: 'v1' },
  ]);
  const task = download(url, { to, retryDelayMs: 0 });
  await until(task, ({ bytes }) => bytes === 70_000);
  server.reset();
  await task.result;
  expect(hashOf(to)).toBe(sha256(files.v1));
});

it('names the host that refused the connection', async () => {
  const { to } = await setUp([]);
  const host = `127.0.0.1:${await freePort()}`;
  const { result } = download(`http://${host}/`, { to, retries: 0 });
  await expect(result).rejects.toMatchObject({ code: 'NETWORK', message: expect.stringContaining(host) });
});

describeWithTools(['openssl'], 'https', () => {
  it('trusts a certificate only when told to', async () => {
    const tls = makeCertificate();
    const { url, to } = await setUp([{ file: 'big' }], { tls });
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'TLS' });
    await download(url, { to, ca: tls.cert, connections: 2 }).result;
    expect(hashOf(to)).toBe(sha256(files.big));
  });

  it.each([
    ['with a BOM and CRLF', (pem) => Buffer.from(`\ufeff${pem.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', (pem) => Buffer.from(`\ufeff${pem}`, 'utf16le')],
    ['on one line', (pem) => pem.replaceAll('\n', ' ')],
    ['in DER', (pem) => new X509Certificate(pem).raw],
  ])('reads a certificate saved %s', async (_, save) => {
    const tls = makeCertificate();
    const { url, to } = await setUp([{ file: 'v1' }], { tls });
    await download(url, { to, ca: save(tls.cert) }).result;
    expect(hashOf(to)).toBe(sha256(files.v1));
  });

  it('trusts the same certificates for a host that no_proxy exempts', async () => {
    const tls = makeCertificate();
    const { url, to } = await setUp([{ file: 'v1' }], { tls });
    const proxy = await startTunnel();
    vi.stubEnv('https_proxy', proxy.url);
    vi.stubEnv('no_proxy', '127.0.0.1');
    await download(url, { to, ca: tls.cert }).result;
    expect([proxy.targets, hashOf(to)]).toEqual([[], sha256(files.v1)]);
  });

  it('goes down to http only when told to', async () => {
    const tls = makeCertificate();
    const redirect = { status: 302, headers: { location: '{other}/plain' } };
    const { server, url, to } = await setUp(
      (request) => (request.to === 'origin' ? redirect : { file: 'v1' }),
      { tls },
    );
    await expect(download(url, { to, ca: tls.cert }).result).rejects.toMatchObject({
      code: 'INSECURE_REDIRECT',
    });
    expect(server.requests).toHaveLength(1);
    await download(url, { to, ca: tls.cert, allowInsecureRedirects: true }).result;
    expect(hashOf(to)).toBe(sha256(files.v1));
  });

  it('tunnels through a proxy, and reports its refusal', async () => {
    const tls = makeCertificate();
    const { url, to } = await setUp([{ file: 'v1' }], { tls });
    const [open, shut] = [await startTunnel(), await startTunnel(403)];
    vi.stubEnv('HTTPS_PROXY', open.url);
    await download(url, { to, ca: tls.cert }).result;
    expect([open.targets, hashOf(to)]).toEqual([[new URL(url).host], sha256(files.v1)]);
    await expect(download(url, { to, proxy: shut.url }).result).rejects.toMatchObject({ status: 403 });
  });
});
