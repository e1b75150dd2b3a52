import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startScript } from '@fileferry/tooling/testing/process';
import { expect, it } from 'vitest';
import { failure, openFile, tempFile } from './support/stores.ts';

/** As another machine names it: a hash of its host name, a process id and a UUID. */
const FOREIGN_CLAIM = '00000000.1.5b0e6f0c-8f0d-4c57-9a53-0c1d2e3f4a5b';

const startWriter = (...args) => startScript(new URL('./support/writer.ts', import.meta.url), args);
const SUCCESS = { code: 0, stderr: '' };

/** Sets the age of every claim on a file's lock, so that the machine's speed plays no part. */
function dateClaims(file, secondsFromNow) {
  for (const claim of readdirSync(`${file}.lock`)) {
    utimesSync(join(`${file}.lock`, claim), 0, Date.now() / 1000 + secondsFromNow);
  }
}

it('keeps all 400 keys and every increment of two racing processes, and shows them to a third', async () => {
  const file = tempFile();
  const observer = await openFile(file);
  const writers = ['a', 'b'].map((name) => startWriter(file, 'race', name));
  for (const writer of writers) await writer.nextLine();
  for (const writer of writers) writer.child.stdin.write('\n');
  for (const writer of writers) expect(await writer.result).toMatchObject(SUCCESS);
  await expect.poll(() => [observer.entries().length, observer.get('count')]).toEqual([401, 100]);
});

it('has every acknowledged commit, whole, after kill -9', async () => {
  const file = tempFile();
  for (const commits of [1, 3, 10, 25]) {
    const writer = startWriter(file, 'commitForEver');
    for (let n = 0; n < commits; n++) await writer.nextLine();
    const acknowledged = Number((await writer.kill()).stdout.trim().split('\n').at(-1));
    const { n, copy } = (await openFile(file)).getAll();
    expect([acknowledged, acknowledged + 1]).toContain(n);
    expect(copy).toBe(`${n} `.repeat(2000));
  }
});

it('reads while another process holds the lock, and takes it at once when that process is killed', async () => {
  const file = tempFile();
  const holder = startWriter(file, 'holdLock');
  await holder.nextLine();
  dateClaims(file, 3600);
  // With no time to wait, a write succeeds only if its first try does.
  const prefs = await openFile(file, { lockTimeoutMs: 0 });
  await expect(prefs.set('a', 1)).rejects.toEqual(failure('TIMEOUT'));
  await holder.kill();
  await prefs.flush();
  expect((await openFile(file)).getAll()).toEqual({ a: 1 });
  expect(readdirSync(dirname(file))).toEqual(['prefs.xml']);
});

it('takes the lock from a stalled process and from another machine, and the stalled one loses nothing', async () => {
  const file = tempFile();
  const holder = startWriter(file, 'holdLock');
  await holder.nextLine();
  writeFileSync(join(`${file}.lock`, FOREIGN_CLAIM), '');
  // As after the clock was set back: only watching the claims can show that they are stale.
  dateClaims(file, 3600);
  await (await openFile(file)).edit().putInt('count', 10).putInt('mine', 1).commit();
  holder.child.stdin.write('\n');
  expect(await holder.result).toMatchObject(SUCCESS);
  expect((await openFile(file)).getAll()).toEqual({ count: 11, mine: 1 });
});

it('takes an old lock from another machine at once, however short the wait that it is allowed', async () => {
  const file = tempFile();
  const claim = join(`${file}.lock`, FOREIGN_CLAIM);
  mkdirSync(dirname(claim));
  writeFileSync(claim, '');
  const prefs = await openFile(file, { lockTimeoutMs: 0 });
  dateClaims(file, 3600);
  await expect(prefs.set('a', 1)).rejects.toEqual(failure('TIMEOUT'));
  dateClaims(file, -5);
  await prefs.flush();
  expect(readdirSync(dirname(file))).toEqual(['prefs.xml']);
});

it.each([
  ['applyAndReturn', 'plain'],
  ['applyAndExit', 'plain'],
  ['applyAndExit', 'encrypted'],
  ['applyWhileExiting', 'plain'],
  ['applyWhileExiting', 'encrypted'],
  ['exitInMidWrite', 'plain'],
  ['exitWithOneTooLarge', 'plain'],
])('saves an apply when the process ends: %s, %s', async (job, kind) => {
  const file = tempFile();
  expect(await startWriter(file, job, kind).result).toMatchObject(SUCCESS);
  const encryption = kind === 'encrypted' ? { key: new Uint8Array(32) } : undefined;
  expect((await openFile(file, { encryption })).getAll()).toEqual({ last: 1 });
});
