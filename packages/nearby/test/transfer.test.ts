import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { send } from '../src/node.ts';
import {
  alice,
  bob,
  mailbox,
  readTree,
  startDevice,
  startReceiver,
  until,
  writeTree,
} from './support/devices.ts';

const MiB = 1024 * 1024;
const note = (name, data = name) => ({ name, data });

describe('sending', () => {
  test('files of every size around the read buffer arrive whole', async () => {
    const sizes = [0, 1, MiB - 1, MiB, MiB + 1, 2 * MiB, 5 * MiB + 7, 40 * MiB];
    const source = writeTree(
      Object.fromEntries(sizes.map((size) => [`${size}.bin`, seededBytes(size, size)])),
    );
    const receiver = await startReceiver();
    const result = await receiver.send(readdirSync(source).map((name) => join(source, name))).result;
    expect(readTree(receiver.dir, sha256)).toEqual(readTree(source, sha256));
    expect(result.bytes).toBe(sizes.reduce((a, b) => a + b));
    expect(result.peer).toMatchObject({ alias: 'Bob', fingerprint: bob.fingerprint, port: receiver.port });
  });

  test('the receipt gives the sender, the folder, the files and their types', async () => {
    const source = writeTree({ 'cat.jpg': 'meow' });
    const modified = new Date('2020-02-02T10:00:00Z');
    utimesSync(join(source, 'cat.jpg'), modified, modified);
    const receiver = await startReceiver();
    await receiver.send([join(source, 'cat.jpg'), { name: 'x', data: '{}', type: 'application/json' }])
      .result;
    const path = join(receiver.dir, 'cat.jpg');
    expect(await receiver.receipts.next()).toMatchObject({
      from: { alias: 'Alice', fingerprint: alice.fingerprint, host: '127.0.0.1' },
      dir: receiver.dir,
      files: [
        { name: 'cat.jpg', path, size: 4, type: 'image/jpeg', sha256: sha256('meow') },
        { name: 'x', type: 'application/json' },
      ],
      missing: [],
      error: undefined,
    });
    expect(statSync(path).mtime).toEqual(modified);
  });

  test('a folder keeps its shape, and what cannot travel is reported', async () => {
    const files = { 'trip/a.txt': 'a', 'trip/.notes': 'n', 'trip/día 1/日本 😀.txt': 'b' };
    const source = writeTree({ ...files, secret: 's' });
    mkdirSync(join(source, 'trip/empty'));
    symlinkSync(join(source, 'secret'), join(source, 'trip/link'));
    const receiver = await startReceiver();
    const { skipped } = await receiver.send(`${source}/trip/`).result;
    expect(readTree(receiver.dir)).toEqual(files);
    expect(skipped).toEqual([
      { path: join(source, 'trip/empty'), reason: 'empty-folder' },
      { path: join(source, 'trip/link'), reason: 'link' },
    ]);
  });

  test('names in a legacy encoding arrive as text', async () => {
    const source = writeTree({ 'año/new.txt': 'new' });
    const inSource = (name) => Buffer.concat([Buffer.from(`${source}/año/`), Buffer.from(name, 'latin1')]);
    mkdirSync(inSource('été'));
    writeFileSync(inSource('été/café.txt'), 'old');
    const receiver = await startReceiver();
    await receiver.send(join(source, 'año')).result;
    expect(readTree(receiver.dir)).toEqual({ 'año/new.txt': 'new', 'año/été/café.txt': 'old' });
  });

  test('a transfer goes over IPv6', async () => {
    const receipts = mailbox();
    const dir = tempDir();
    const { port } = await startDevice({
      host: '::1',
      receive: { dir, onOffer: () => true, onComplete: receipts.push },
    });
    await send(`[::1]:${port}`, note('a'), { identity: bob }).result;
    expect((await receipts.next()).from).toMatchObject({ host: '::1', fingerprint: bob.fingerprint });
    expect(readTree(dir)).toEqual({ a: 'a' });
  });

  test('a callback picks the files once the peer is known', async () => {
    const receiver = await startReceiver();
    await receiver.send(async (peer) => [note(`for ${peer.alias}.txt`, peer.fingerprint)]).result;
    expect(readTree(receiver.dir)).toEqual({ 'for Bob.txt': bob.fingerprint });
    const failing = receiver.send(() => Promise.reject(new Error('picker closed')));
    await expect(failing.result).rejects.toMatchObject({ code: 'CALLBACK_FAILED' });
  });

  test('text arrives as a message, or as a file where nobody takes messages', async () => {
    const messages = mailbox();
    const text = 'héllo\n😀';
    const listening = await startReceiver({ onMessage: messages.push });
    expect(await listening.send({ text }).result).toMatchObject({ bytes: 11, declined: [] });
    expect(await messages.next()).toMatchObject({ from: { alias: 'Alice' }, text });
    expect(readTree(listening.dir)).toEqual({});

    const filing = await startReceiver();
    await filing.send({ text }).result;
    expect(Object.values(readTree(filing.dir))).toEqual([text]);
  });

  test('both sides see progress that only grows, per file and overall', async () => {
    const incoming = [];
    const receiver = await startReceiver({
      onTransfer: (transfer) => transfer.subscribe((s) => incoming.push(s)),
    });
    const transfer = receiver.send([note('a', seededBytes(3 * MiB)), note('b', seededBytes(MiB))]);
    const outgoing = [transfer.getSnapshot()];
    transfer.subscribe((snapshot) => outgoing.push(snapshot));
    await transfer.result;
    await receiver.receipts.next();

    expect([...new Set(outgoing.map(({ state }) => state))]).toEqual([
      'preparing',
      'waiting',
      'transferring',
      'done',
    ]);
    for (const snapshots of [outgoing, incoming]) {
      const bytes = snapshots.map(({ progress }) => progress.bytes);
      expect(bytes).toEqual(bytes.toSorted((a, b) => a - b));
      expect(bytes.some((count) => count > 0 && count < 4 * MiB)).toBe(true);
      for (const { files, progress } of snapshots) {
        expect(files.reduce((sum, file) => sum + file.bytes, 0)).toBe(progress.bytes);
      }
      expect(snapshots.at(-1)).toMatchObject({
        state: 'done',
        progress: { bytes: 4 * MiB, total: 4 * MiB, done: true },
        files: [
          { name: 'a', state: 'done', bytes: 3 * MiB },
          { name: 'b', state: 'done', bytes: MiB },
        ],
      });
    }
    expect(transfer.getSnapshot()).toBe(transfer.getSnapshot());
  });

  test('data in memory reports progress before it has all gone', async () => {
    const transfer = (await startReceiver()).send(note('a', seededBytes(3 * MiB)));
    const first = await until(transfer, ({ progress }) => progress.bytes > 0);
    expect(first.progress.bytes).toBeLessThanOrEqual(MiB);
    await transfer.result;
  });

  test.each([
    ['grows', (path) => appendFileSync(path, 'more'), 'READ_FAILED', /changed while/],
    ['shrinks', (path) => writeTree({ b: '' }, join(path, '..')), 'READ_FAILED', /changed while/],
    ['is deleted', (path) => rmSync(path), 'READ_FAILED', /ENOENT/],
    ['is rewritten', (path) => writeTree({ b: 'X' }, join(path, '..')), 'CHECKSUM_MISMATCH', /checksum/],
  ])('a file that %s after the offer fails alone', async (_, change, code, why) => {
    const source = writeTree({ a: 'a', b: 'b', c: 'c' });
    const receiver = await startReceiver({ onOffer: () => !void change(join(source, 'b')) });
    const transfer = receiver.send(
      ['a', 'b', 'c'].map((name) => join(source, name)),
      { concurrency: 1 },
    );
    await expect(transfer.result).rejects.toMatchObject({ code, message: expect.stringMatching(why) });
    expect(transfer.getSnapshot().files.map(({ state }) => state)).toEqual(['done', 'failed', 'done']);
    expect((await receiver.receipts.next()).missing).toMatchObject([{ name: 'b' }]);
    expect(readTree(receiver.dir)).toEqual({ a: 'a', c: 'c' });
  });

  test.each([
    ['a missing path', () => join(tempDir(), 'nope'), 'READ_FAILED', /nope does not exist/],
    ['a device', () => '/dev/null', 'READ_FAILED', /not a file or folder/],
    ['an empty folder', () => tempDir(), 'INVALID_ARGUMENT', /nothing to send/],
    ['no items', () => [], 'INVALID_ARGUMENT', /nothing to send/],
  ])('%s is refused with its cause', async (_, content, code, why) => {
    const transfer = (await startReceiver()).send(content());
    await expect(transfer.result).rejects.toMatchObject({ code, message: expect.stringMatching(why) });
    expect(transfer.getSnapshot()).toMatchObject({ state: 'failed', error: { name: 'NearbyError', code } });
  });
});

describe('deciding', () => {
  test.each([
    ['there is no onOffer', undefined],
    ['onOffer says no', () => false],
    ['onOffer returns nothing', () => {}],
    ['onOffer picks no file', () => []],
    ['onOffer returns something else', () => 'yes'],
    ['onOffer returns an object without files', () => ({})],
  ])('nothing is accepted when %s', async (_, onOffer) => {
    const receiver = await startReceiver({ onOffer });
    await expect(receiver.send(note('a')).result).rejects.toMatchObject({ code: 'DECLINED' });
    await expect(receiver.send({ text: 'hi' }).result).rejects.toMatchObject({ code: 'DECLINED' });
    expect(readdirSync(receiver.dir)).toEqual([]);
  });

  test('a device listens on loopback and takes nothing unless told otherwise', async () => {
    const device = await startDevice();
    expect(device.host).toBe('127.0.0.1');
    expect(device.peers.getSnapshot()).toEqual([]);
    await expect(device.send(device, note('a')).result).rejects.toMatchObject({ code: 'DECLINED' });
  });

  test('some files can be taken, into a folder of their own', async () => {
    const receiver = await startReceiver({
      onOffer: ({ files }) => ({ files: files.filter((file) => file.type === 'image/png'), dir: 'pictures' }),
    });
    const transfer = receiver.send([note('a.png'), note('b.exe')]);
    expect(await transfer.result).toMatchObject({
      files: [{ name: 'a.png' }],
      declined: [{ name: 'b.exe' }],
    });
    expect(transfer.getSnapshot()).toMatchObject({
      progress: { total: 5 },
      files: [{ state: 'done' }, { state: 'declined' }],
    });
    expect((await receiver.receipts.next()).dir).toBe(join(receiver.dir, 'pictures'));
    expect(readTree(receiver.dir)).toEqual({ 'pictures/a.png': 'a.png' });
  });

  test("a folder named after the sender stays inside the receiver's", async () => {
    const receiver = await startReceiver({ onOffer: ({ from, files }) => ({ files, dir: from.alias }) });
    for (const alias of ['../out', join(receiver.dir, '../out')]) {
      await expect(receiver.send(note('a'), { alias }).result).rejects.toMatchObject({ code: 'PEER_FAILED' });
      expect((await receiver.errors.next()).message).toContain('could leave its folder');
    }
    await receiver.send(note('a'), { alias: '.ssh' }).result;
    expect(readTree(join(receiver.dir, '..'))).toEqual({ 'inbox/_ssh/a': 'a' });
  });

  test('an onOffer that throws is reported here, and its words are not sent', async () => {
    const receiver = await startReceiver({ onOffer: () => Promise.reject(new Error('private detail')) });
    const error = await receiver.send(note('a')).result.catch((reason) => reason);
    expect(error.code).toBe('PEER_FAILED');
    expect(error.message).not.toContain('private detail');
    expect((await receiver.errors.next()).message).toContain('private detail');
  });

  test('a second sender is told to wait', async () => {
    const decisions = mailbox();
    const receiver = await startReceiver({ onOffer: () => new Promise(decisions.push) });
    const first = receiver.send(note('a'));
    const accept = await decisions.next();
    await expect(receiver.send(note('b')).result).rejects.toMatchObject({ code: 'BUSY' });
    accept(true);
    await first.result;
    expect(readTree(receiver.dir)).toEqual({ a: 'a' });
  });
});

describe('names', () => {
  test('nothing is overwritten, and folders are not mixed', async () => {
    const dir = writeTree({ 'a.txt': 'old', 'photos/1.jpg': 'old' });
    const receiver = await startReceiver({ dir });
    const items = [note('a.txt', 'new'), note('photos/1.jpg', 'new'), note('b', '1'), note('b', '2')];
    await receiver.send(items, { concurrency: 1 }).result;
    expect(readTree(dir)).toEqual({
      'a.txt': 'old',
      'a (1).txt': 'new',
      'photos/1.jpg': 'old',
      'photos (1)/1.jpg': 'new',
      b: '1',
      'b (1)': '2',
    });
    const { files } = await receiver.receipts.next();
    expect(files.map(({ name }) => name)).toEqual(['a (1).txt', 'photos (1)/1.jpg', 'b', 'b (1)']);
  });

  test('links in the folder lead nowhere', async () => {
    const [dir, outside] = [tempDir(), tempDir()];
    symlinkSync(outside, join(dir, 'out'));
    symlinkSync(join(outside, 'new'), join(dir, 'dangling'));
    const receiver = await startReceiver({ dir });
    await receiver.send([note('out/x'), note('dangling')]).result;
    expect(readdirSync(outside)).toEqual([]);
    expect(readdirSync(dir).sort()).toEqual(['dangling', 'dangling (1)', 'out', 'out (1)']);
  });

  test.each(['../x', 'a/../../x', '/x', '..\\x', 'C:\\x', '.', `${'d/'.repeat(65)}x`])(
    'an offer with the name %s is refused whole',
    async (name) => {
      const receiver = await startReceiver();
      await expect(receiver.send([note('fine'), note(name)]).result).rejects.toThrow(/status 400/);
      expect((await receiver.errors.next()).code).toBe('PROTOCOL_ERROR');
      expect(readTree(join(receiver.dir, '..'))).toEqual({});
    },
  );

  test('awkward names are cleaned', async () => {
    const receiver = await startReceiver();
    const names = ['.npmrc', 'a\u001b[2J?.txt', 'CON.txt', `${'é'.repeat(200)}.pdf`, '__proto__'];
    await receiver.send(names.map((name) => note(name))).result;
    expect(readdirSync(receiver.dir).sort()).toEqual(
      ['_npmrc', 'a_[2J_.txt', '_CON.txt', `${'é'.repeat(125)}.pdf`, '__proto__'].sort(),
    );
  });
});
