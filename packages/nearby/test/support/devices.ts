import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { onTestFinished } from 'vitest';
import {
  createIdentity,
  type NearbyOptions,
  type ReceiveOptions,
  send,
  startNearby,
} from '../../src/node.ts';

// Making an RSA key is the slowest step of most tests, so they share these.
export const [alice, bob] = await Promise.all([createIdentity(), createIdentity()]);

/** A queue whose `next` waits for the next value that is pushed. */
export function mailbox<Value>() {
  const values: Value[] = [];
  const waiting: ((value: Value) => void)[] = [];
  return {
    values,
    push: (value: Value) => void (waiting.length > 0 ? waiting.shift()(value) : values.push(value)),
    next: async () =>
      values.length > 0 ? values.shift() : new Promise<Value>((resolve) => waiting.push(resolve)),
  };
}

/** A device on a free loopback port, closed when the test ends. */
export async function startDevice(options: NearbyOptions = {}) {
  const nearby = await startNearby({ identity: alice, alias: 'Alice', port: 0, ...options });
  onTestFinished(() => nearby.close());
  return nearby;
}

/** Bob, who takes everything into a new folder unless told otherwise. */
export async function startReceiver(options: Partial<ReceiveOptions> = {}) {
  const dir = options.dir ?? join(tempDir(), 'inbox');
  const [receipts, transfers, errors] = [mailbox(), mailbox(), mailbox()];
  const handlers = { onComplete: receipts.push, onTransfer: transfers.push, onError: errors.push };
  const receive = { dir, onOffer: () => true, ...handlers, ...options };
  const nearby = await startDevice({ identity: bob, alias: 'Bob', receive });
  const address = `127.0.0.1:${nearby.port}`;
  const sendHere = (content, sendOptions = {}) =>
    send(address, content, { identity: alice, alias: 'Alice', ...sendOptions });
  return { nearby, dir, address, port: nearby.port, receipts, transfers, errors, send: sendHere };
}

/** Writes files, given by relative path, into `dir`. */
export function writeTree(files: Record<string, string | Uint8Array>, dir = tempDir()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** Every file under `dir`, hidden ones too, by relative path. */
export function readTree(dir: string, read = (bytes: Buffer) => bytes.toString()) {
  const names = (readdirSync(dir, { recursive: true }) as string[]).filter((name) =>
    statSync(join(dir, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, read(readFileSync(join(dir, name)))]));
}

/** Resolves with the first snapshot that passes `test`. */
export function until(observable, test) {
  return new Promise((resolve) => {
    const check = (snapshot) => test(snapshot) && resolve(snapshot);
    observable.subscribe(check);
    check(observable.getSnapshot());
  });
}

/** A blob that hands over its first half, and the rest only once `release` is called. */
export function stalledBlob(bytes: Uint8Array) {
  let release: () => void;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const blob = new Blob([bytes]);
  blob.stream = async function* () {
    yield bytes.subarray(0, bytes.length / 2);
    await released;
    yield bytes.subarray(bytes.length / 2);
  };
  onTestFinished(() => release());
  return { blob, release };
}
