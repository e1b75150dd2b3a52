import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test, vi } from 'vitest';
import { extractZip } from '../src/node.ts';
import { pythonZip, saved } from './samples.ts';

const archive = (body: string) => saved(pythonZip(body));
const tree = (dir: string) => readdirSync(dir, { recursive: true }).sort();
const contentOf = (...path: string[]) => readFileSync(join(...path), 'utf8');

describeWithTools(['python3'], 'extractZip', () => {
  test('writes files, folders, modes, times and inner links', async () => {
    const file = archive(`
z.writestr('empty/', ''); z.writestr('.hidden', 'h'); z.writestr('win\\\\dows.txt', 'w')
info = zipfile.ZipInfo('bin/run', (2020, 1, 2, 3, 4, 6)); info.external_attr = 0o104755 << 16; z.writestr(info, 'run')
link('lib/run', '../bin/run')`);
    const dir = join(tempDir(), 'new', 'folder');
    const onProgress = vi.fn();
    expect(await extractZip(file, dir, { onProgress })).toEqual({
      files: ['.hidden', 'win/dows.txt', 'bin/run', 'lib/run'],
      bytes: 15,
    });
    expect(tree(dir)).toEqual([
      '.hidden',
      'bin',
      'bin/run',
      'empty',
      'lib',
      'lib/run',
      'win',
      'win/dows.txt',
    ]);
    expect(contentOf(dir, 'lib/run')).toBe('run');
    const { mode, mtime } = statSync(join(dir, 'bin/run'));
    expect([mode & 0o7700, mtime]).toEqual([0o700, new Date(2020, 0, 2, 3, 4, 6)]);
    expect(onProgress).toHaveBeenLastCalledWith(
      expect.objectContaining({ bytes: 15, total: 15, done: true }),
    );
  });

  test.each([
    "z.writestr('../out', '')",
    "z.writestr('a/../../out', '')",
    "z.writestr('..\\\\out', '')",
    "z.writestr('C:\\\\out', '')",
    "z.writestr(ROOT + '/out', '')",
    "link('l', '..')",
    "link('a/l', '../../out')",
    "link('l', ROOT)",
    "link('a/up', '..'); link('l', 'a/up/..')",
    "link('l', 'a'); z.writestr('l/through', '')",
  ])('refuses %s and writes nothing', async (body) => {
    const root = tempDir();
    const file = archive(`ROOT = ${JSON.stringify(root)}; z.writestr('fine', 'x'); ${body}`);
    await expect(extractZip(file, join(root, 'target'))).rejects.toMatchObject({ code: 'UNSAFE_PATH' });
    expect(tree(root)).toEqual([]);
  });

  test('a damaged entry leaves the folder as it was', async () => {
    const bytes = pythonZip("z.writestr('good', 'x'); z.writestr('bad', 'CONTENT', zipfile.ZIP_STORED)");
    bytes.write('X', bytes.indexOf('CONTENT'));
    const dir = tempDir();
    await expect(extractZip(saved(bytes), dir)).rejects.toThrow('the checksum of "bad" does not match');
    expect(tree(dir)).toEqual([]);
  });

  test('merges into a folder, and replaces a file only when told to', async () => {
    const dir = tempDir();
    mkdirSync(join(dir, 'sub'));
    writeFileSync(join(dir, 'sub/mine'), 'mine');
    writeFileSync(join(dir, 'sub/same'), 'old');
    const file = archive("z.writestr('new', ''); z.writestr('sub/same', 'new')");
    await expect(extractZip(file, dir)).rejects.toMatchObject({ code: 'EXISTS' });
    expect([tree(dir), contentOf(dir, 'sub/same')]).toEqual([['sub', 'sub/mine', 'sub/same'], 'old']);
    await extractZip(file, dir, { overwrite: true });
    expect([tree(dir), contentOf(dir, 'sub/same')]).toEqual([['new', 'sub', 'sub/mine', 'sub/same'], 'new']);
  });

  test('never writes through a link that was already in the folder', async () => {
    const [dir, elsewhere] = [tempDir(), tempDir()];
    symlinkSync(elsewhere, join(dir, 'sub'));
    const extracting = extractZip(archive("z.writestr('sub/file', '')"), dir, { overwrite: true });
    await expect(extracting).rejects.toMatchObject({ code: 'EXISTS' });
    expect(tree(elsewhere)).toEqual([]);
  });

  test('a repeated name needs overwrite, and then the last wins', async () => {
    const [file, dir] = [archive("z.writestr('a', '1'); z.writestr('a', '2')"), tempDir()];
    await expect(extractZip(file, dir)).rejects.toThrow('"a" twice');
    await extractZip(file, dir, { overwrite: true });
    expect(contentOf(dir, 'a')).toBe('2');
  });

  test('an abort leaves nothing behind', async () => {
    const [stop, dir] = [new AbortController(), tempDir()];
    const options = { signal: stop.signal, onProgress: () => stop.abort(new Error('stop')) };
    await expect(extractZip(archive("z.writestr('a', bytes(9 << 20))"), dir, options)).rejects.toThrow(
      'stop',
    );
    expect(tree(dir)).toEqual([]);
  });

  test('a missing archive is an IO_FAILED error that names it', async () => {
    const extracting = extractZip(join(tempDir(), 'none.zip'), tempDir());
    await expect(extracting).rejects.toMatchObject({
      code: 'IO_FAILED',
      message: expect.stringContaining('none.zip'),
    });
  });
});
