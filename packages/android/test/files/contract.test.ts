import { linkSync, mkdirSync, statSync, utimesSync } from 'node:fs';
import { codeOf, describeFileContract, describeOneFile } from '@fileferry/tooling/contracts/files';
import { listTree } from '@fileferry/tooling/testing/archive-cases';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { documentUri, hugeFile, put } from '../device/other-app.ts';
import { describeEachStore, folderIn, STORES } from './stores.ts';

const TREE = { src: null, 'src/a.txt': 'one', 'src/empty': null, 'src/sub': null, 'src/sub/b': 'three' };

function putTree(dir) {
  put(`${dir}/src/a.txt`, 'one');
  put(`${dir}/src/sub/b`, 'three');
  mkdirSync(`${dir}/src/empty`);
}

describeOnAndroid('the file contract', () => {
  describeEachStore(({ store, apiLevel, setUp }) => {
    describeFileContract(setUp);

    // A picked document is in no tree.
    if (store !== 'a path') {
      const provider = store === 'a cloud tree' ? 'cloud' : 'documents';
      describe('as a single document', () =>
        describeOneFile(setUp, ({ dir }, name) => documentUri('document', `${dir}/${name}`, provider)));
    }

    test('times are those of the disk', async () => {
      const { android, dir, folder, at } = setUp();
      utimesSync(put(`${dir}/sub/a`), 0, 1e9);
      utimesSync(`${dir}/sub`, 0, 2e9);
      expect(await android.stat(at('sub/a'))).toMatchObject({ modified: 1e12 });
      expect(await android.list(folder)).toMatchObject([{ modified: 2e12 }]);
    });

    test('a read over the limit is refused at once, and a range of it is not', async () => {
      const { android, dir, at } = setUp();
      hugeFile(`${dir}/huge`);
      await expect(android.readText(at('huge'))).rejects.toThrow(/1099511627776 bytes.*67108864.*maxBytes/);
      expect(await android.readBytes(at('huge'), { start: 2 ** 40 - 2 })).toEqual(new Uint8Array(2));
    });

    test('a move within it renames where that can be done', async () => {
      const { android, dir, at } = setUp();
      putTree(dir);
      // A second link tells the same file from a copy.
      const witness = `${tempDir()}/witness`;
      linkSync(`${dir}/src/sub/b`, witness);
      await android.move(at('src/sub'), at('src/renamed'));
      const moved = await android.move(at('src/renamed/b'), at('new/b'));
      expect(statSync(witness).nlink).toBe(store === 'a cloud tree' ? 1 : 2);
      await android.move(moved, at('new/c'));
      // Android 7 cannot ask which folder a document is in.
      const canRename = store === 'a path' || (store === 'a document tree' && apiLevel >= 26);
      expect(statSync(witness).nlink).toBe(canRename ? 2 : 1);
      expect(listTree(`${dir}/new`)).toEqual({ c: 'three' });
    });

    test.each(Object.keys(STORES))('a folder is copied, merged and moved to %s', async (otherStore) => {
      const { android, dir, at } = setUp();
      const other = folderIn(otherStore);
      putTree(dir);
      put(`${other.dir}/src/a.txt`, 'replaced');
      put(`${other.dir}/src/mine`, 'kept');
      const progress = [];
      const onProgress = (each) => progress.push(each);
      expect(await android.copy(at('src'), other.at('src'), { recursive: true, onProgress })).toMatchObject({
        bytes: 8,
      });
      expect(progress.at(-1)).toMatchObject({ bytes: 8, total: 8, done: true });
      expect(listTree(other.dir)).toEqual({ ...TREE, 'src/mine': 'kept' });

      const moved = await android.move(at('src'), other.at('moved/src'));
      expect([listTree(dir), listTree(`${other.dir}/moved`)]).toEqual([{}, TREE]);
      expect(await android.list(moved)).toHaveLength(3);
    });

    test('an aborted folder copy takes back what it added', async () => {
      const { android, dir, at } = setUp();
      const source = folderIn('a path');
      putTree(source.dir);
      hugeFile(`${source.dir}/src/sub/z`);
      const stop = new AbortController();
      const onProgress = ({ bytes }) => bytes > 8 && stop.abort(new Error('enough'));
      const options = { recursive: true, signal: stop.signal, intervalMs: 0, onProgress };
      await expect(android.copy(source.folder, at('copy'), options)).rejects.toThrow('enough');
      expect(listTree(dir)).toEqual({});
    });

    test('no move loses a file that is its own target under another name', async () => {
      const { android, dir, at } = setUp();
      putTree(dir);
      for (const alias of Object.keys(STORES).filter((other) => other !== store)) {
        const same = (path) => ({ folder: STORES[alias](dir), path });
        expect(await codeOf(android.move(at('src/a.txt'), same('src/a.txt')))).toBe('EXISTS');
        expect(await codeOf(android.move(at('src'), same('src')))).toBe('EXISTS');
        await android.copy(at('src'), same('src'), { recursive: true });
        expect(listTree(dir)).toEqual(TREE);
      }
      const alias = STORES[store === 'a path' ? 'a document tree' : 'a path'](dir);
      expect(await codeOf(android.move(at('src/sub'), { folder: alias, path: 'src/sub/in' }))).toBe('EXISTS');
      expect(listTree(`${dir}/src/sub`)).toEqual({ in: null, 'in/b': 'three' });
    });
  });
});
