import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { scratchPath } from '@fileferry/disk/node';
import { share } from '@fileferry/provider/node';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { describe, expect, test } from 'vitest';
import { ask, openFilesIn, setUpGateway, statusOf } from './http.ts';

// Each character of a name here stands for one byte.
const bytes = (text) => Buffer.from(text, 'latin1');
const SHIFT_JIS = '\x95\\\x8e\x86.txt';

async function setUp(tree, symlinks = {}) {
  const place = await setUpGateway();
  const at = (name) => bytes(place.path(`docs/${name}`));
  for (const [name, content] of Object.entries(tree)) {
    mkdirSync(at(dirname(name)), { recursive: true });
    writeFileSync(at(name), bytes(content));
  }
  for (const [name, target] of Object.entries(symlinks)) symlinkSync(bytes(target), at(name));
  async function unzipped(options) {
    writeFileSync(
      place.path('ours.zip'),
      (await ask(`${(await place.link('docs', options)).url}?zip`)).bytes,
    );
    return unzip(place.path('ours.zip'));
  }
  return { ...place, unzipped };
}

function readTree(dir, prefix = '') {
  return readdirSync(bytes(`${dir}/${prefix}`), 'latin1').flatMap((name) => {
    const path = bytes(`${dir}/${prefix}${name}`);
    if (statSync(path).isFile()) return [[prefix + name, readFileSync(path, 'latin1')]];
    return [[`${prefix}${name}/`, ''], ...readTree(dir, `${prefix}${name}/`)];
  });
}

function unzip(file) {
  execFileSync(requireTool('unzip'), ['-q', file, '-d', `${file}.out`], { env: { LC_ALL: 'C.UTF-8' } });
  return Object.fromEntries(readTree(`${file}.out`));
}

// Other systems cannot hold such names.
describe.runIf(process.platform === 'linux')('names that are not UTF-8', () => {
  test.each(['d\uFFFD', 'alias'])('are named as the reason why %s cannot be shared', async (name) => {
    const { path } = await setUp({ 'd\xe9/a': '' }, { alias: 'd\xe9' });
    await expect(share(path(`docs/${name}`))).rejects.toMatchObject({
      code: 'NOT_FOUND',
      message: expect.stringContaining('not UTF-8'),
    });
  });

  describeWithTools(['zip', 'unzip'], 'in a ZIP', () => {
    test('come out as they do from zip', async () => {
      const tree = {
        'caf\xe9.txt': 'Latin-1',
        'caf\xe8.txt': 'its neighbour',
        'caf\xc3\xa9.txt': 'UTF-8',
        'caf\xef\xbf\xbd.txt': 'U+FFFD',
        [SHIFT_JIS]: 'Shift JIS',
        'd\xe9/100%E9/\xc3\xa9\xe9': 'deep',
      };
      const symlinks = { plain: 'caf\xe9.txt', 'l\xe9': 'a.txt', folder: 'd\xe9/100%E9' };
      const { unzipped, path, events, dir } = await setUp(tree, symlinks);
      // A folder is entered through a symlink only once, which `zip` does not care about.
      const ours = await unzipped();
      execFileSync(requireTool('zip'), ['-qr', path('theirs.zip'), '.', '-x', 'folder/*'], {
        cwd: path('docs'),
      });
      expect(ours).toEqual(unzip(path('theirs.zip')));
      expect(ours).toMatchObject({ ...tree, plain: 'Latin-1', 'l\xe9': 'alpha' });
      expect([events.filter(({ error }) => error), openFilesIn(dir)]).toEqual([[], []]);
    });

    test('lead neither out of the link, nor to scratch files, nor out of the archive', async () => {
      const scratch = `d\xe9/${scratchPath('')}`;
      const { unzipped, path } = await setUp(
        {
          [scratch]: 'SECRET',
          '../docs-private/s\xe9': 'SECRET',
          '../docs\xe9/s': 'SECRET',
          '\xe9\\..': '',
          '..\\\xe9': '',
        },
        {
          'a\xe9': '../docs-private/secret.txt',
          'b\xe9': '../../root-private',
          'c\xe9': scratch,
          'd\xe9/up': '..',
          'e\xe9': '../docs\xe9',
          'f\xe9': 'f\xe9',
          g: '../docs-private/s\xe9',
        },
      );
      execFileSync('mkfifo', [path('docs/pipe')]);
      symlinkSync('pipe', bytes(path('docs/p\xe9')));
      expect(await unzipped()).toEqual({ 'a.txt': 'alpha', 'd\xe9/': '', '\xe9_..': '', '.._\xe9': '' });
    });

    test.each([
      [{ hidden: true }, ['d\xe8/', 'd\xe8/b.key', 'd\xe9/', 'd\xe9/b.key', 'key', 'r\xe9sum\xe9']],
      [{ patterns: ['.*', 'r?sum?', '*.key'] }, ['d\xe8/', 'd\xe9/']],
      [
        { gitignore: true },
        ['.gitignore', '.h\xe9', 'd\xe8/', 'd\xe8/b.key', 'd\xe9/', 'd\xe9/.gitignore', 'h'],
      ],
    ])('follow %j', async (exclude, kept) => {
      const tree = {
        '.gitignore': 'r\xe9sum\xe9',
        '.h\xe9': '',
        'r\xe9sum\xe9': '',
        'd\xe8/b.key': '',
        'd\xe9/b.key': '',
        'd\xe9/.gitignore': '*.key',
      };
      const { unzipped } = await setUp(tree, { key: 'd\xe9/b.key', h: '.h\xe9' });
      expect(Object.keys(await unzipped({ exclude })).sort()).toEqual(['a.txt', ...kept].sort());
    });
  });

  test('are in no listing, and have no address', async () => {
    const { url } = await (await setUp({ 'caf\xe9': '', 'd\xe9/b': '' })).link('docs');
    expect(JSON.parse((await ask(`${url}?json`)).text).entries).toMatchObject([{ name: 'a.txt' }]);
    expect([await statusOf(`${url}/caf%E9`), await statusOf(`${url}/d%E9?zip`)]).toEqual([404, 404]);
  });
});
