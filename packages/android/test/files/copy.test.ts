import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { API_LEVELS, startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { foreignFile, hugeFile, put } from '../device/other-app.ts';

describeOnAndroid('files', () => {
  describe.each(API_LEVELS)('at API %i', (apiLevel) => {
    test('copies a bundled asset into each of the app’s folders', async () => {
      const { android } = await startDevice(apiLevel);
      const asset = { asset: 'docs/read me #1.txt' };
      expect(await android.listAssets('docs/')).toEqual(['read me #1.txt']);
      expect(await android.stat(asset)).toEqual({
        kind: 'file',
        name: 'read me #1.txt',
        size: 22,
        type: 'text/plain',
      });
      const folders = await android.getFolders();
      expect(Object.keys(folders)).toEqual([
        'files',
        'cache',
        'external',
        'externalFiles',
        'externalCache',
        'externalMedia',
      ]);
      for (const folder of Object.values(folders)) {
        expect(await android.copy(asset, `${folder}/new/a`)).toEqual({
          location: `${folder}/new/a`,
          bytes: 22,
        });
        expect(readFileSync(`${folder}/new/a`, 'utf8')).toBe('Bundled with the app.\n');
      }
    });

    test('copies a bundled folder', async () => {
      const { android } = await startDevice(apiLevel);
      const to = `${tempDir()}/docs`;
      expect(await android.copy({ asset: 'docs' }, to, { recursive: true })).toEqual({
        location: to,
        bytes: 22,
      });
      expect(await android.readText(`${to}/read me #1.txt`)).toBe(
        await android.readText({ asset: 'docs/read me #1.txt' }),
      );
      await expect(android.move({ asset: 'docs' }, to)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    });

    test('copies many buffers from a content URI, sending only counts over the bridge', async () => {
      const { android, transport } = await startDevice(apiLevel);
      const bytes = seededBytes(5_000_001);
      const events = [];
      const progress = [];
      transport.subscribe((_, json) => events.push(json));
      const to = `${tempDir()}/copy`;
      await android.copy(foreignFile(bytes).uri, to, {
        onProgress: (each) => progress.push(each),
        intervalMs: 600_000,
      });
      expect(sha256(readFileSync(to))).toBe(sha256(bytes));
      expect(events).toHaveLength(1);
      expect(progress.at(-1)).toMatchObject({ bytes: bytes.length, total: bytes.length, done: true });
    });

    test.each(['wt', 'rwt', 'w'])('leaves no old tail in a provider that takes only "%s"', async (mode) => {
      const { android } = await startDevice(apiLevel);
      const target = foreignFile('a much longer old text', { modes: mode });
      await android.copy(put(`${tempDir()}/new`, 'short'), target.uri);
      expect(readFileSync(target.path, 'utf8')).toBe('short');
    });

    test('describes and reads content whose provider withholds its details', async () => {
      const { android } = await startDevice(apiLevel);
      for (const cursor of ['none', 'empty', 'throws', 'other-columns', 'null-values'] as const) {
        const { uri } = foreignFile('text', { cursor });
        const progress = [];
        expect(await android.stat(uri)).toEqual({ kind: 'file' });
        await android.copy(uri, `${tempDir()}/a`, { onProgress: (each) => progress.push(each) });
        expect(progress.at(-1)).toMatchObject({ bytes: 4, total: undefined, done: true });
      }
    });

    test('keeps a file whole when it is copied onto itself under any name', async () => {
      const { android } = await startDevice(apiLevel);
      const path = put(`${(await android.getFolders()).files}/a`, 'precious');
      const uri = await android.getUriForFile(path);
      for (const [from, to] of [
        [path, path],
        [path, uri],
        [uri, path],
        [uri, uri],
        [uri, `${uri}?displayName=b`],
      ]) {
        await android.copy(from, to);
        expect(readFileSync(path, 'utf8')).toBe('precious');
      }
    });
  });

  test('reports sizes beyond 32 bits', async () => {
    const { android } = await startDevice();
    const { uri, path } = foreignFile('', { name: 'film.mp4' });
    hugeFile(path);
    expect(await android.stat(uri)).toEqual({
      kind: 'file',
      name: 'film.mp4',
      size: 2 ** 40,
      type: 'video/mp4',
    });
    expect((await android.stat(path)).size).toBe(2 ** 40);
  });

  test('takes any file name as a path, as a file: URI and as a content URI', async () => {
    const { android } = await startDevice();
    const { cache } = await android.getFolders();
    for (const name of ['a b.txt', '100%.txt', '%20.txt', 'a#b?c.txt', 'é 日本 😀.txt', 'a+b&"\n.txt']) {
      const path = put(`${cache}/${name}`);
      for (const location of [path, pathToFileURL(path).href, await android.getUriForFile(path)]) {
        expect(await android.stat(location)).toMatchObject({ name, size: 7, type: 'text/plain' });
      }
    }
  });

  test('an aborted copy leaves the old file and nothing else', async () => {
    const { android } = await startDevice();
    const folder = tempDir();
    const controller = new AbortController();
    const copy = android.copy(hugeFile(), put(`${folder}/a`, 'old'), {
      signal: controller.signal,
      intervalMs: 0,
      onProgress: ({ bytes }) => bytes > 0 && controller.abort(new Error('enough')),
    });
    await expect(copy).rejects.toThrow('enough');
    expect(readdirSync(folder)).toEqual(['a']);
    expect(readFileSync(`${folder}/a`, 'utf8')).toBe('old');
  });

  test('a progress listener that throws stops the copy', async () => {
    const { android } = await startDevice();
    const folder = tempDir();
    const onProgress = () => {
      throw new Error('render failed');
    };
    await expect(android.copy(hugeFile(), `${folder}/a`, { onProgress, intervalMs: 0 })).rejects.toThrow(
      'render failed',
    );
    expect(readdirSync(folder)).toEqual([]);
  });

  test('closing the bridge settles a running copy and stops it', async () => {
    const { android, restart } = await startDevice();
    const folder = tempDir();
    let restarted: Promise<void> | undefined;
    const onProgress = () => {
      restarted ??= restart();
    };
    await expect(android.copy(hugeFile(), `${folder}/a`, { onProgress })).rejects.toMatchObject({
      code: 'CLOSED',
    });
    await restarted;
    await expect.poll(() => readdirSync(folder)).toEqual([]);
  });

  test('names the cause of each failure, and touches nothing', async () => {
    const { android } = await startDevice();
    const folder = tempDir();
    const to = put(`${folder}/to`, 'old');
    execFileSync('mkfifo', [`${folder}/fifo`]);
    const failures = [
      [`${folder}/missing`, 'NOT_FOUND'],
      [{ asset: 'missing' }, 'NOT_FOUND'],
      [await android.getUriForFile(`${(await android.getFolders()).files}/missing`), 'NOT_FOUND'],
      [foreignFile('', { modes: 'none' }).uri, 'DENIED'],
      [folder, 'NOT_A_FILE'],
      [`${folder}/fifo`, 'NOT_A_FILE'],
      ['relative/path', 'INVALID_URI'],
      ['https://example.com/a', 'INVALID_URI'],
      [`file://${to}#1`, 'INVALID_URI'],
      [`${to}\0`, 'INVALID_URI'],
      [undefined, 'INVALID_ARGUMENT'],
    ];
    for (const [from, code] of failures) {
      await expect(android.copy(from, to), JSON.stringify(from)).rejects.toMatchObject({
        name: 'AndroidError',
        code,
      });
    }
    await expect(android.copy(to, folder)).rejects.toMatchObject({ code: 'NOT_A_FILE' });
    await expect(android.stat(failures[2][0])).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect(readFileSync(to, 'utf8')).toBe('old');
    expect(readdirSync(folder)).toEqual(['fifo', 'to']);
  });

  test('deletes files and content, and a folder only when told to, without following links', async () => {
    const { android } = await startDevice();
    const { files } = await android.getFolders();
    const outside = put(`${tempDir()}/keep`);
    expect(await android.delete(await android.getUriForFile(put(`${files}/a`)))).toBe(true);
    expect(await android.delete(`${files}/a`)).toBe(false);
    mkdirSync(`${files}/dir/sub`, { recursive: true });
    symlinkSync(dirname(outside), `${files}/dir/sub/link`);
    await expect(android.delete(`${files}/dir`)).rejects.toMatchObject({ code: 'NOT_A_FILE' });
    expect(await android.delete(`${files}/dir`, { recursive: true })).toBe(true);
    expect([existsSync(`${files}/dir`), existsSync(outside)]).toEqual([false, true]);
  });
});
