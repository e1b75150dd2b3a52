import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { pathOfAppFile, pathOfJsonFile } from '../src/node/app-file.ts';
import { failure, openFile, tempFile } from './support/stores.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe("an app's name", () => {
  it.each([
    ['linux', '/h/.config/a/settings.xml', '/h/.config/a-nodejs/config.json', '/h/.config/a/config.json'],
    [
      'darwin',
      '/h/Library/Preferences/a/settings.xml',
      '/h/Library/Preferences/a-nodejs/config.json',
      '/h/Library/Application Support/a/config.json',
    ],
    ['win32', '/roaming/a/settings.xml', '/roaming/a-nodejs/Config/config.json', '/roaming/a/config.json'],
  ])('leads to the folders of %s', (platform, ...paths) => {
    vi.stubEnv('HOME', '/h').stubEnv('XDG_CONFIG_HOME', 'relative').stubEnv('APPDATA', '/roaming');
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    const file = { app: 'a' };
    expect([
      pathOfAppFile(file),
      pathOfJsonFile('conf', file),
      pathOfJsonFile('electron-store', file),
    ]).toEqual(paths);
  });

  it.each([
    { app: '' },
    { app: '..' },
    { app: 'a/../b' },
    { app: '@a/..' },
    { app: undefined },
    { app: 'a', name: 'x\\y' },
    { app: 'a', nam: 'x' },
  ])('%j is refused', (file) => expect(openFile(file)).rejects.toEqual(failure('INVALID_ARGUMENT')));

  it('that is a path is quoted back, with what to do', () =>
    expect(openFile({ app: '../x' })).rejects.toThrow(
      /^The app "\.\.\/x" must be a plain name.*the file's path/,
    ));
});

describe('importFrom', () => {
  function jsonFile(content) {
    const path = join(tempDir(), 'config.json');
    writeFileSync(path, content);
    return path;
  }

  it('loses nothing of undeclared keys, which a later schema reads', async () => {
    const values = { on: true, n: 3, at: 1700000123.5, name: 'é', list: ['b', 'a', 'b'] };
    const file = tempFile();
    await openFile(file, { importFrom: jsonFile(JSON.stringify({ ...values, none: null })) });
    const schema = { keys: { n: { type: 'number' }, at: { type: 'number' }, list: { type: 'json' } } };
    expect((await openFile(file, { schema })).getAll()).toEqual(values);
  });

  it('happens once, even after a clear, and before migrations', async () => {
    const [file, importFrom] = [tempFile(), vi.fn(async () => ({ dark: true }))];
    const migrations = {
      2: (store) => store.put('theme', store.getBoolean('dark') ? 'dark' : '').remove('dark'),
    };
    const options = { importFrom, schema: { keys: {}, version: 2, migrations } };
    const prefs = await openFile(file, options);
    expect(prefs.getAll()).toEqual({ theme: 'dark' });
    await prefs.edit().clear().commit();
    expect((await openFile(file, options)).getAll()).toEqual({});
    expect(importFrom).toHaveBeenCalledOnce();
  });

  it('never writes secrets plainly, and gives way to a store that came first', async () => {
    const [file, encryption] = [tempFile(), { key: new Uint8Array(32) }];
    const importFrom = async () => {
      await openFile(file, { encryption, importFrom: () => ({ token: 'first' }) });
      return { token: 'second' };
    };
    expect((await openFile(file, { encryption, importFrom })).get('token')).toBe('first');
    expect(readFileSync(file, 'utf8')).not.toContain('token');
  });

  it.each([
    Buffer.from('\uFEFF{"a":"é"}\r\n'),
    Buffer.from('\uFEFF{"a":"é"}', 'utf16le'),
    Buffer.from('{"a":"é"}', 'utf16le').swap16(),
  ])('reads a file however it was saved: case %#', async (bytes) =>
    expect((await openFile(tempFile(), { importFrom: jsonFile(bytes) })).get('a')).toBe('é'),
  );

  it.each([
    ['{"a":', 'DAMAGED', /not JSON/],
    [Buffer.from('{"a":"é"}', 'latin1'), 'DAMAGED', /UTF-8/],
    ['[1]', 'DAMAGED', /object/],
    [`{"a":"${'x'.repeat(300)}"}`, 'TOO_LARGE', /maxBytes/],
  ])(
    'creates no store from a bad file, so that the next start tries again: case %#',
    async (content, code, message) => {
      const file = tempFile();
      await expect(openFile(file, { importFrom: jsonFile(content), maxBytes: 200 })).rejects.toEqual(
        failure(code, message),
      );
      expect(existsSync(file)).toBe(false);
    },
  );

  it("takes a missing file for a new user, and needs an app's name to find a library's", async () => {
    expect((await openFile(tempFile(), { importFrom: tempFile() })).getAll()).toEqual({});
    await expect(openFile(tempFile(), { importFrom: 'conf' })).rejects.toEqual(
      failure('INVALID_ARGUMENT', /app:/),
    );
  });
});
