import { once } from 'node:events';
import { BlockList, createServer } from 'node:net';
import { freePort } from '@fileferry/tooling/testing/ports';
import fc from 'fast-check';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { Dialer } from '../src/node/net/dialer.ts';
import { isExempt } from '../src/node/net/no-proxy.ts';
import { chooseProxy, parseProxy } from '../src/node/net/proxy-choice.ts';
import { ReadBuffers } from '../src/node/net/read-buffers.ts';
import { Scope } from '../src/node/scope.ts';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['proxy.test:3128', { kind: 'http', host: 'proxy.test', ports: [3128], login: undefined }],
  ['http://proxy.test:80/', { ports: [80] }],
  ['proxy.test', { ports: [80, 1080] }],
  [' HTTPS://proxy.test ', { kind: 'https', ports: [443] }],
  ['socks://[::1]', { kind: 'socks4', host: '::1', ports: [1080] }],
  ['socks5h://localhost/run/tor.sock', { kind: 'socks5h', path: '/run/tor.sock' }],
  [
    'DOMAIN%5Cme:p@ss%2F@proxy.test:1',
    { host: 'proxy.test', login: { user: 'DOMAIN\\me', password: 'p@ss/' } },
  ],
  [
    'http://DOMAIN\\me:pw@proxy.test:1',
    { host: 'proxy.test', login: { user: 'DOMAIN\\me', password: 'pw' } },
  ],
])('reads the proxy %s', (text, proxy) => expect(parseProxy(text, 'It')).toMatchObject(proxy));

it('names the variable that holds a bad proxy, and not its password', () => {
  vi.stubEnv('no_proxy', 'other.test');
  vi.stubEnv('https_proxy', 'http://me:se/cret@proxy.test');
  const choose = () => chooseProxy(new URL('https://files.test/'), undefined);
  expect(choose).toThrow(/^The variable https_proxy must be(?!.*cret)/);
});

it('tries the next port of a proxy that refuses the first', async () => {
  const server = createServer((socket) => socket.end('here\n'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const proxy = { kind: 'http', host: '127.0.0.1', ports: [await freePort(), server.address().port] };
  const wire = await new Dialer(new ReadBuffers()).openProxy(proxy, new Scope());
  expect(await wire.line(10)).toBe('here');
});

it.each([
  ['example.test', 'a.test,EXAMPLE.test', true],
  ['www.example.test.', 'a.test  .example.test', true],
  ['example.test', '.example.test.', true],
  ['www.example.test', '*.example.test', true],
  ['badexample.test', 'example.test', false],
  ['example.test', 'example.test:443', true],
  ['example.test', 'example.test:80', false],
  ['example.test', 'a.test,*,,.', false],
  ['10.0.0.1', '0.0.1', false],
  ['10.0.0.1', '10.0.0.0/33,10.0.0.0/x,::/0', false],
  ['::1', 'localhost,0:0::1', true],
  ['::1', '[::1]:443', true],
])('no_proxy exempts %s under %s: %s', (host, list, exempt) => {
  expect(isExempt({ host, port: 443 }, list)).toBe(exempt);
});

it.each([
  ['ipv4', 4, (bytes) => bytes.join('.')],
  [
    'ipv6',
    16,
    (bytes) => new URL(`http://[${bytes.toString('hex').match(/..../g).join(':')}]`).hostname.slice(1, -1),
  ],
])('no_proxy reads %s blocks as Node does', (family, length, format) => {
  const bytes = fc.array(fc.constantFrom(0, 0, 0, 1, 128), { minLength: length, maxLength: length });
  const address = bytes.map((list) => format(Buffer.from(list)));
  fc.assert(
    fc.property(address, address, fc.nat(length * 8), (host, base, bits) => {
      const block = new BlockList();
      block.addSubnet(base, bits, family);
      expect(isExempt({ host, port: 1 }, `${base}/${bits}`)).toBe(block.check(host, family));
    }),
  );
});
