import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createStorageOn } from '../src/node/file-storage.ts';
import { createFakeDisk } from './support/fake-disk.ts';
import { failure, openStore } from './support/stores.ts';

const FILE = '/data/app/prefs.xml';
const OLD = '<map><int name="n" value="1" /></map>';
const NEW = { clear: false, remove: [], put: [{ key: 'n', type: 'int', value: 2 }] };

const readValue = async (disk) => (await createStorageOn(disk, FILE).load())[0]?.value;
const readValues = (disks) => Promise.all(disks.map(readValue));

/** Makes the calls that `shouldFail` picks throw `code`. */
function failCalls(disk, code, shouldFail) {
  let count = 0;
  disk.beforeCall = (name) => {
    if (shouldFail(name, count++)) throw Object.assign(new Error(code), { code });
  };
}

describe.each([
  ['a new file in new folders', {}, undefined],
  ['an existing file', { [FILE]: OLD }, 1],
  ["a half-written file with Android's backup", { [FILE]: '<map><i', [`${FILE}.bak`]: OLD }, 1],
])('writing %s', (_, files, oldValue) => {
  it('leaves the old or the new value after a power cut at any call, and the new one once it resolves', async () => {
    const disk = createFakeDisk(files);
    const cuts = [];
    disk.beforeCall = () => cuts.push(...disk.afterPowerCuts());
    await createStorageOn(disk, FILE).write(NEW);
    expect(await readValues(disk.afterPowerCuts())).toEqual([2, 2]);
    expect(new Set(await readValues(cuts))).toEqual(new Set([oldValue, 2]));
  });

  it('is durable or rejects when its Nth call fails, and is durable when tried again', async () => {
    const counting = createFakeDisk(files);
    const calls = [];
    counting.beforeCall = (name) => calls.push(name);
    await createStorageOn(counting, FILE).write(NEW);

    for (const [nth, name] of calls.entries()) {
      const disk = createFakeDisk(files);
      const storage = createStorageOn(disk, FILE);
      failCalls(disk, 'EIO', (_, count) => count === nth);
      const outcome = await storage.write(NEW).then(
        () => 'written',
        (error) => error.code,
      );
      const isCleanUp = name === 'closeSync' || name === 'rmdirSync';
      expect(outcome, `${name}, call ${nth}`).toBe(isCleanUp ? 'written' : 'STORAGE_FAILED');
      for (const value of await readValues(disk.afterPowerCuts())) {
        expect(isCleanUp ? [2] : [oldValue, 2]).toContain(value);
      }
      await storage.write(NEW);
      expect(await readValues(disk.afterPowerCuts())).toEqual([2, 2]);
      expect(disk.openDescriptors()).toBe(0);
    }
  });
});

it('tells a full disk from other failures, and keeps the old file', async () => {
  const disk = createFakeDisk({ [FILE]: OLD });
  failCalls(disk, 'ENOSPC', (name) => name === 'writeFileSync');
  await expect(createStorageOn(disk, FILE).write(NEW)).rejects.toEqual(failure('DISK_FULL'));
  expect([await readValue(disk), disk.readdirSync('/data/app')]).toEqual([1, ['prefs.xml']]);
});

it('shows in memory a transaction that failed only after its rename', async () => {
  const disk = createFakeDisk({ [FILE]: OLD });
  const prefs = await openStore({ storage: createStorageOn(disk, FILE) });
  let syncs = 0;
  failCalls(disk, 'EIO', (name) => name === 'fsyncSync' && ++syncs === 2);
  await expect(prefs.update('n', (n) => n + 1)).rejects.toEqual(failure('STORAGE_FAILED'));
  await expect.poll(() => prefs.get('n')).toBe(2);
});

describe('when another program holds the file, as on Windows', () => {
  it('tries the rename again', async () => {
    const disk = createFakeDisk({ [FILE]: OLD });
    let refusals = 3;
    failCalls(disk, 'EPERM', (name) => name === 'renameSync' && refusals-- > 0);
    await createStorageOn(disk, FILE).write(NEW);
    expect(await readValues(disk.afterPowerCuts())).toEqual([2, 2]);
  });

  it('gives up in the end, and never writes in place', async () => {
    const disk = createFakeDisk({ [FILE]: OLD });
    failCalls(disk, 'EPERM', (name) => name === 'renameSync');
    await expect(createStorageOn(disk, FILE).write(NEW)).rejects.toEqual(failure('STORAGE_FAILED', /EPERM/));
    expect([await readValue(disk), disk.readdirSync('/data/app')]).toEqual([1, ['prefs.xml']]);
  });
});

describe("when root writes a user's file", () => {
  it('gives that user the lock and the new file', async () => {
    const geteuid = vi.spyOn(process, 'geteuid').mockReturnValue(0);
    onTestFinished(() => geteuid.mockRestore());
    const plain = createFakeDisk({ [FILE]: OLD });
    const statSync = (path) => plain.statSync(path) && { ...plain.statSync(path), uid: 7, gid: 8 };
    const disk = { ...plain, statSync, lchownSync: vi.fn(), fchownSync: vi.fn() };
    await createStorageOn(disk, FILE).write(NEW);
    expect(disk.lchownSync.mock.calls).toEqual([[`${FILE}.lock`, 7, 8]]);
    expect(disk.fchownSync.mock.calls).toEqual([[expect.any(Number), 7, 8]]);
  });

  it("makes the user wait, not fail, while the lock is still root's", async () => {
    const disk = createFakeDisk({ [FILE]: OLD });
    let refusals = 2;
    failCalls(disk, 'EACCES', (name) => name === 'openSync' && refusals-- > 0);
    await createStorageOn(disk, FILE).write(NEW);
    expect(await readValue(disk)).toBe(2);
  });
});
