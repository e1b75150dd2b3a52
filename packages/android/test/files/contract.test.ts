import { createHash } from 'node:crypto';
import { linkSync, mkdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { listTree } from '@fileferry/tooling/testing/archive-cases';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { documentUri, hugeFile, put } from '../device/other-app.ts';
import { codeOf, describeEachStore, folderIn, STORES } from './stores.ts';

const TREE = { src: null, 'src/a.txt': 'one', 'src/empty': null, 'src/sub': null, 'src/sub/b': 'three' };

function putTree(dir) {
  put(`${dir}/src/a.txt`, 'one');
  put(`${dir}/src/sub/b`, 'three');
  mkdirSync(`${dir}/src/empty`);
}

describeOnAndroid('the file contract', () => {
  describeEachStore(({ store, apiLevel, setUp }) => {
    describe.each(['its name', 'its own location'])('a file, by %s,', (way) => {
      /** A document's own location is what a picker gives: it is in no tree. */
      function setUpFile(content) {
        const { android, dir, at } = setUp();
        const path = put(`${dir}/a b#.txt`, content);
        const provider = store === 'a cloud tree' ? 'cloud' : 'documents';
        const own = store === 'a path' ? path : documentUri('document', path, provider);
        return { android, dir, path, file: way === 'its name' ? at('a b#.txt') : own };
      }

      test('is replaced, appended to, and written at an offset', async () => {
        const { android, dir, file } = setUpFile('a much longer old text');
        expect(await android.writeText(file, 'é😀')).toMatchObject({ bytes: 6 });
        await android.writeText(file, ' end', { append: true });
        await android.writeBytes(file, Uint8Array.of(65, 66), { start: 0 });
        await android.writeText(file, 'Ding', { start: 9 });
        expect(listTree(dir)).toEqual({ 'a b#.txt': 'AB😀 enDing' });
        expect(await android.readText(file)).toBe('AB😀 enDing');
        expect(await codeOf(android.writeText(file, 'x', { start: 14 }))).toBe('INVALID_ARGUMENT');
        await android.writeText(file, '');
        expect(listTree(dir)).toEqual({ 'a b#.txt': '' });
        expect(await android.readBytes(file)).toEqual(new Uint8Array());
      });

      test('takes and gives many pieces, and any range', async () => {
        const { android, path, file } = setUpFile('old');
        const bytes = seededBytes(900_001);
        await android.writeBytes(file, bytes.subarray(0, 450_000));
        await android.writeBytes(file, bytes.subarray(450_000), { append: true });
        expect(sha256(readFileSync(path))).toBe(sha256(bytes));
        for (const [start, end] of [[], [0, 1], [7, 7], [9, 3], [70_000, 70_010], [899_999], [2 ** 33]]) {
          expect(sha256(await android.readBytes(file, { start, end }))).toBe(
            sha256(bytes.subarray(start, end)),
          );
        }
      });

      test('stays as it was when a write fails half way', async () => {
        const { android, dir, file } = setUpFile('old');
        function* failing() {
          yield new Uint8Array(800_000);
          throw new Error('no more');
        }
        for (const options of [{}, { append: true }]) {
          await expect(android.writeBytes(file, failing(), options)).rejects.toThrow('no more');
        }
        expect(listTree(dir)).toEqual({ 'a b#.txt': 'old' });
      });

      test('has a kind, a size, a time and a hash, until it is deleted', async () => {
        const { android, path, file } = setUpFile('abc');
        utimesSync(path, 0, 1_700_000_000);
        const details = { kind: 'file', name: 'a b#.txt', size: 3, type: 'text/plain', modified: 1.7e12 };
        expect(await android.stat(file)).toEqual(details);
        expect(await android.hash(file)).toBe(sha256(Buffer.from('abc')));
        expect(await android.hash(file, { algorithm: 'md5' })).toBe(
          createHash('md5').update('abc').digest('hex'),
        );
        expect([await android.exists(file), await android.delete(file)]).toEqual([true, true]);
        expect([await android.exists(file), await android.delete(file)]).toEqual([false, false]);
      });

      test('is refused at once when it is over the limit', async () => {
        const { android, path, file } = setUpFile('');
        hugeFile(path);
        await expect(android.readText(file)).rejects.toThrow(/1099511627776 bytes.*67108864.*maxBytes/);
        expect(await android.readBytes(file, { start: 2 ** 40 - 2 })).toEqual(new Uint8Array(2));
      });
    });

    test('a write makes its file and folders, under exactly those names', async () => {
      const { android, dir, at } = setUp();
      const names = ['a.csv', 'b', '.hidden', 'c.tar.gz', 'd.unheard-of', 'é 100%.TXT'];
      const written = await Promise.all(names.map((name) => android.writeText(at(`x/y/${name}`), name)));
      await android.writeText(at('log'), 'first', { append: true });
      const files = Object.fromEntries(names.map((name) => [`x/y/${name}`, name]));
      expect(listTree(dir)).toEqual({ x: null, 'x/y': null, log: 'first', ...files });
      expect(await Promise.all(written.map(({ location }) => android.readText(location)))).toEqual(names);
    });

    test('appends that nobody waits for stay in order', async () => {
      const { android, dir, at } = setUp();
      await Promise.all(
        [...'0123456789'].map((line) => android.writeText(at('log'), line, { append: true })),
      );
      expect(listTree(dir)).toEqual({ log: '0123456789' });
    });

    test('a folder is made once, described and listed', async () => {
      const { android, dir, folder, at } = setUp();
      const made = await android.makeFolder(at('sub/deep'));
      expect(await android.makeFolder(at('sub/deep'))).toBe(made);
      expect(await android.list(made)).toEqual([]);
      utimesSync(put(`${dir}/a.txt`), 0, 1e9);
      utimesSync(`${dir}/sub`, 0, 2e9);
      const listed = await android.list(folder);
      const location = expect.any(String);
      expect(listed).toEqual([
        { location, kind: 'file', name: 'a.txt', size: 7, type: 'text/plain', modified: 1e12 },
        { location, kind: 'folder', name: 'sub', type: 'vnd.android.document/directory', modified: 2e12 },
      ]);
      expect(await android.list(listed[1].location)).toMatchObject([{ location: made }]);
      expect(await android.stat(folder)).toMatchObject({ kind: 'folder', name: dir.split('/').at(-1) });
    });

    test('a folder with content is deleted only when told to', async () => {
      const { android, dir, folder, at } = setUp();
      putTree(dir);
      const [{ location }] = await android.list(folder);
      for (const target of [folder, at('src'), location]) {
        expect(await codeOf(android.delete(target, { recursive: false }))).toBe('NOT_A_FILE');
      }
      expect(listTree(dir)).toEqual(TREE);
      expect(await android.delete(at('src/empty'))).toBe(true);
      expect(await android.delete(location, { recursive: true })).toBe(true);
      expect(listTree(dir)).toEqual({});
    });

    test('each mistake has the same code, and changes nothing', async () => {
      const { android, dir, at } = setUp();
      putTree(dir);
      const { location: gone } = await android.writeText(at('gone'), '');
      await android.delete(gone);
      const [file, folder] = [at('src/a.txt'), at('src')];
      const mistakes = {
        NOT_FOUND: [gone, at('no/such'), at('src/a.txt/x')].flatMap((missing) => [
          () => android.stat(missing),
          () => android.readText(missing),
          () => android.list(missing),
          () => android.hash(missing),
          () => android.copy(missing, at('new')),
          () => android.move(missing, at('new')),
        ]),
        NOT_A_FILE: [
          () => android.readBytes(folder),
          () => android.writeText(folder, ''),
          () => android.writeText(folder, '', { append: true }),
          () => android.copy(folder, at('new')),
          () => android.copy(file, folder),
          () => android.move(file, at('src/empty')),
        ],
        NOT_A_FOLDER: [
          () => android.list(file),
          () => android.makeFolder(file),
          () => android.writeText(at('src/a.txt/x'), ''),
          () => android.copy(at('src/sub'), file, { recursive: true }),
        ],
        EXISTS: [() => android.move(at('src/empty'), at('src/sub'))],
        INVALID_ARGUMENT: [
          () => android.writeText(at('../out'), ''),
          () => android.writeText(at('/out'), ''),
          () => android.move(folder, at('src/sub/in')),
          () => android.copy(folder, at('src/sub/in'), { recursive: true }),
        ],
      };
      for (const [code, calls] of Object.entries(mistakes)) {
        for (const call of calls) expect(await codeOf(call()), `${call}`).toBe(code);
      }
      expect(await android.delete(gone)).toBe(false);
      expect(listTree(dir)).toEqual(TREE);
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
      await android.move(at('new/c'), at('src/a.txt'));
      await android.move(at('src/a.txt'), at('src/a.txt'));
      expect(listTree(dir)).toEqual({
        new: null,
        src: null,
        'src/a.txt': 'three',
        'src/empty': null,
        'src/renamed': null,
      });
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
