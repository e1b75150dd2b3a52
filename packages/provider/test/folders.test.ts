import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { ProviderError } from '@fileferry/provider';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { describe, expect, test } from 'vitest';
import { setUpFiles } from './files.ts';
import { ask, MOUNTS, setUpGateway, statusOf } from './http.ts';

const ODD_NAME = `50% <b>"é" #1?.txt`;

describe.each(Object.keys(MOUNTS))('mounted in %s', (mount) => {
  test('lists a folder with addresses that work, with or without a trailing slash', async () => {
    const { link, base } = await setUpGateway({ mount, tree: { [`docs/sub dir/${ODD_NAME}`]: 'odd' } });
    const { url } = await link('docs');
    for (const top of [url, `${url}/`]) {
      const { text } = await ask(top, { headers: { accept: 'application/json' } });
      expect(text).not.toContain(base);
      const { name, entries } = JSON.parse(text);
      expect([name, entries]).toMatchObject([
        'docs',
        [{ kind: 'folder' }, { name: 'a.txt', size: 5, type: 'text/plain' }],
      ]);
      const sub = new URL(entries[0].href, top).href;
      const [file] = JSON.parse((await ask(`${sub}?json`)).text).entries;
      expect(file.name).toBe(ODD_NAME);
      expect((await ask(new URL(file.href, sub).href)).text).toBe('odd');
    }
  });

  test('has no way out of the folder', async () => {
    const { link, path } = await setUpGateway({ mount });
    symlinkSync('../docs-private', path('docs/out'));
    const [folder, file] = [await link('docs'), await link('docs/a.txt')];
    for (const url of [
      `${folder.url}/../docs-private/secret.txt`,
      `${folder.url}/%2e%2e/docs-private/secret.txt`,
      `${folder.url}/..%2F..%2Froot-private%2Fsecret.txt`,
      `${folder.url}/..%2Fdocs%2Fa.txt`,
      `${folder.url}-private/secret.txt`,
      `${folder.url}/out/secret.txt`,
      `${folder.url}/out?zip`,
      `${folder.url}/a.txt/x`,
      `${folder.url}/a.txt%00`,
      `${folder.url}/${'x'.repeat(300)}`,
      `${file.url}/..%2F`,
      `${file.url}/x`,
    ]) {
      // Hono refuses an encoded dot segment itself.
      const refusal = mount === 'Hono' && url.includes('%2e%2e') ? 400 : 404;
      expect([url, await statusOf(url)]).toEqual([url, refusal]);
    }
    renameSync(path('docs'), path('moved'));
    symlinkSync('docs-private', path('docs'));
    expect([await statusOf(folder.url), await statusOf(`${folder.url}/secret.txt`)]).toEqual([404, 404]);
  });
});

test('a long listing comes in pages, in natural order', async () => {
  const tree = Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`many/${n + 1}.txt`, '']));
  const { url } = await (await setUpGateway({ tree })).link('many');
  const names = async (query) =>
    [...(await ask(url + query)).text.matchAll(/<bdi>(.*?)</g)].map(([, name]) => name);
  expect(await names('')).toHaveLength(1000);
  expect(await names('?page=2')).toEqual(['1001.txt']);
});

describeWithTools(['unzip'], 'the ZIP of a folder', () => {
  test('holds what the link covers and nothing else', async () => {
    const tree = { 'docs/sub/b.bin': 'beta', 'docs/..\\up': 'slash' };
    const { link, path } = await setUpGateway({ tree });
    mkdirSync(path('docs/empty'));
    symlinkSync('..', path('docs/sub/loop'));
    symlinkSync('../docs-private', path('docs/out'));
    execFileSync('mkfifo', [path('docs/pipe')]);
    const { bytes, headers } = await ask(`${(await link('docs')).url}?zip`);
    expect(headers['content-disposition']).toBe('attachment; filename="docs.zip"');
    writeFileSync(path('out.zip'), bytes);
    const unzip = (flag) => execFileSync(requireTool('unzip'), [flag, path('out.zip')], { encoding: 'utf8' });
    expect(unzip('-Z1').trim().split('\n')).toEqual(['.._up', 'a.txt', 'empty/', 'sub/', 'sub/b.bin']);
    expect(unzip('-p')).toBe('slashalphabeta');
  });

  test('keeps modes and times, and leaves out and reports what cannot be read', async () => {
    const { files, path } = setUpFiles({ 'docs/b.key': 'key', 'docs/private/run.sh': 'sh' });
    chmodSync(path('docs/private/run.sh'), 0o750);
    chmodSync(path('docs/private'), 0o700);
    utimesSync(path('docs/private/run.sh'), 1e9 + 1, 1e9 + 1);
    // Tests may run as root, who can read anything. The field suite does this with a real user.
    const openFile = (uri, ...rest) =>
      uri.endsWith('.key')
        ? Promise.reject(new ProviderError('IO_FAILED', 'Closed'))
        : files.openFile(uri, ...rest);
    const { link, events } = await setUpGateway({ providers: [{ ...files, openFile }] });
    writeFileSync(path('out.zip'), (await ask(`${(await link('docs')).url}?zip`)).bytes);
    execFileSync(requireTool('unzip'), [path('out.zip'), '-d', path('out')]);
    const [folder, script] = [statSync(path('out/private')), statSync(path('out/private/run.sh'))];
    expect([folder.mode & 0o777, script.mode & 0o777, script.mtimeMs]).toEqual([0o700, 0o750, 1e12 + 1000]);
    expect(readFileSync(path('out/LEFT OUT.txt'), 'utf8')).toMatch(/\r\nb\.key\r\n$/);
    expect(events[0].error).toMatchObject({ code: 'LEFT_OUT', message: expect.stringContaining('b.key') });
  });
});
