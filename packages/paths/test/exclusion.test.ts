import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { createExclusion } from '@fileferry/paths/exclude';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import fc from 'fast-check';
import { expect, test } from 'vitest';

async function kept(rules, paths, files = {}, realPath = undefined) {
  const read = (path) => (path in files ? Buffer.from(files[path]) : undefined);
  const isExcluded = createExclusion(rules, read, realPath);
  const verdicts = await Promise.all(
    paths.map((path) => isExcluded(path, path.endsWith('/') ? 'folder' : 'file')),
  );
  return paths.filter((_, index) => !verdicts[index]);
}

test('each rule leaves out its own, with all that is below', async () => {
  const paths = ['', '.env', '.git/config', 'a/.b/c', 'A.LOG', 'build', 'build/', 'src/build/x', '...'];
  expect(await kept({}, paths)).toEqual(paths);
  expect(await kept({ hidden: true }, paths)).toEqual(['', 'A.LOG', 'build', 'build/', 'src/build/x']);
  expect(await kept({ patterns: ['*.log', 'build/', './a'] }, paths)).toEqual([
    '',
    '.env',
    '.git/config',
    'build',
    '...',
  ]);
  const files = { '.git/info/exclude': '.env', '.gitignore': 'build', 'src/.gitignore': '!build' };
  expect(await kept({ gitignore: true }, paths, files)).toEqual([
    '',
    'a/.b/c',
    'A.LOG',
    'src/build/x',
    '...',
  ]);
});

test('a .gitignore cannot let back in what another rule leaves out', async () => {
  const rules = { hidden: true, patterns: ['key'], gitignore: true };
  expect(await kept(rules, ['.env', 'key'], { '.gitignore': '!.env\n!key' })).toEqual([]);
});

test('ignoring case leaves more out, and lets nothing back in', async () => {
  const lines = ['*.env', '!example.env', '[!a].key'];
  const paths = ['example.env', 'Example.env', 'B.ENV', 'a.key', 'A.key'];
  const files = { '.gitignore': lines.join('\n') };
  expect(await kept({ patterns: lines }, paths)).toEqual(['example.env', 'a.key']);
  expect(await kept({ gitignore: true }, paths, files)).toEqual(['example.env', 'a.key']);
});

test.each([
  ['a repository', '/w/repo/app', { '../.git/HEAD': '' }, ['far', 'ok']],
  ['a worktree on Windows', 'C:\\w\\repo\\app', { '../.git': 'gitdir: x' }, ['far', 'ok']],
  ['a repository of its own', '/w/repo/app', { '.git/HEAD': '', '../.git/HEAD': '' }, ['far', 'key', 'ok']],
  ['no repository', '/w/repo/app', {}, ['far', 'key', 'ok']],
])('ignore files above count up to the top of %s', async (_, realPath, marks, expected) => {
  const files = { ...marks, '../.gitignore': '/app\n/app/key', '../../.gitignore': 'far' };
  expect(await kept({ gitignore: true }, ['far', 'key', 'ok'], files, realPath)).toEqual(expected);
});

test.each([
  ['a repository', { 'app/.git/HEAD': '' }],
  ['a submodule', { 'app/.git': 'gitdir: ../.git/modules/app' }],
])('the global lines count from the top of %s inside the folder', async (_, marks) => {
  const rules = { gitignore: true, globalIgnore: ['config/*.yml', '*.env'] };
  const files = { ...marks, '.gitignore': '!a.env', 'app/.gitignore': '!open.yml' };
  const shown = ['a.env', 'app/config/open.yml', 'app/src/config/key.yml', 'plain/config/key.yml'];
  expect(await kept(rules, [...shown, 'app/a.env', 'app/config/key.yml'], files, '/w')).toEqual(shown);
});

const TEXT = '.env\r\ncafé.txt\r\n';
test.each([
  ['a BOM', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 with no BOM', Buffer.from(TEXT, 'utf16le').swap16()],
  ['a legacy code page', Buffer.from(TEXT, 'latin1')],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
])('reads a .gitignore saved with %s', async (_, bytes) => {
  const paths = ['.env', 'café.txt', 'café.txt'.normalize('NFD'), 'caf.txt'];
  expect(await kept({ gitignore: true }, paths, { '.gitignore': bytes })).toEqual(['caf.txt']);
});

test.each([
  undefined,
  ['*.log'],
  { hiden: true },
  { hidden: 'no' },
  { patterns: '*.log' },
  { patterns: ['a\nb'] },
  { gitignore: true, globalIgnore: '.env' },
  { globalIgnore: ['.env'] },
])('refuses the rules %j', (rules) =>
  expect(() => createExclusion(rules, () => undefined)).toThrow(/Pass \{ hidden/),
);

describeWithTools(['git'], 'against Git', () => {
  test('keeps the files that Git would add', async () => {
    const dir = tempDir();
    const env = { PATH: process.env.PATH, HOME: dir, GIT_CONFIG_NOSYSTEM: '1' };
    const git = (...args) => execFileSync(requireTool('git'), args, { cwd: dir, env, encoding: 'utf8' });
    git('init', '--quiet');
    git('config', 'core.excludesFile', '.global');
    const folders = ['', 'a/', 'b/', 'a/a/', 'a/b/', 'b/a/', 'a/b/a/'];
    const paths = folders.flatMap((folder) => [`${folder}x.log`, `${folder}y`]);
    for (const path of paths) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), '');
    }
    const body = fc.constantFrom('a', 'b', 'y', '*', '*.log', 'a/b', 'a/*', '**/a', 'a/**/y', '[ab]', '?');
    const line = fc.tuple(fc.constantFrom('', '!'), fc.constantFrom('', '/'), body, fc.constantFrom('', '/'));
    const text = fc
      .array(line, { maxLength: 3 })
      .map((lines) => lines.map((parts) => parts.join('')).join('\n'));
    const trees = fc.record({
      '.global': text,
      '.git/info/exclude': text,
      '.gitignore': text,
      'a/.gitignore': text,
      'a/b/.gitignore': text,
    });
    const property = fc.asyncProperty(trees, async (files) => {
      for (const [path, content] of Object.entries(files)) writeFileSync(join(dir, path), content);
      const added = git('ls-files', '--others', '--exclude-standard').split('\n');
      const rules = { gitignore: true, globalIgnore: files['.global'].split('\n') };
      expect(await kept(rules, paths, files)).toEqual(paths.filter((path) => added.includes(path)));
      // A folder that is shared by name is not judged itself, so Git is a guide only where it enters it.
      if (!added.some((path) => path.startsWith('a/'))) return;
      const fromInside = (all) => all.filter((path) => path.startsWith('a/')).map((path) => path.slice(2));
      const seen = Object.entries({ ...files, '.git/HEAD': '' }).map(([path, content]) => [
        posix.relative('/a', `/${path}`),
        content,
      ]);
      expect(await kept(rules, fromInside(paths), Object.fromEntries(seen), '/repo/a')).toEqual(
        fromInside(paths.filter((path) => added.includes(path))),
      );
    });
    await fc.assert(property, { numRuns: 150 });
  });
});
