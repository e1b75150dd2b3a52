import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { startScriptedServer } from '@fileferry/tooling/servers/scripted-server';
import { startProcess } from '@fileferry/tooling/testing/process';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, it } from 'vitest';
import { cliPath, jsonLines, runCli, startCli } from './cli.ts';

const text = seededBytes(1_000_000).toString('hex');
const files = { text: Buffer.from(text), gz: gzipSync(text), other: Buffer.from('other') };

async function setUp(replies = [{ file: 'text' }]) {
  const server = await startScriptedServer({ files, replies });
  return { server, url: `${server.origin}/file.txt`, cwd: tempDir() };
}

it('saves into the current folder, prints the path and overwrites nothing', async () => {
  const { url, cwd } = await setUp();
  expect(await runCli(['get', url], { cwd })).toMatchObject({
    code: 0,
    stdout: `${join(cwd, 'file.txt')}\n`,
    stderr: '',
  });
  await runCli(['get', url, '--connections', '4', '--sha256', sha256(text)], { cwd });
  expect(readdirSync(cwd).map((name) => sha256(readFileSync(join(cwd, name))))).toEqual([
    sha256(text),
    sha256(text),
  ]);
});

it('sends headers, unpacks and reports in JSON', async () => {
  const { server, url, cwd } = await setUp([{ file: 'gz' }]);
  const headers = ['-H', 'X-Key: a:b', '-H', 'Cookie: a=1', '-H', 'cookie: b=2'];
  const { stdout } = await runCli(['get', `${url}.gz`, '-d', 'new', '--unpack', '--json', ...headers], {
    cwd,
  });
  expect(jsonLines(stdout)).toEqual([
    { path: join(cwd, 'new', 'file.txt'), bytes: 2_000_000, resumedFrom: 0 },
  ]);
  expect(server.requests[0].headers).toMatchObject({ 'x-key': 'a:b', cookie: 'a=1; b=2' });
});

it('writes only the file to stdout with -o -, across a cut', async () => {
  const { url, cwd } = await setUp([{ file: 'text', cutAfter: 1000 }, { file: 'text' }]);
  const { code, stdout } = await runCli(['get', url, '-o', '-'], { cwd });
  expect([code, sha256(stdout), readdirSync(cwd)]).toEqual([0, sha256(text), []]);
});

it('fails with one line when the bytes on stdout were wrong', async () => {
  const { url } = await setUp();
  const { code, stderr } = await runCli(['get', url, '-o', '-', '--sha256', sha256('other')]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^fileferry: The SHA-256 .*\n$/)]);
});

it('ends quietly when its reader has seen enough', async () => {
  const { url } = await setUp();
  const { child, result } = startCli(['get', url, '-o', '-']);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await result).toMatchObject({ code: 0, stderr: '' });
});

it.each(['/dev/stdout >>log', '/dev/fd/3 3>>log'])('keeps what a file held with -o %s', async (output) => {
  const { url, cwd } = await setUp([{ file: 'other' }]);
  writeFileSync(join(cwd, 'log'), 'earlier ');
  const line = ['-c', `"$@" -o ${output}`, 'sh', process.execPath, cliPath, 'get', url];
  expect(await startProcess('sh', line, { cwd }).result).toMatchObject({ code: 0 });
  expect(readFileSync(join(cwd, 'log'), 'utf8')).toBe('earlier other');
});

it('writes into a named pipe without replacing it', async () => {
  const { url, cwd } = await setUp();
  await startProcess('mkfifo', ['pipe'], { cwd }).result;
  const reader = startProcess('cat', ['pipe'], { cwd });
  expect((await runCli(['get', url, '-o', 'pipe'], { cwd })).code).toBe(0);
  expect([sha256((await reader.result).stdout), statSync(join(cwd, 'pipe')).isFIFO()]).toEqual([
    sha256(text),
    true,
  ]);
});

it.each([
  ['text', { resumedFrom: 70_000 }, ''],
  ['other', { restartReason: 'changed' }, 'Starting again: the file has changed on the server.\n'],
])('keeps its progress on Ctrl-C, and next finds %s', async (file, outcome, note) => {
  const { url, cwd } = await setUp([{ file: 'text', stallAfter: 70_000 }, { file }]);
  const args = ['get', url, '-o', 'out', '--json'];
  const first = startCli(args, { cwd });
  await expect.poll(() => readdirSync(cwd).map((name) => statSync(join(cwd, name)).size)).toContain(70_000);
  expect(await first.kill('SIGINT')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('again to continue'),
  });
  expect(existsSync(join(cwd, 'out'))).toBe(false);

  const { stdout, stderr } = await runCli(args, { cwd });
  expect([jsonLines(stdout), stderr]).toMatchObject([[outcome], note]);
  expect([readdirSync(cwd), sha256(readFileSync(join(cwd, 'out')))]).toEqual([['out'], sha256(files[file])]);
});

it.each([
  ['HTTP_STATUS', { status: 404 }, []],
  ['TOO_LARGE', { file: 'text' }, ['--max-size', '1M']],
  ['TIMEOUT', { silence: 'hang' }, ['--timeout', '100ms', '--retries', '0']],
])('exits with 1 on %s and leaves the old file', async (code, reply, flags) => {
  const { url, cwd } = await setUp([reply]);
  writeFileSync(join(cwd, 'out'), 'old');
  const result = await runCli(['get', url, '-o', 'out', '--json', ...flags], { cwd });
  expect([result.code, jsonLines(result.stdout)]).toMatchObject([1, [{ error: { code } }]]);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([['out'], 'old']);
});

it.each([
  ['not-a-url'],
  ['URL -o a -d b'],
  ['URL -o .'],
  ['URL -o - --json'],
  ['URL -H no-colon'],
  ['URL --sha256 abc'],
  ['URL --cacert missing.pem'],
  ['URL --integrity md5-abc'],
  ['URL --strip 1'],
  ['URL --extract -o -'],
  ['URL URL -o a'],
  ['URL URL --integrity sha256-abc'],
  ['URL -i missing.txt'],
  ['URL --netrc-file missing'],
])('exits with 2 on get %s', async (line) => {
  const { server, url } = await setUp();
  const { code, stderr } = await runCli(['get', ...line.replaceAll('URL', url).split(' ')]);
  expect([code, server.requests]).toEqual([2, []]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

it.each([
  [['--max-size', '1k'], 'The flag is --max-size'],
  [['--cacert', 'empty'], 'after --cacert holds no certificate'],
  [['--netrc-file', 'legacy'], 'is not UTF-8'],
])('with %j the advice speaks of the command', async (flags, advice) => {
  const { url, cwd } = await setUp();
  writeFileSync(join(cwd, 'empty'), 'no certificate');
  writeFileSync(join(cwd, 'legacy'), 'default login me password sécret', 'latin1');
  expect((await runCli(['get', url, ...flags], { cwd })).stderr).toContain(advice);
});

describeWithTools(['script'], 'on a terminal', () => {
  it('draws a progress bar', async () => {
    const { url, cwd } = await setUp();
    const env = { NODE: process.execPath, CLI: cliPath, URL: url };
    const terminal = startProcess(requireTool('script'), ['-qec', '"$NODE" "$CLI" get "$URL"', '/dev/null'], {
      cwd,
      env,
    });
    expect((await terminal.result).stdout).toMatch(/file\.txt █+ 100%/);
  });
});
