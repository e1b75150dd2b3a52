import { describe, expect, test } from 'vitest';
import { androidFolders, createPathStrategy, resolveProviderPaths } from '../src/index.ts';
import { desktopFolders } from '../src/node.ts';
import { parseProviderPaths } from '../src/xml.ts';

const ALL_TAGS = `<resources>
  <root-path name="root" path="" />
  <files-path name="files" path="/docs/" />
  <cache-path name="cache" />
  <paths><external-path name="ext" path="." /></paths>
  <external-files-path name="ext-files" path="/" />
  <external-cache-path name="ext-cache" path="../up" />
  <external-media-path name="写真" path="*" />
  <constructor name="unknown" />
</resources>`;

describe('a <paths> file', () => {
  test('gives a root for each of the seven tags, at any depth', () => {
    const paths = parseProviderPaths(Buffer.from(`\uFEFF${ALL_TAGS}`, 'utf16le'));
    expect(paths[2]).toStrictEqual({ tag: 'cache-path', name: 'cache', path: '' });
    const roots = resolveProviderPaths(paths, androidFolders('com.a', { userId: 10 }));
    expect(createPathStrategy({ authority: 'p', roots }).roots).toEqual([
      { name: 'root', dir: '/' },
      { name: 'files', dir: '/data/user/10/com.a/files/docs' },
      { name: 'cache', dir: '/data/user/10/com.a/cache' },
      { name: 'ext', dir: '/storage/emulated/10' },
      { name: 'ext-files', dir: '/storage/emulated/10/Android/data/com.a/files' },
      { name: 'ext-cache', dir: '/storage/emulated/10/Android/data/com.a/up' },
      { name: '写真', dir: '/storage/emulated/10/Android/media/com.a/*' },
    ]);
  });

  test('tags whose folder is absent are skipped', () => {
    const roots = resolveProviderPaths(parseProviderPaths(ALL_TAGS), { files: '/f', cache: '/c' });
    expect(roots.map(({ name }) => name)).toEqual(['root', 'files', 'cache']);
  });

  test('a root without a name, or bad XML, fails with its line', () => {
    expect(() => parseProviderPaths('<paths xmlns:a="urn:a">\n<files-path a:name="x"/></paths>')).toThrow(
      expect.objectContaining({
        code: 'INVALID_ROOT',
        message: expect.stringMatching(/android:name.*line 2/),
      }),
    );
    expect(() => parseProviderPaths('<paths>\n<a></paths>')).toThrow(
      expect.objectContaining({ code: 'INVALID_XML', message: expect.stringContaining('line 2') }),
    );
  });

  test('a tool can hear of every mistake', () => {
    const problems = [];
    const xml =
      '<paths>\n<files-path name="a"/>\n<cache-path name="a"/>\n<file-path name="b"/>\n<files-path name=""/></paths>';
    expect(
      parseProviderPaths(xml, { onProblem: ({ code, line }) => problems.push(`${code} ${line}`) }),
    ).toHaveLength(2);
    expect(problems).toEqual(['repeated-name 3', 'unknown-tag 4', 'missing-name 5']);
  });
});

describe('storage folders', () => {
  test.each([
    ['linux', '/home/me', {}, ['/home/me/.local/share/app', '/home/me/.cache/app', '/home/me/.config/app']],
    [
      'freebsd',
      '/h',
      { XDG_DATA_HOME: '/d', XDG_CACHE_HOME: 'relative', XDG_CONFIG_HOME: '' },
      ['/d/app', '/h/.cache/app', '/h/.config/app'],
    ],
    [
      'darwin',
      '/h',
      {},
      ['/h/Library/Application Support/app', '/h/Library/Caches/app', '/h/Library/Preferences/app'],
    ],
    [
      'win32',
      'C:\\Me',
      { LOCALAPPDATA: 'D:\\L' },
      ['D:\\L\\app\\Data', 'D:\\L\\app\\Cache', 'C:\\Me\\AppData\\Roaming\\app'],
    ],
  ])('on %s', (platform, home, env, [files, cache, config]) => {
    expect(desktopFolders('app', { platform, home, env })).toMatchObject({
      files,
      cache,
      config,
      external: home,
    });
  });

  test.each(['', '..', '../x', 'com.a/b'])('%j names no app', (name) => {
    expect(() => androidFolders(name)).toThrow(/application id/);
    expect(() => desktopFolders(name)).toThrow(/cannot name a folder/);
  });
});
