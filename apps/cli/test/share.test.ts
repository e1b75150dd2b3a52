import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { cliPath, jsonLines, runCli, startCli } from './cli.ts';

function workplace() {
  const place = { cwd: tempDir(), home: tempDir() };
  writeFileSync(join(place.cwd, 'note.txt'), 'hello');
  return place;
}

async function startShare(place, ...args) {
  const server = startCli(['share', ...args, '--json'], place);
  return { server, ...JSON.parse(await server.nextLine()) };
}

const statusOf = async (url, init) => (await fetch(url, init)).status;

test('shares a file, lists it, and cuts its download when another process revokes it', async () => {
  const place = workplace();
  const bytes = seededBytes(40_000_000);
  writeFileSync(join(place.cwd, 'film.mp4'), bytes);
  const { server, id, url, uri } = await startShare(place, 'film.mp4', '--expires', '10m');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{40}$/);
  expect(sha256(await (await fetch(url)).arrayBuffer().then(Buffer.from))).toBe(sha256(bytes));
  expect(JSON.parse(await server.nextLine())).toMatchObject({ event: 'download', bytes: 40_000_000 });

  const [listed] = jsonLines((await runCli(['links', '--json'], place)).stdout);
  expect(listed).toMatchObject({
    id,
    uri,
    path: join(place.cwd, 'film.mp4'),
    access: 'read',
    usesLeft: null,
  });
  expect(Date.parse(listed.expiresAt) - Date.parse(listed.createdAt)).toBe(600_000);
  expect((await runCli(['links'], place)).stdout).toMatch(new RegExp(`${id} +read +in .+film\\.mp4`));

  const running = await fetch(url);
  expect(await runCli(['revoke', id], place)).toMatchObject({ code: 0, stdout: `Revoked ${id}.\n` });
  const events = [JSON.parse(await server.nextLine()), JSON.parse(await server.nextLine())];
  expect(events).toContainEqual(expect.objectContaining({ event: 'download', whole: false }));
  expect(events).toContainEqual({ event: 'ended', id });
  await expect(running.arrayBuffer()).rejects.toThrow();
  expect(await statusOf(url)).toBe(404);
  expect(await runCli(['links', '--json'], place)).toMatchObject({ code: 0, stdout: '' });
});

test('prints the link and a QR code, and revokes the link on Ctrl-C', async () => {
  const place = workplace();
  const server = startCli(['share', 'note.txt'], place);
  expect(await (await fetch(await server.nextLine())).text()).toBe('hello');
  const { code, stdout, stderr } = await server.kill('SIGINT');
  expect(code).toBe(0);
  expect(stdout).toMatch(/(?:[█▀▄ ]{33,}\n){17}/);
  expect(stderr).toMatch(/for 1d\.[\s\S]*--lan[\s\S]*fileferry revoke [0-9a-f]{16}/);
  expect((await runCli(['links'], place)).stderr).toContain('There are no links');
});

test('a link survives kill -9, and its address works again once its own path is shared', async () => {
  const place = workplace();
  writeFileSync(join(place.cwd, 'other.txt'), 'other');
  const first = await startShare(place, 'note.txt');
  await first.server.kill();
  const token = first.url.split('/').at(-1);
  for (const name of readdirSync(place.home))
    expect(readFileSync(join(place.home, name)).includes(token)).toBe(false);

  const other = await startShare(place, 'other.txt');
  expect(await statusOf(new URL(token, other.url))).toBe(404);
  const again = await startShare(place, 'note.txt');
  expect(await (await fetch(first.url)).text()).toBe('hello');
  expect((await again.server.kill('SIGINT')).stderr).toContain(`fileferry revoke ${first.id}`);
});

test('a path that is being served can be shared again, on another port', async () => {
  const place = workplace();
  const [first, second] = [await startShare(place, 'note.txt'), await startShare(place, 'note.txt')];
  expect(second.port).not.toBe(first.port);
  expect([await statusOf(first.url), await statusOf(second.url)]).toEqual([200, 200]);
});

test('closing the terminal revokes the link', async () => {
  const place = workplace();
  await (await startShare(place, 'note.txt')).server.kill('SIGHUP');
  expect(await runCli(['links', '--json'], place)).toMatchObject({ code: 0, stdout: '' });
});

test('--base-url says which port to forward to', async () => {
  const server = startCli(['share', 'note.txt', '--base-url', 'https://example.com/files'], workplace());
  expect(await server.nextLine()).toMatch(/^https:\/\/example\.com\/files\/[0-9a-f]{40}\/note\.txt$/);
  expect((await server.kill('SIGINT')).stderr).toMatch(/forward https:\S+ to port \d+/);
});

test('--write takes uploads up to --max-upload, and --max-uses counts them', async () => {
  const place = workplace();
  const { url } = await startShare(place, '.', '--write', '--max-upload', '1k', '--max-uses', '2');
  expect(await statusOf(`${url}/big.bin`, { method: 'PUT', body: seededBytes(1025) })).toBe(413);
  expect(await statusOf(`${url}/new.txt`, { method: 'PUT', body: 'new' })).toBe(201);
  expect(await (await fetch(`${url}/new.txt`)).text()).toBe('new');
  expect(await statusOf(`${url}/note.txt`)).toBe(404);
});

test('--upload-only shows nothing', async () => {
  const place = workplace();
  const { url, expiresAt } = await startShare(place, '.', '--upload-only', '--expires', 'never');
  expect(expiresAt).toBeNull();
  expect(await statusOf(`${url}/note.txt`)).toBe(404);
  expect(await statusOf(`${url}/sent.txt`, { method: 'PUT', body: 'sent' })).toBe(201);
  expect(readFileSync(join(place.cwd, 'sent.txt'), 'utf8')).toBe('sent');
});

test('revoke takes the link, and --exit-on-end then exits', async () => {
  const place = workplace();
  const { server, id, namedUrl } = await startShare(place, 'note.txt', '--exit-on-end');
  expect(await runCli(['revoke', namedUrl], place)).toMatchObject({ code: 0, stdout: `Revoked ${id}.\n` });
  expect((await server.result).code).toBe(0);
});

test('--password - takes it from the input, and --page and --create-folders reach the link', async () => {
  const server = startCli(
    ['share', '.', '--write', '--create-folders', '--page', '--password', '-', '--json'],
    workplace(),
  );
  server.child.stdin.write('pässword\n');
  const { url } = JSON.parse(await server.nextLine());
  const headers = { authorization: `Basic ${Buffer.from(':pässword').toString('base64')}` };
  expect(await statusOf(`${url}/note.txt`)).toBe(401);
  expect(await statusOf(`${url}/new/a.txt`, { method: 'PUT', body: 'a', headers })).toBe(201);
  const got = await runCli(['get', `${url}/note.txt`, '--user', ':pässword', '-o', '-']);
  expect(got).toMatchObject({ code: 0, stdout: 'hello' });
});

test.each([
  [[], '.env, .git/, .gitignore, src/.secret', [200, 200, 200]],
  [['--gitignore', '--exclude', 'src/'], '.gitignore', [404, 404, 200]],
  [['--hidden'], undefined, [200, 200, 200]],
  [['--no-hidden'], undefined, [404, 404, 200]],
])('a folder shared with %j warns of %s', async (flags, named, statuses) => {
  const place = workplace();
  for (const folder of ['.git', 'src']) mkdirSync(join(place.cwd, folder));
  for (const name of ['.env', '.git/.inner', '.gitignore', 'src/.secret', '.fileferry-partial-1'])
    writeFileSync(join(place.cwd, name), '.env');
  const { server, url } = await startShare(place, '.', ...flags);
  expect(
    await Promise.all(['.env', 'src/.secret', 'note.txt'].map((name) => statusOf(`${url}/${name}`))),
  ).toEqual(statuses);
  expect(/hidden entries: (.*)/.exec((await server.kill('SIGINT')).stderr)?.[1]).toBe(named);
});

test('a name cannot control the terminal', async () => {
  const place = workplace();
  mkdirSync(join(place.cwd, 'a\x1b[2Jb'));
  await startShare(place, 'a\x1b[2Jb');
  expect((await runCli(['links'], place)).stdout).toContain('a\\u001b[2Jb');
});

test.each([
  [['share', 'absent.txt'], 1, 'absent.txt does not exist'],
  [['share', '/dev/null'], 1, 'not a file'],
  [['share', ''], 2, 'The path is empty'],
  [['share', 'note.txt', '--expires', '10'], 2, 'with its unit'],
  [['share', 'note.txt', '--max-upload', '1M'], 2, 'needs --write'],
  [['share', '.', '--create-folders'], 2, 'needs --write'],
  [['share', 'note.txt', '--password', ''], 2, 'The password is empty'],
  [['share', 'note.txt', '--host', 'http://a/'], 2, 'a name alone'],
  [['revoke', `http://127.0.0.1/${'0'.repeat(40)}`], 1, 'No live link has that address'],
  [['revoke', 'abc'], 1, 'No live link has the id "abc"'],
])('%j exits with %i and says why', async (args, code, message) => {
  const result = await runCli(args, workplace());
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('a port that is in use is reported, and leaves no link', async () => {
  const place = workplace();
  const { url } = await startShare(place, 'note.txt');
  const { code, stderr } = await runCli(['share', 'note.txt', '--port', new URL(url).port], place);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('it is in use') });
  expect(jsonLines((await runCli(['links', '--json'], place)).stdout)).toHaveLength(1);
});

describeWithTools([...NETWORK_TOOLS, 'curl'], 'on a network', () => {
  test('another device can connect only with --lan', async () => {
    const [owner, visitor] = await startHosts(2);
    const { cwd, home } = workplace();
    const share = async (...flags) => {
      const args = [cliPath, 'share', 'note.txt', '--json', ...flags];
      return JSON.parse(
        await owner.startProcess(process.execPath, args, { cwd, env: { FILEFERRY_HOME: home } }).nextLine(),
      );
    };
    const get = (url) => visitor.startProcess('curl', ['-sS', url]).result;

    expect((await get((await share('--lan')).url)).stdout).toBe('hello');
    const couldNotConnect = 7;
    expect((await get((await share()).url.replace('127.0.0.1', owner.address))).code).toBe(couldNotConnect);
  });
});
