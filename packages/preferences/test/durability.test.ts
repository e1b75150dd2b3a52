import { chmodSync, chownSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createFakeDisk, withEachCallFailing } from '@fileferry/tooling/testing/fake-disk';
import { describe, expect, it } from 'vitest';
import { createFileStorage } from '../src/node.ts';
import { failure, openStore } from './support/stores.ts';

const FILE = 'data/app/prefs.xml';
const OLD = '<map><int name="n" value="1" /></map>';
const NEW = { clear: false, remove: [], put: [{ key: 'n', type: 'int', value: 2 }] };

const storageIn = (root) => createFileStorage(join(root, FILE));
const readValue = async (root) => (await storageIn(root).load())[0]?.value;
const readValues = (roots) => Promise.all(roots.map(readValue));
const namesIn = (root) => readdirSync(dirname(join(root, FILE)));

function diskWith(files, disk = createFakeDisk()) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(disk.root, name)), { recursive: true });
    writeFileSync(join(disk.root, name), text);
  }
  disk.settle();
  return disk;
}

describe.each([
  ['a new file in new folders', {}, undefined],
  ['an existing file', { [FILE]: OLD }, 1],
  ["a half-written file with Android's backup", { [FILE]: '<map><i', [`${FILE}.bak`]: OLD }, 1],
])('writing %s', (_, files, oldValue) => {
  it('leaves the old or the new value after a power cut at any call, and the new one once it resolves', async () => {
    const disk = diskWith(files);
    const cuts = await disk.powerCutsDuring(() => storageIn(disk.root).write(NEW));
    expect(await readValues(disk.afterPowerCuts())).toEqual([2, 2]);
    expect(new Set(await readValues(cuts))).toEqual(new Set([oldValue, 2]));
  });

  it('is durable or rejects when its Nth call fails, and is durable when tried again', () =>
    withEachCallFailing(async (disk, { failNth, failed }) => {
      const storage = storageIn(diskWith(files, disk).root);
      failNth();
      const outcome = await storage.write(NEW).then(
        () => 'written',
        (error) => error.code,
      );
      const call = failed();
      const isCleanUp = [undefined, 'close', 'rmdir'].includes(call);
      expect(outcome, call).toBe(isCleanUp ? 'written' : 'STORAGE_FAILED');
      for (const value of await readValues(disk.afterPowerCuts())) {
        expect(isCleanUp ? [2] : [oldValue, 2]).toContain(value);
      }
      await storage.write(NEW);
      expect(await readValues(disk.afterPowerCuts())).toEqual([2, 2]);
      // What was replaced is let go of in the background.
      await expect.poll(disk.openDescriptors, { interval: 1 }).toBe(0);
    }));
});

it('tells a full disk from other failures, and keeps the old file', async () => {
  const disk = diskWith({ [FILE]: OLD });
  disk.failCalls('ENOSPC', ({ name }) => name === 'writeFile');
  await expect(storageIn(disk.root).write(NEW)).rejects.toEqual(failure('DISK_FULL'));
  expect([await readValue(disk.root), namesIn(disk.root)]).toEqual([1, ['prefs.xml']]);
});

it('shows in memory a transaction that failed only after its rename', async () => {
  const disk = diskWith({ [FILE]: OLD });
  const prefs = await openStore({ storage: storageIn(disk.root) });
  let syncs = 0;
  disk.failCalls('EIO', ({ name }) => name === 'fsync' && ++syncs === 2);
  await expect(prefs.update('n', (n) => n + 1)).rejects.toEqual(failure('STORAGE_FAILED'));
  await expect.poll(() => prefs.get('n')).toBe(2);
});

describe('when another program holds the file, as on Windows', () => {
  it('tries the rename again', async () => {
    const disk = diskWith({ [FILE]: OLD });
    let refusals = 3;
    disk.failCalls('EPERM', ({ name }) => name === 'rename' && refusals-- > 0);
    await storageIn(disk.root).write(NEW);
    expect(await readValues(disk.afterPowerCuts())).toEqual([2, 2]);
  });

  it('gives up in the end, and never writes in place', async () => {
    const disk = diskWith({ [FILE]: OLD });
    disk.failCalls('EPERM', ({ name }) => name === 'rename');
    await expect(storageIn(disk.root).write(NEW)).rejects.toEqual(failure('STORAGE_FAILED', /EPERM/));
    expect([await readValue(disk.root), namesIn(disk.root)]).toEqual([1, ['prefs.xml']]);
  });
});

describe.runIf(process.geteuid() === 0)("when root writes a user's file [needs root]", () => {
  it.each([
    [0o600, 0o700],
    [0o660, 0o770],
  ])('gives that user and group the lock and the new file (mode %o)', async (mode, lockMode) => {
    const disk = diskWith({ [FILE]: OLD });
    const file = join(disk.root, FILE);
    chownSync(file, 7, 8);
    chmodSync(file, mode);
    const accessOf = (path) => [statSync(path).uid, statSync(path).gid, statSync(path).mode & 0o777];
    const locks = [];
    disk.beforeCall = ({ name }) => name === 'rename' && locks.push(accessOf(`${file}.lock`));
    await storageIn(disk.root).write(NEW);
    expect([locks, accessOf(file)]).toEqual([[[7, 8, lockMode]], [7, 8, mode]]);
  });
});

it("makes a user wait, not fail, while the lock is still root's", async () => {
  const disk = diskWith({ [FILE]: OLD });
  let refusals = 2;
  disk.failCalls('EACCES', ({ name }) => name === 'open' && refusals-- > 0);
  await storageIn(disk.root).write(NEW);
  expect(await readValue(disk.root)).toBe(2);
});
