import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createIdentity, identify, send } from '@fileferry/nearby/node';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { runCli, startCli } from './cli.ts';
import { knownHome, LOOPBACK, startReceive } from './nearby.ts';

const identity = await createIdentity();
const notes = (...names) => names.map((name) => ({ name, data: name }));
const sendTo = ({ to }, content, options = {}) =>
  send(to, content, { identity, alias: 'Phone', ...options }).result;

test('the first JSON line gives the port and a fingerprint that lasts', async () => {
  const home = tempDir();
  const first = await startReceive([], home);
  const { port, fingerprint } = await identify(first.to, { identity });
  expect(first.listening).toMatchObject({ event: 'listening', port, fingerprint, dir: first.dir });
  expect(await first.kill('SIGINT')).toMatchObject({ code: 0, stderr: '' });
  expect((await startReceive([], home)).listening.fingerprint).toBe(fingerprint);
});

test('each transfer, message and refusal is one JSON line', async () => {
  const receiver = await startReceive(['--accept-all', '--max-files', '1', '--pin', '77']);
  await expect(sendTo(receiver, notes('a.png'))).rejects.toMatchObject({ code: 'PIN_REQUIRED' });
  await sendTo(receiver, notes('a.png'), { pin: '77' });
  expect(await receiver.nextEvent()).toMatchObject({
    event: 'received',
    from: { alias: 'Phone', fingerprint: identity.fingerprint },
    dir: receiver.dir,
    files: [{ name: 'a.png', path: join(receiver.dir, 'a.png'), type: 'image/png', size: 5 }],
  });
  await sendTo(receiver, { text: 'hi' }, { pin: '77' });
  expect(await receiver.nextEvent()).toMatchObject({ event: 'message', text: 'hi' });
  await sendTo(receiver, notes('a', 'b'), { pin: '77' }).catch(() => {});
  expect(await receiver.nextEvent()).toMatchObject({ event: 'refused', error: { code: 'TOO_LARGE' } });
});

test('it asks, and takes all, some or none; without input it takes none', async () => {
  const receiver = await startReceive();
  receiver.child.stdin.end('y\n\nmaybe\n9\n1, 3\n');
  await sendTo(receiver, notes('yes'));
  await expect(sendTo(receiver, notes('enter'))).rejects.toMatchObject({ code: 'DECLINED' });
  expect((await sendTo(receiver, notes('one', 'two', 'three'))).declined).toMatchObject([{ name: 'two' }]);
  await expect(sendTo(receiver, notes('late'))).rejects.toMatchObject({ code: 'DECLINED' });
  expect(readdirSync(receiver.dir)).toEqual(['one', 'three', 'yes']);

  const { stderr } = await receiver.kill('SIGTERM');
  expect(stderr).toContain('Phone (127.0.0.1) offers 3 files (11 B).\n   1  one  3 B');
  expect(stderr).toContain(`Fingerprint: ${identity.fingerprint.slice(0, 4)} `);
  expect(stderr).toContain('Declined: there is no input. Use --accept-all.');
});

test('--once exits after a transfer, while its input is still open', async () => {
  const receiver = await startReceive(['--once']);
  receiver.child.stdin.write('y\n');
  expect(await sendTo(receiver, notes('a'))).toMatchObject({ bytes: 1 });
  expect(await receiver.result).toMatchObject({ code: 0 });
});

test("a sender's text cannot control the terminal", async () => {
  const receiver = startCli(['receive', '--dir', '.', ...LOOPBACK, '--once'], { home: knownHome() });
  const [to] = /127\.0\.0\.1:\d+/.exec(await receiver.nextLine());
  await sendTo({ to }, { text: 'one\n\u001b[2Jtwo' }, { alias: 'Ph\u001b[1mone' });
  const { code, stdout } = await receiver.result;
  expect(stdout).toContain('Message from Ph [1mone (127.0.0.1):\n  one\n  \\u001b[2Jtwo\n');
  expect(code).toBe(0);
});

test('a port in use and a folder that is a file are failures; a missing --dir is wrong usage', async () => {
  const home = knownHome();
  const { listening } = await startReceive([], home);
  const run = (...flags) => runCli(['receive', ...LOOPBACK, ...flags], { home });
  expect(await run('--dir', '.', '--port', String(listening.port))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the port is in use'),
  });
  expect(await run('--dir', join(home, 'nearby-identity.json'))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('for received files'),
  });
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('--dir') });
});
