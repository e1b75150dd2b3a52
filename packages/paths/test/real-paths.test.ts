import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative, win32 } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { createRealPathStrategy } from '../src/node.ts';
import { realPaths } from '../src/strategy/real-paths.ts';
import { createStrategy } from '../src/strategy/strategy.ts';

const code = (expected) => expect.objectContaining({ name: 'PathError', code: expected });

function linkedTree() {
  const base = tempDir();
  mkdirSync(join(base, 'root/sub'), { recursive: true });
  mkdirSync(join(base, 'private/deep'), { recursive: true });
  writeFileSync(join(base, 'private/key'), '');
  const links = {
    alias: 'root',
    'root/in': 'sub',
    'root/out': '../private',
    'root/deep': join(base, 'private/deep'),
    'root/dangling-in': 'sub/new',
    'root/dangling-out': join(base, 'private/new'),
    'root/chain': 'dangling-out',
    'root/loop': 'loop',
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(base, path));
  return {
    base,
    strategy: createRealPathStrategy({ authority: 'p', roots: [{ name: 'r', dir: join(base, 'alias') }] }),
  };
}

describe('symlinks', () => {
  test('that stay inside are followed both ways', () => {
    const { base, strategy } = linkedTree();
    expect(strategy.getUriForFile(join(base, 'alias/in/new/a'))).toBe('content://p/r/sub/new/a');
    expect(strategy.getUriForFile(relative('.', join(base, 'root/a')))).toBe('content://p/r/a');
    expect(strategy.getFileForUri('content://p/r/dangling-in')).toBe(join(base, 'root/sub/new'));
  });

  test.each(['out/key', 'out/new', 'dangling-out', 'chain/a', 'deep/../key', 'missing/../out/key'])(
    '%s leads out',
    (path) => {
      const { base, strategy } = linkedTree();
      expect(() => strategy.getFileForUri(`content://p/r/${path}`)).toThrow(code('OUTSIDE_ROOT'));
      expect(() => strategy.getUriForFile(`${base}/root/${path}`)).toThrow(code('NO_ROOT'));
    },
  );

  test('one made after the strategy is seen', () => {
    const { base, strategy } = linkedTree();
    expect(strategy.getFileForUri('content://p/r/later')).toBe(join(base, 'root/later'));
    symlinkSync('../private/key', join(base, 'root/later'));
    expect(() => strategy.getFileForUri('content://p/r/later')).toThrow(code('OUTSIDE_ROOT'));
  });

  test.each([
    ['a loop', 'loop'],
    ['an overlong name', 'x'.repeat(300)],
    ['too many segments', `${'x/../'.repeat(600)}a`],
  ])('%s is refused', (_name, path) => {
    expect(() => linkedTree().strategy.getFileForUri(`content://p/r/${path}`)).toThrow(code('INVALID_URI'));
  });
});

describe('Windows paths', () => {
  const roots = [
    { name: 'docs', dir: 'C:\\Users\\Me\\Docs\\' },
    { name: 'drive', dir: 'Q:/' },
    { name: 'share', dir: '\\\\server\\share\\in' },
  ];
  const strategy = createStrategy({ authority: 'p', roots }, realPaths(win32));

  test.each([
    ['c:/users/me/DOCS/x/../a b/C.txt', 'content://p/docs/a%20b/C.txt', 'C:\\Users\\Me\\Docs\\a b\\C.txt'],
    ['Q:\\a.txt', 'content://p/drive/a.txt', 'Q:\\a.txt'],
    ['\\\\server\\share\\in\\a', 'content://p/share/a', '\\\\server\\share\\in\\a'],
  ])('%s', (file, uri, canonical) => {
    expect(strategy.getUriForFile(file)).toBe(uri);
    expect(strategy.getFileForUri(uri)).toBe(canonical);
  });

  test.each(['..%5Ca', 'D:/a', 'a.txt:stream', 'NUL', 'x/con.txt', 'a.exe.', '..%20/a'])(
    '%s is refused',
    (path) => {
      expect(() => strategy.getFileForUri(`content://p/docs/${path}`)).toThrow(code('INVALID_URI'));
    },
  );

  test('a sibling is outside', () => {
    expect(() => strategy.getFileForUri('content://p/docs/../Docs2/a')).toThrow(code('OUTSIDE_ROOT'));
    expect(() => strategy.getUriForFile('C:\\Users\\Me\\Docs2\\a')).toThrow(code('NO_ROOT'));
  });
});
