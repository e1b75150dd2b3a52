import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { codeOf } from '@fileferry/tooling/contracts/files';
import { SAMPLE_TIME, zipBytes } from '@fileferry/tooling/testing/archive-bytes';
import { archiveCases, listTree } from '@fileferry/tooling/testing/archive-cases';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { documentUri, foreignFile, hugeFile, put } from '../device/other-app.ts';
import { shareDevice } from '../device/shared-device.ts';
import { describeEachStore } from './stores.ts';

const saved = (bytes) => put(`${tempDir()}/a.zip`, bytes);
const zipOf = (files) => saved(zipBytes(Object.entries(files).map(([name, text]) => ({ name, text }))));
const isLink = ([, content]) => content?.startsWith('-> ');

describeOnAndroid('ZIPs', () => {
  describeEachStore(({ store, setUp }) => {
    test('each shared archive gives its tree, or its error and nothing else', async () => {
      for (const { title, bytes, options, tree, error } of archiveCases.filter(
        ({ format }) => format === 'zip',
      )) {
        const { android, dir, at } = setUp();
        const extracting = android.extract(saved(bytes), at('out'), options);
        if (error) {
          expect([await codeOf(extracting), listTree(dir)], title).toEqual([error, {}]);
          continue;
        }
        const { warnings = [] } = await extracting;
        const leftOut =
          store === 'a path'
            ? []
            : Object.entries(tree)
                .filter(isLink)
                .map(([name]) => name);
        expect(
          warnings.map(({ name }) => name),
          title,
        ).toEqual(leftOut);
        const expected = Object.entries(tree).filter(([name]) => !leftOut.includes(name));
        expect(listTree(`${dir}/out`), title).toEqual(Object.fromEntries(expected));
        expect(readdirSync(dir)).toEqual(['out']);
      }
    });

    test('extraction merges, and replaces a file only when told to', async () => {
      const { android, dir, folder } = setUp();
      put(`${dir}/sub/mine`, 'mine');
      put(`${dir}/sub/same`, 'old');
      const archive = zipOf({ new: 'n', 'sub/same': 'new' });
      expect(await codeOf(android.extract(archive, folder))).toBe('EXISTS');
      expect(listTree(dir)).toEqual({ sub: null, 'sub/mine': 'mine', 'sub/same': 'old' });
      const progress = [];
      const result = await android.extract(archive, folder, {
        overwrite: true,
        onProgress: (each) => progress.push(each),
      });
      expect(result).toEqual({ files: ['new', 'sub/same'], bytes: 4 });
      expect(progress.at(-1)).toMatchObject({ bytes: 4, total: 4, done: true });
      expect(listTree(dir)).toEqual({ new: 'n', sub: null, 'sub/mine': 'mine', 'sub/same': 'new' });
    });

    test('an abort leaves the last archive, and no half of an extraction', async () => {
      const { android, dir, at } = setUp();
      put(`${dir}/backup.zip`, 'last');
      const stopping = () => {
        const stop = new AbortController();
        return { signal: stop.signal, intervalMs: 0, onProgress: () => stop.abort('enough') };
      };
      expect(await codeOf(android.zip(hugeFile(), at('backup.zip'), stopping()))).toBe('enough');
      expect(await codeOf(android.zip(hugeFile(), at('new.zip'), stopping()))).toBe('enough');
      const many = zipOf(Object.fromEntries(Array.from({ length: 1000 }, (_, name) => [name, 'x'])));
      expect(await codeOf(android.extract(many, at('out'), stopping()))).toBe('enough');
      expect(listTree(dir)).toEqual({ 'backup.zip': 'last' });
    });

    test('names that the storage cannot hold are changed and reported', async () => {
      const { android, dir, folder } = setUp();
      const long = `${'é'.repeat(200)}.txt`;
      const { files, warnings } = await android.extract(
        zipOf({ '12:30/a': '1', '12:30/A': '2', [long]: '3' }),
        folder,
      );
      const short = `${'é'.repeat(125)}.txt`;
      expect(files).toEqual(
        store === 'a path' ? ['12:30/a', '12:30/A', short] : ['12_30/a', '12_30/A (1)', short],
      );
      expect(files.map((file) => readFileSync(`${dir}/${file}`, 'utf8'))).toEqual(['1', '2', '3']);
      expect(warnings.at(-1)).toMatchObject({ code: 'RENAMED', name: long });
    });
  });

  describe('on one device', () => {
    const device = shareDevice();

    test('times and the right to run are kept, and no link in the folder is followed', async () => {
      const { android } = device();
      const [dir, elsewhere] = [tempDir(), tempDir()];
      await android.extract(foreignFile(zipBytes([{ name: 'run', text: 'x', mode: 0o4755 }])).uri, dir);
      const { mode, mtime } = statSync(`${dir}/run`);
      expect([mode & 0o7100, mtime]).toEqual([0o100, SAMPLE_TIME]);
      symlinkSync(elsewhere, `${dir}/sub`);
      expect(await codeOf(android.extract(zipOf({ 'sub/a': 'x' }), dir, { overwrite: true }))).toBe('EXISTS');
      expect(listTree(elsewhere)).toEqual({});
    });

    test('a document that lies among the sources under another name is not packed as it grows', async () => {
      const { android } = device();
      const [dir, out] = [tempDir(), tempDir()];
      put(`${dir}/a`, seededBytes(1_000_000));
      await android.zip({ file: dir, name: '' }, documentUri('document', put(`${dir}/z.zip`, '')));
      expect(await android.extract(`${dir}/z.zip`, out)).toMatchObject({ bytes: 1_000_000 });
    });

    test('a bomb is refused by its ratio, and an entry cannot outgrow its stated size', async () => {
      const { android } = device();
      const dir = tempDir();
      const bomb = zipBytes([{ name: 'a', text: '0'.repeat(70 * 2 ** 20) }]);
      await expect(android.extract(saved(bomb), dir)).rejects.toThrow(/limit is 200.*maxRatio/);
      bomb.writeUInt32LE(10, bomb.lastIndexOf('PK\x01\x02') + 24);
      await expect(android.extract(saved(bomb), dir)).rejects.toThrow('is not the 10 bytes');
      expect(listTree(dir)).toEqual({});
    });

    test('a damaged archive gives the right content or one of the archive’s own errors', async () => {
      const { android } = device();
      const good = zipBytes([
        { name: 'a/b', text: 'one' },
        { name: 'c', text: 'two two two two' },
      ]);
      const dir = tempDir();
      const changes = fc.array(fc.tuple(fc.nat(good.length - 1), fc.constantFrom(0, 1, 46, 128, 255)), {
        minLength: 1,
        maxLength: 3,
      });
      await fc.assert(
        fc.asyncProperty(changes, async (edits) => {
          const bytes = Buffer.from(good);
          for (const [at, value] of edits) bytes[at] = value;
          rmSync(`${dir}/out`, { recursive: true, force: true });
          const result = await android
            .extract(put(`${dir}/a.zip`, bytes), `${dir}/out`)
            .catch((error) => error);
          if (result.code) {
            expect(result.code).toMatch(/CORRUPT|TOO_LARGE|UNSAFE_PATH|UNSUPPORTED|WRONG_FORMAT/);
            return void expect(readdirSync(dir)).toEqual(['a.zip']);
          }
          for (const file of result.files)
            expect(listTree(`${dir}/out`)[file]).toMatch(/one|two two two two/);
        }),
        { numRuns: 150 },
      );
    });

    describeWithTools(['zip', 'unzip', 'python3'], 'with other tools', () => {
      test('unzip accepts what is packed, under the names asked for', async () => {
        const [dir, out] = [tempDir(), tempDir()];
        const bytes = seededBytes(700_000);
        utimesSync(put(`${dir}/notes/a.bin`, bytes), 0, 1.6e9);
        const photo = () => foreignFile('x', { name: 'photo.jpg' }).uri;
        const sources = [
          { file: dir, name: '' },
          photo(),
          photo(),
          { file: { asset: 'docs/read me #1.txt' }, name: 'notes/x/y' },
        ];
        const progress = [];
        await device().android.zip(sources, `${dir}/a.zip`, { onProgress: (each) => progress.push(each) });
        execFileSync('unzip', ['-q', `${dir}/a.zip`, '-d', out]);
        expect(Object.keys(listTree(out)).sort()).toEqual([
          'notes',
          'notes/a.bin',
          'notes/x',
          'notes/x/y',
          'photo (1).jpg',
          'photo.jpg',
        ]);
        expect([sha256(readFileSync(`${out}/notes/a.bin`)), statSync(`${out}/notes/a.bin`).mtimeMs]).toEqual([
          sha256(bytes),
          1.6e12,
        ]);
        expect(progress.at(-1)).toMatchObject({ bytes: 700_024, total: 700_024, done: true });
      });

      test.each([['-6'], ['-0'], ['-fz'], ['-fd']])('what zip %s writes is extracted', async (flag) => {
        const [dir, out] = [tempDir(), tempDir()];
        const bytes = Buffer.concat([seededBytes(600_000), Buffer.alloc(900_000)]);
        put(`${dir}/é/a`, bytes);
        execFileSync('zip', ['-qr', flag, 'a.zip', 'é'], { cwd: dir });
        expect(await device().android.extract(`${dir}/a.zip`, out)).toEqual({
          files: ['é/a'],
          bytes: bytes.length,
        });
        expect(sha256(readFileSync(`${out}/é/a`))).toBe(sha256(bytes));
      });

      test('old names are CP437 unless told otherwise, and a password is named', async () => {
        const { android } = device();
        const dir = tempDir();
        const script =
          "import os; open(b'\\x93\\xfa', 'w').close(); os.system('zip -q a.zip *; zip -qP x b.zip a.zip')";
        execFileSync('python3', ['-c', script], { cwd: dir, env: { ...process.env, LC_ALL: 'C' } });
        const namesIn = async (options) => (await android.extract(`${dir}/a.zip`, tempDir(), options)).files;
        expect([await namesIn(), await namesIn({ nameEncoding: 'shift_jis' })]).toEqual([['ô·'], ['日']]);
        await expect(android.extract(`${dir}/b.zip`, tempDir())).rejects.toThrow('is encrypted');
      });
    });
  });
});
