import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { startProcess } from '@fileferry/tooling/testing/process';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { cliPath, jsonLines, runCli, startCli } from './cli.ts';
import { folderWith, knownHome, startReceive } from './nearby.ts';

const runSend = (args, cwd = folderWith({ a: 'a' })) => runCli(['send', ...args], { cwd, home: knownHome() });

test('files and folders reach another fileferry', async () => {
  const big = seededBytes(5_000_000);
  const cwd = folderWith({ 'big.bin': big, 'trip/day/a.txt': 'a' });
  symlinkSync('../big.bin', join(cwd, 'trip/link'));
  const receiver = await startReceive(['--accept-all', '--alias', 'Desk']);
  const { code, stdout, stderr } = await runSend(['big.bin', 'trip', '--to', receiver.to], cwd);
  expect({ code, stdout }).toEqual({ code: 0, stdout: 'Sent 2 files (4.8 MiB) to Desk (127.0.0.1).\n' });
  expect(stderr.replaceAll(' ', '')).toContain(receiver.listening.fingerprint);
  expect(stderr).toContain('Left out trip/link: it is a symbolic link.');
  expect(sha256(readFileSync(join(receiver.dir, 'big.bin')))).toBe(sha256(big));
  expect(readFileSync(join(receiver.dir, 'trip/day/a.txt'), 'utf8')).toBe('a');
});

test('a PIN and a fingerprint must both be right', async () => {
  const receiver = await startReceive(['--accept-all', '--pin', '42']);
  const { fingerprint } = receiver.listening;
  const attempt = async (...flags) => {
    const { code, stdout } = await runSend(['--text', 'hi', '--to', receiver.to, '--json', ...flags]);
    return [code, ...jsonLines(stdout)];
  };
  expect(await attempt()).toEqual([
    1,
    { error: { code: 'PIN_REQUIRED', message: expect.stringContaining('--pin') } },
  ]);
  expect(await attempt('--pin', '42', '--fingerprint', '0'.repeat(64))).toMatchObject([
    1,
    { error: { code: 'FINGERPRINT_MISMATCH' } },
  ]);
  expect(await attempt('--pin', '42', '--fingerprint', fingerprint)).toMatchObject([
    0,
    { peer: { fingerprint }, bytes: 2 },
  ]);
  expect(await receiver.nextEvent()).toMatchObject({ event: 'message', text: 'hi' });
});

test('Ctrl-C withdraws the offer', async () => {
  const receiver = await startReceive();
  const sender = startCli(['send', 'a', '--to', receiver.to], {
    cwd: folderWith({ a: 'a' }),
    home: knownHome(),
  });
  await once(receiver.child.stderr, 'data');
  expect(await sender.kill('SIGINT')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Interrupted'),
  });
  expect((await receiver.kill('SIGINT')).stderr).toContain('The offer has ended.');
});

test('the pause before a large offer is explained, and Ctrl-C ends it', async () => {
  const cwd = folderWith({ sparse: '' });
  truncateSync(join(cwd, 'sparse'), 100e9);
  const sender = startCli(['send', 'sparse', '--to', (await startReceive()).to], { cwd, home: knownHome() });
  await once(sender.child.stderr, 'data');
  expect(await sender.kill('SIGINT')).toMatchObject({
    code: 1,
    stderr: 'Reading 93.1 GiB for checksums. --no-checksum skips this.\nfileferry: Interrupted.\n',
  });
});

test('mistakes are named', async () => {
  const { to } = await startReceive();
  const failure = (code, text) => ({ code, stderr: expect.stringContaining(text) });
  expect(await runSend(['--to', to])).toMatchObject(failure(2, 'Name a file'));
  expect(await runSend(['a', '--to', 'a b'])).toMatchObject(failure(2, 'not an address'));
  expect(await runSend(['nope', '--to', to])).toMatchObject(failure(1, 'nope does not exist'));
});

describeWithTools(['script'], 'on a terminal', () => {
  test('the PIN is asked for until it is right', async () => {
    const { to } = await startReceive(['--pin', '42']);
    const command = '"$NODE" "$CLI" send --text hi --to "$TO"';
    const { child, result } = startProcess(requireTool('script'), ['-qec', command, '/dev/null'], {
      env: { NODE: process.execPath, CLI: cliPath, TO: to, FILEFERRY_HOME: knownHome() },
    });
    let screen = '';
    child.stdout.on('data', (chunk) => {
      screen += chunk;
    });
    await expect.poll(() => screen).toContain('PIN for');
    expect(screen).not.toContain('wrong');
    child.stdin.write('41\n');
    await expect.poll(() => screen).toContain('That was wrong. PIN for');
    child.stdin.write('42\n');
    expect(await result).toMatchObject({ code: 0, stdout: expect.stringContaining('Sent the message') });
  });
});

describeWithTools(NETWORK_TOOLS, 'on a network', () => {
  test('receive announces itself, and send finds it by choice or by fingerprint', async () => {
    const [desk, laptop] = await startHosts(2);
    const [dir, cwd, home] = [tempDir(), folderWith({ a: 'a', b: 'b' }), knownHome()];
    const start = (host, args, FILEFERRY_HOME) =>
      host.startProcess(process.execPath, [cliPath, ...args], { cwd, env: { FILEFERRY_HOME } });
    const receiver = start(desk, ['receive', '--dir', dir, '--accept-all', '--alias', 'Desk'], tempDir());
    expect(await receiver.nextLine()).toBe(`Receiving into ${dir} as Desk at ${desk.address}:53317`);
    const fingerprint = (await receiver.nextLine()).replace('Fingerprint: ', '');

    const choosing = start(laptop, ['send', 'a'], home);
    choosing.child.stdin.write('7\n1\n');
    expect(await choosing.result).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(`1  Desk (${desk.address})  headless  ${fingerprint.slice(0, 19)}`),
    });
    expect(await start(laptop, ['send', 'b', '--fingerprint', fingerprint], home).result).toMatchObject({
      code: 0,
    });
    expect(readdirSync(dir)).toEqual(['a', 'b']);
  });
});
