import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findLogin, parseNetrc } from '../src/get/netrc.ts';
import { parseUrlList } from '../src/get/url-list.ts';
import { jsonLines, runCli, startCli } from './cli.ts';

/** Answers with the path and the login that it was given. `/absent` is not found, and `/stuck` never ends. */
async function startEcho() {
  const server = createServer(({ url, headers }, response) => {
    if (url === '/stuck') return void response.writeHead(200, { 'content-length': 9 }).write('part');
    const login = Buffer.from(headers.authorization?.slice('Basic '.length) ?? '', 'base64');
    response.writeHead(url === '/absent' ? 404 : 200).end(`${url} ${login}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const savedAs = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16 with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 and CR': (text) => Buffer.from(text.replaceAll('\n', '\r'), 'utf16le').swap16(),
};

test('URLs and a list are all fetched, each once, whichever of them fail', async () => {
  const [origin, cwd] = [await startEcho(), tempDir()];
  writeFileSync(join(cwd, 'list'), `${origin}/absent\nnonsense\n${origin}/b\n${origin}/a\n`);
  const args = [
    'get',
    `${origin}/a`,
    '-i',
    'list',
    '-d',
    'out',
    '--parallel',
    '1',
    '--user',
    'me:s3c:ret',
    '--json',
  ];
  const { code, stdout, stderr } = await runCli(args, { cwd });
  expect([code, jsonLines(stdout)]).toMatchObject([
    1,
    [
      { url: null, error: { code: 'INVALID_URL' } },
      { url: `${origin}/a`, path: join(cwd, 'out/a') },
      { url: `${origin}/absent`, error: { code: 'HTTP_STATUS' } },
      { url: `${origin}/b`, path: join(cwd, 'out/b') },
      { error: { code: 'INCOMPLETE', message: expect.stringContaining('2 of 4') } },
    ],
  ]);
  expect([readdirSync(join(cwd, 'out')), readFileSync(join(cwd, 'out/b'), 'utf8')]).toEqual([
    ['a', 'b'],
    '/b me:s3c:ret',
  ]);
  expect(stderr).toContain('list, line 2: This is not a URL');
  expect(stdout + stderr).not.toMatch(/s3c|%73/);
});

test('Ctrl-C keeps what has arrived and says how far the list got', async () => {
  const [origin, cwd] = [await startEcho(), tempDir()];
  const running = startCli(['get', '-i', '-'], { cwd });
  running.child.stdin.end(`${origin}/stuck\n${origin}/a`);
  expect(await running.nextLine()).toBe(join(cwd, 'a'));
  expect(await running.kill('SIGINT')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('after 1 of 2 files'),
  });
});

test('--netrc gives each host its own login', async () => {
  const [origin, home] = [await startEcho(), tempDir()];
  writeFileSync(
    join(home, '.netrc'),
    'machine elsewhere login a password b\nmachine 127.0.0.1 login me password "pä ss%41"',
  );
  const result = await runCli(['get', `${origin}/a`, '--netrc', '-o', '-'], {
    env: { HOME: home, NETRC: '' },
  });
  expect(result).toMatchObject({ code: 0, stdout: '/a me:pä ss%41' });
});

describe.each(Object.entries(savedAs))('saved as %s', (_, encode) => {
  test('a list gives its URLs', () => {
    const list = encode('# pictures\n  https://a.example/à b.jpg \n\n"https://a.example/1,2"\n');
    expect(parseUrlList('list', list)).toEqual([
      { where: 'list, line 2', url: 'https://a.example/à b.jpg' },
      { where: 'list, line 4', url: 'https://a.example/1,2' },
    ]);
  });

  test('a netrc gives its logins', () => {
    const text = `machine A.example login one password #à # password no
macdef init
machine a.example login macro

machine a.example
  port 21 login two password "q\\"\\t"
default login anonymous
`;
    const entries = parseNetrc('netrc', encode(text));
    const found = [
      ['a.example', ''],
      ['a.example', 'two'],
      ['a.example', 'macro'],
      ['b.example', ''],
    ].map(([host, user]) => findLogin(entries, host, user));
    expect(found).toEqual([
      { machine: 'a.example', login: 'one', password: Buffer.from('#à').toString('latin1') },
      { machine: 'a.example', login: 'two', password: 'q"\t' },
      undefined,
      { machine: undefined, login: 'anonymous' },
    ]);
  });
});

test.each([
  [Buffer.from('https://a.example/é', 'latin1'), 'not UTF-8'],
  [Buffer.from('https://a.example/a https://a.example/b'), 'more than one URL'],
  [Buffer.from('https://a.example/a\t12 MB'), 'column'],
])('a line that could be misread is refused (%#)', (bytes, problem) => {
  expect(parseUrlList('list', bytes)).toEqual([
    { where: 'list, line 1', problem: expect.stringContaining(problem) },
  ]);
});

test('any password survives quoting, and a broken netrc is refused by line, without its words', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (password) => {
      const bytes = Buffer.from(`machine a password "${password.replace(/["\\]/g, '\\$&')}"`);
      expect(Buffer.from(parseNetrc('netrc', bytes)[0].password, 'latin1').toString()).toBe(password);
    }),
  );
  expect(() => parseNetrc('netrc', Buffer.from('machine a\npassword "secret'))).toThrow(
    /^netrc, line 2: a quote is not closed\.$/,
  );
});
