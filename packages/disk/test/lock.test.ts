import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tryLock } from '../src/node.ts';

/** A folder in which this process holds the lock `first`, with the clock stopped. */
function setUp() {
  vi.useFakeTimers({ toFake: ['Date'] });
  const dir = tempDir();
  const [firstPath, path] = [join(dir, 'first'), join(dir, 'second')];
  const first = tryLock(firstPath);
  onTestFinished(() => void vi.useRealTimers());
  return { dir, first, firstPath, path };
}

it('shares one file between locks in a folder, which still exclude and end on their own', () => {
  const { dir, first, firstPath, path } = setUp();
  const second = tryLock(path);
  expect(statSync(path).ino).toBe(statSync(firstPath).ino);
  first.release();
  vi.advanceTimersByTime(10_000);
  expect([tryLock(path), second.isHeld(), readdirSync(dir)]).toEqual([undefined, true, ['second']]);
  second.release();
  expect(readdirSync(dir)).toEqual([]);
});

it('does not share a file so old that it could look abandoned', () => {
  const { first, firstPath, path } = setUp();
  vi.advanceTimersByTime(10_000);
  const second = tryLock(path);
  expect(statSync(path).ino).not.toBe(statSync(firstPath).ino);
  for (const lock of [first, second]) lock.release();
});

it('writes its own file when linking fails', () => {
  const { first, firstPath, path } = setUp();
  rmSync(firstPath);
  const second = tryLock(path);
  expect(JSON.parse(readFileSync(path, 'utf8')).pid).toBe(process.pid);
  for (const lock of [first, second]) lock.release();
});

it("respects another machine's lock until its heartbeat stops", () => {
  const { first, path } = setUp();
  writeFileSync(path, JSON.stringify({ host: 'elsewhere', pid: 1 }));
  expect(tryLock(path)).toBeUndefined();
  utimesSync(path, 0, 0);
  const second = tryLock(path);
  expect(second.isHeld()).toBe(true);
  for (const lock of [first, second]) lock.release();
});

it("leaves the next holder's lock alone when released twice", () => {
  const { first, firstPath } = setUp();
  first.release();
  const next = tryLock(firstPath);
  first.release();
  expect([first.isHeld(), next.isHeld(), tryLock(firstPath)]).toEqual([false, true, undefined]);
  next.release();
});

it('takes the lock of a worker thread that was terminated, once its heartbeat is missed', async () => {
  const path = join(tempDir(), 'a.lock');
  const code = `
    const { parentPort, workerData: { tsx, source, path } } = require('node:worker_threads');
    require(tsx).require(source, source).tryLock(path);
    parentPort.on('message', () => {}).postMessage('locked');`;
  const { resolve } = createRequire(import.meta.url);
  const workerData = { tsx: resolve('tsx/cjs/api'), source: resolve('../src/node.ts'), path };
  const worker = new Worker(code, { eval: true, workerData });
  await once(worker, 'message');
  expect(tryLock(path)).toBeUndefined();
  await worker.terminate();
  utimesSync(path, 1, 1);
  const next = tryLock(path);
  expect(next?.isHeld()).toBe(true);
  next.release();
});
