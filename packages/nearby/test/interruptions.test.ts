import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scriptCommand, startProcess } from '@fileferry/tooling/testing/process';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { send } from '../src/node.ts';
import { startDeviceProcess } from './support/device-process.ts';
import {
  alice,
  bob,
  mailbox,
  readTree,
  stalledBlob,
  startDevice,
  startReceiver,
  until,
  writeTree,
} from './support/devices.ts';

const oneByOne = { identity: alice, checksum: false, concurrency: 1 };

/** A transfer of three files that has stopped in the middle of the second. */
async function halfway(sendWith = (receiver, items) => receiver.send(items, oneByOne)) {
  const receiver = await startReceiver();
  const { blob, release } = stalledBlob(seededBytes(200_000));
  const items = [
    { name: 'first', data: '1' },
    { name: 'dir/second', data: blob },
    { name: 'third', data: '3' },
  ];
  const outgoing = sendWith(receiver, items);
  const incoming = await receiver.transfers.next();
  await until(incoming, ({ progress }) => progress.bytes === 100_001);
  return { receiver, outgoing, incoming, release };
}

async function expectOnlyFirst(receiver, code) {
  expect(await receiver.receipts.next()).toMatchObject({
    files: [{ name: 'first' }],
    missing: [{ name: 'dir/second' }, { name: 'third' }],
    error: { code },
  });
  expect(readdirSync(receiver.dir)).toEqual(['first']);
}

describe('cancelling', () => {
  test('by the sender keeps the whole files and frees the receiver', async () => {
    const { receiver, outgoing, incoming } = await halfway();
    outgoing.cancel();
    await expect(outgoing.result).rejects.toMatchObject({ code: 'CANCELLED' });
    await expectOnlyFirst(receiver, 'CANCELLED_BY_PEER');
    for (const side of [outgoing, incoming]) {
      const files = [{ state: 'done' }, { state: 'failed' }, { state: 'failed' }];
      expect(side.getSnapshot()).toMatchObject({ state: 'cancelled', progress: { done: false }, files });
    }
    await receiver.send({ name: 'next', data: '' }).result;
  });

  test('by the receiver reaches a sender that has no server', async () => {
    const { receiver, outgoing, incoming } = await halfway();
    incoming.cancel();
    await expect(outgoing.result).rejects.toMatchObject({ code: 'CANCELLED_BY_PEER' });
    await expectOnlyFirst(receiver, 'CANCELLED');
  });

  test('closing either device cancels', async () => {
    const device = await startDevice();
    const viaDevice = (receiver, items) => device.send(receiver.address, items, oneByOne);
    const first = await halfway(viaDevice);
    await first.receiver.nearby.close();
    expect(readdirSync(first.receiver.dir)).toEqual(['first']);
    await expect(first.outgoing.result).rejects.toMatchObject({ code: 'CANCELLED_BY_PEER' });

    const second = await halfway(viaDevice);
    await device.close();
    expect(second.outgoing.getSnapshot().state).toBe('cancelled');
    await expectOnlyFirst(second.receiver, 'CANCELLED_BY_PEER');
    await expect(viaDevice(second.receiver, { text: 'late' }).result).rejects.toThrow('has been closed');
  });

  test("a signal withdraws the offer, and the receiver's prompt with it", async () => {
    const offers = mailbox();
    const receiver = await startReceiver({ onOffer: (offer) => new Promise(() => offers.push(offer)) });
    const controller = new AbortController();
    const transfer = receiver.send({ name: 'a', data: 'a' }, { signal: controller.signal });
    const offer = await offers.next();
    controller.abort('changed my mind');
    await expect(transfer.result).rejects.toMatchObject({ code: 'CANCELLED', cause: 'changed my mind' });
    await expect.poll(() => offer.signal.aborted).toBe(true);
    const late = receiver.send({ name: 'a', data: 'a' }, { signal: controller.signal });
    await expect(late.result).rejects.toMatchObject({ code: 'CANCELLED' });
    expect(offers.values).toEqual([]);
  });
});

describe('faults', () => {
  test('a folder that vanishes fails the transfer without telling the sender its path', async () => {
    const { receiver, outgoing, release } = await halfway();
    rmSync(receiver.dir, { recursive: true });
    release();
    const error = await outgoing.result.catch((reason) => reason);
    expect(error.message).toMatch(
      /^2 of 3 files did not arrive. Bob could not store dir\/second: write failed/,
    );
    expect((await receiver.receipts.next()).error).toMatchObject({ code: 'WRITE_FAILED' });
  });

  test('a port in use is named', async () => {
    const { port } = await startDevice();
    await expect(startDevice({ port })).rejects.toThrow(`127.0.0.1:${port}: the port is in use`);
  });
});

describe('between processes', () => {
  test('a folder goes from one to the other, and both exit by themselves', async () => {
    const [source, dir] = [writeTree({ 'd/big': seededBytes(9_000_000), 'd/e/small': 'x' }), tempDir()];
    const [receiver, sender] = await Promise.all([
      startDeviceProcess({ identity: bob, port: 0, receive: { dir } }),
      startDeviceProcess({ identity: alice, port: 0 }),
    ]);
    await sender.send({ to: `127.0.0.1:${receiver.port}`, items: join(source, 'd') });
    expect(readTree(dir, sha256)).toEqual(readTree(source, sha256));
    for (const device of [sender, receiver]) {
      device.child.stdin.end();
      expect(await device.result).toMatchObject({ code: 0, stderr: '' });
    }
  });

  test('a killed sender leaves no part of a file, and may start over at once', async () => {
    const source = writeTree({ big: Buffer.alloc(64_000_000), small: 'x' });
    const sender = await startDeviceProcess({ identity: alice, port: 0 });
    const receiver = await startReceiver({ onTransfer: (transfer) => transfer.subscribe(killOnFirstByte) });
    const killOnFirstByte = ({ progress }) => progress.bytes > 0 && sender.child.kill('SIGKILL');
    const items = [join(source, 'big'), join(source, 'small')];
    await expect(
      sender.send({ to: receiver.address, items, checksum: false, concurrency: 1 }),
    ).rejects.toThrow();

    await expect.poll(() => receiver.send(items[1]).result).toMatchObject({ bytes: 1 });
    expect(await receiver.receipts.next()).toMatchObject({ files: [], error: { code: 'CONNECTION_LOST' } });
    expect(readTree(receiver.dir)).toEqual({ small: 'x' });
  });

  test('a killed receiver leaves only a draft, which is removed once it is old', async () => {
    const dir = writeTree({ '.fileferry-mine.part': 'not a draft' });
    const receiver = await startDeviceProcess({ identity: bob, port: 0, receive: { dir } });
    const { blob } = stalledBlob(seededBytes(200_000));
    const transfer = send(`127.0.0.1:${receiver.port}`, { name: 'a', data: blob }, oneByOne);
    await receiver.next('progress', ({ bytes }) => bytes > 0);
    await receiver.kill();
    await expect(transfer.result).rejects.toMatchObject({ code: 'CONNECTION_LOST' });

    const restarted = await startReceiver({ dir });
    expect(readdirSync(dir)).toEqual(['.fileferry-mine.part', expect.stringMatching(/\.part$/)]);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * 3_600_000 });
    onTestFinished(() => void vi.useRealTimers());
    await restarted.send({ name: 'a', data: 'a' }).result;
    expect(readdirSync(dir)).toEqual(['.fileferry-mine.part', 'a']);
  });
});

/** A host on which `dir` is a disk of its own, mounted with these options. */
const withDisk = (dir, options) => ({
  startScript(script, args) {
    const node = scriptCommand(script);
    const mount = ['sh', '-c', `mount -t tmpfs -o ${options} tmpfs "$0" && exec "$@"`, dir];
    const command = [
      '--user',
      '--map-root-user',
      '--mount',
      ...mount,
      process.execPath,
      ...node.args,
      ...args,
    ];
    return startProcess(requireTool('unshare'), command, { env: node.env });
  },
});

describeWithTools(['unshare'], 'a disk', () => {
  test('that is read-only is refused at the start', async () => {
    const dir = tempDir();
    const starting = startDeviceProcess({ identity: bob, port: 0, receive: { dir } }, withDisk(dir, 'ro'));
    await expect(starting).rejects.toThrow(`Cannot use ${dir} for received files: EROFS`);
  });

  test('that fills up ends the transfer with its own error on both sides', async () => {
    const dir = tempDir();
    // The offer fits, until the sender takes its time and the disk fills.
    const host = withDisk(dir, 'size=1m');
    const receiver = await startDeviceProcess(
      { identity: bob, port: 0, receive: { dir, minFreeBytes: 0 } },
      host,
    );
    const sendOne = (data) => send(`127.0.0.1:${receiver.port}`, { name: 'a', data }, oneByOne);
    await expect(sendOne(seededBytes(2_000_000)).result).rejects.toThrow('not enough free space');

    const { blob, release } = stalledBlob(seededBytes(800_000));
    const transfer = sendOne(blob);
    await receiver.next('progress', ({ bytes }) => bytes > 0);
    const seenByReceiver = `/proc/${receiver.child.pid}/root${dir}`;
    writeTree({ filler: seededBytes(500_000) }, seenByReceiver);
    release();
    await expect(transfer.result).rejects.toMatchObject({ code: 'DISK_FULL' });
    expect(await receiver.next('complete')).toMatchObject({ files: [], error: { code: 'DISK_FULL' } });
    expect(readdirSync(seenByReceiver)).toEqual(['filler']);
  });
});
