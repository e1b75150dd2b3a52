import { existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, posix, win32 } from 'node:path';
import { createFakeDisk } from '@fileferry/tooling/testing/fake-disk';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numberedName, safeFileName, safeRelativePath, uniqueFileName } from '../src/index.ts';
import { claimUniqueName, moveToUniqueName } from '../src/node.ts';

const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '..',
        '.',
        '/',
        '\\',
        ' ',
        'CON',
        'C:',
        '\0',
        '\u202E',
        '\ud800',
        '😀'.repeat(70),
        '.txt',
      ),
      fc.string({ unit: 'binary' }),
    ),
  )
  .map((pieces) => pieces.join(''));

describe('safeFileName', () => {
  test.each([
    ['résumé (1) 👩‍💻.pdf', 'résumé (1) 👩‍💻.pdf'],
    ['../../etc/passwd', 'passwd'],
    ['C:\\Users\\me\\a.txt', 'a.txt'],
    ['a<b>:"c|?*\n.txt', 'a_b___c____.txt'],
    ['  run.exe. . ', 'run.exe'],
    ['photo\u202Egpj.exe', 'photogpj.exe'],
    ['.npmrc', '_npmrc'],
    ['nul.tar.gz', '_nul.tar.gz'],
    ['console.log', 'console.log'],
    ['..', 'file'],
    ['', 'file'],
    [`${'é'.repeat(200)}.tar.gz`, `${'é'.repeat(124)}.tar.gz`],
  ])('%j', (text, name) => {
    expect(safeFileName(text)).toBe(name);
  });

  test('takes a fallback, a length and hidden names', () => {
    expect(safeFileName('/', { fallback: '../download' })).toBe('download');
    expect(safeFileName('abcdefgh.txt', { maxBytes: 8 })).toBe('abcd.txt');
    expect(safeFileName('.npmrc', { allowHidden: true })).toBe('.npmrc');
  });

  test('any result is stable, and the file system keeps it as it is', () => {
    const dir = tempDir();
    fc.assert(
      fc.property(hostileText, (text) => {
        const name = safeFileName(text);
        expect(safeFileName(name)).toBe(name);
        expect(name).not.toMatch(/[\p{Cc}/\\:]|^\.|[. ]$|^con(\.|$)/iu);
        writeFileSync(join(dir, name), '');
        expect(readdirSync(dir)).toContain(name);
      }),
      { numRuns: 300 },
    );
  });
});

describe('safeRelativePath', () => {
  test('cleans each segment', () => {
    expect(safeRelativePath('./a\\b//.git/aux/c?.txt/')).toBe('a/b/.git/_aux/c_.txt');
  });

  test.each(['/etc/passwd', '\\\\server\\a', 'C:\\a', 'a/../b', '..\\a'])('refuses %j', (path) => {
    expect(() => safeRelativePath(path)).toThrow(expect.objectContaining({ code: 'OUTSIDE_ROOT' }));
  });

  test('never leaves the folder on POSIX or Windows', () => {
    fc.assert(
      fc.property(hostileText, (text) => {
        let path: string;
        try {
          path = safeRelativePath(text);
        } catch (error) {
          expect(error.code).toMatch(/OUTSIDE_ROOT|INVALID_PATH/);
          return;
        }
        expect(posix.resolve('/in', path)).toBe(`/in/${path}`);
        expect(win32.resolve('D:\\in', path)).toBe(`D:\\in\\${path.replaceAll('/', '\\')}`);
      }),
      { numRuns: 500 },
    );
  });
});

describe('unique names', () => {
  test.each([
    ['a.txt', 'a (2).txt'],
    ['a.b.tar.gz', 'a.b (2).tar.gz'],
    ['.profile', '.profile (2)'],
    ['Mr. Smith', 'Mr. Smith (2)'],
    [`${'x'.repeat(251)}.txt`, `${'x'.repeat(247)} (2).txt`],
  ])('%s', (name, third) => {
    expect(uniqueFileName(name, (candidate) => [name, numberedName(name, 1)].includes(candidate))).toBe(
      third,
    );
  });

  test.each(['file', 'folder'])('racing claims each get their own %s', async (kind) => {
    const dir = tempDir();
    const paths = await Promise.all(Array.from({ length: 20 }, () => claimUniqueName(dir, '../a', { kind })));
    expect(new Set(paths).size).toBe(20);
    expect(readdirSync(dir)).toHaveLength(20);
    expect(statSync(join(dir, 'a')).isDirectory()).toBe(kind === 'folder');
  });

  test('a dangling symlink counts as taken and is not followed', async () => {
    const dir = tempDir();
    symlinkSync('target', join(dir, 'a'));
    expect(basename(await claimUniqueName(dir, 'a'))).toBe('a (1)');
    expect(existsSync(join(dir, 'target'))).toBe(false);
  });

  test.each([true, false])('racing moves overwrite nothing (hard links: %s)', async (hasLinks) => {
    const disk = createFakeDisk();
    const dir = disk.root;
    const contents = ['1', '2', '3', '4', '5'];
    for (const content of contents) writeFileSync(join(dir, content), content, { flush: true });
    disk.failCalls('EPERM', ({ name }) => name === 'link' && !hasLinks);
    const paths = await Promise.all(
      contents.map((content) => moveToUniqueName(join(dir, content), dir, 'a.txt')),
    );
    expect(paths.map((path) => readFileSync(path, 'utf8'))).toEqual(contents);
    expect(readdirSync(dir)).toHaveLength(5);
    for (const cut of disk.afterPowerCuts()) {
      expect(paths.map((path) => readFileSync(join(cut, basename(path)), 'utf8'))).toEqual(contents);
    }
  });

  test('a failed move leaves no name behind', async () => {
    const disk = createFakeDisk();
    const dir = disk.root;
    disk.failCalls('EPERM', ({ name }) => name === 'link');
    await expect(moveToUniqueName(join(dir, 'missing'), dir, 'a')).rejects.toMatchObject({ code: 'ENOENT' });
    expect(readdirSync(dir)).toEqual([]);
  });
});

test('a name that is no text, and an isTaken that answers later, are refused', () => {
  expect(() => safeFileName(null)).toThrow('The name must be a string, not null.');
  expect(() => safeRelativePath(7)).toThrow(/must be a string/);
  expect(() => uniqueFileName('a', async () => false)).toThrow(/claimUniqueName/);
});
