import { statfsSync, writeFileSync } from 'node:fs';
import { codeOf } from '@fileferry/tooling/contracts/files';
import { listTree } from '@fileferry/tooling/testing/archive-cases';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { documentUri, put } from '../device/other-app.ts';
import { shareDevice } from '../device/shared-device.ts';
import { folderIn } from './stores.ts';

describeOnAndroid('document providers', () => {
  const device = shareDevice();

  async function cloudWith(quirks, ...names) {
    const cloud = folderIn('a cloud tree');
    for (const name of names) put(`${cloud.dir}/${name}`, name);
    await device().control('cloud', quirks);
    return { ...device(), ...cloud };
  }

  test('a listing takes one query', async () => {
    const { android, control } = device();
    const { dir, folder } = folderIn('a document tree');
    for (let count = 0; count < 300; count++) writeFileSync(`${dir}/${count}`, 'x');
    await control('documentQueries');
    expect(await android.list(folder)).toHaveLength(300);
    expect(await control('documentQueries')).toBe(1);
  });

  test('a folder that is still loading is waited for, and never taken for empty', async () => {
    // More answers than asking again unprompted would get in the time allowed.
    const { android, control, dir, folder, at } = await cloudWith({ loading: 20 }, 'a');
    expect(await android.list(folder)).toMatchObject([{ name: 'a' }]);
    await control('cloud', { loading: 1, silent: true });
    expect(await android.listTree(folder)).toMatchObject([{ name: 'a' }]);
    await control('cloud', { loading: 2 });
    expect(await codeOf(android.delete(folder))).toBe('NOT_A_FILE');
    await control('cloud', { loading: 2 });
    await android.writeText(at('a'), 'new');
    expect(listTree(dir)).toEqual({ a: 'new' });
  });

  test('a folder that never loads ends in a timeout or an abort, and one that fails says why', async () => {
    const { android, control, folder } = await cloudWith({ loading: 1e9, silent: true }, 'a');
    expect(await codeOf(android.list(folder, { timeoutMs: 100 }))).toBe('TIMEOUT');
    await expect(
      android.list(folder, { signal: AbortSignal.timeout(100), timeoutMs: Infinity }),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
    await control('cloud', { error: 'Sign in again' });
    await expect(android.delete(folder)).rejects.toMatchObject({
      code: 'IO_FAILED',
      message: expect.stringContaining('Sign in again'),
    });
  });

  test('names that a path cannot have stay inside a copy, and none is lost', async () => {
    const names = { 1: '..', 2: '../out', 3: 'twice.txt', 4: 'twice.txt' };
    const { android, folder } = await cloudWith({ names }, ...Object.keys(names));
    const dir = tempDir();
    await android.copy(folder, `${dir}/copy`, { recursive: true });
    expect(listTree(dir)).toEqual({
      copy: null,
      'copy/_': '1',
      'copy/.._out': '2',
      'copy/twice.txt': '3',
      'copy/twice (1).txt': '4',
    });
  });

  test('a name that the provider would change is refused, since it could not be found again', async () => {
    const { dir, at } = folderIn('a document tree');
    await expect(device().android.writeText(at('12:30.txt'), '')).rejects.toThrow('"12_30.txt"');
    expect(listTree(dir)).toEqual({});
  });

  test('a folder outside any tree cannot be seen to be empty, so deleting it needs recursive', async () => {
    const dir = tempDir();
    put(`${dir}/sub/a`);
    const { android } = device();
    expect(await codeOf(android.delete(documentUri('document', `${dir}/sub`)))).toBe('NOT_A_FILE');
    expect(await codeOf(android.list(documentUri('document', `${dir}/sub`)))).toBe('INVALID_URI');
    expect(listTree(dir)).toEqual({ sub: null, 'sub/a': 'content' });
  });

  test('free space is that of the volume, and unknown for a cloud', async () => {
    const { android, dir, folder } = await cloudWith({});
    const { bavail, bsize } = statfsSync(dir);
    for (const place of [dir, `${dir}/not/yet`, documentUri('tree', dir)]) {
      // Other programs write to the same disk.
      expect((await android.getFreeSpace(place)) / (bavail * bsize)).toBeCloseTo(1, 0);
    }
    expect(await android.getFreeSpace(folder)).toBeUndefined();
  });
});
