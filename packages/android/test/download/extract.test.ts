import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { zipBytes } from '@fileferry/tooling/testing/archive-bytes';
import { archiveCases, listTree } from '@fileferry/tooling/testing/archive-cases';
import { expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { documentUri, put } from '../device/other-app.ts';
import { shareDevice } from '../device/shared-device.ts';
import { serve } from './helpers.ts';

describeOnAndroid('a download with extract', () => {
  const device = shareDevice();
  const zip = zipBytes([{ name: 'top/a.txt', text: 'new' }]);
  const serveZip = (bytes = zip) => serve([{ file: 'zip' }], { files: { zip: bytes } });
  const download = (url, options) => device().android.download(url, { extract: true, ...options }).result;

  // A download has no maxEntries.
  const cases = archiveCases.filter(({ format, options }) => format === 'zip' && !options?.maxEntries);
  test.each(cases)('$title', async ({ bytes, options, tree, error }) => {
    const { url, to } = await serveZip(bytes);
    const result = download(url, { to, ...options });
    if (error) {
      await expect(result).rejects.toMatchObject({ code: error === 'TOO_LARGE' ? error : 'UNPACK_FAILED' });
      expect(existsSync(to)).toBe(false);
    } else {
      expect(await result).toMatchObject({ path: to });
      expect(listTree(to)).toEqual(tree);
    }
  });

  test.each(['path', 'tree'])(
    'replaces files of the same name in a %s, and leaves the others',
    async (kind) => {
      const { url, dir } = await serveZip();
      for (const name of ['a.txt', 'b.txt']) put(join(dir, name), 'old');
      const to = kind === 'path' ? dir : documentUri('tree', dir);
      expect(await download(url, { to, strip: 1 })).toMatchObject({ bytes: 3 });
      expect(listTree(dir)).toEqual({ 'a.txt': 'new', 'b.txt': 'old' });
    },
  );

  test('keeps the archive when extracting fails, so that the next call fetches one byte', async () => {
    const { server, url, dir } = await serveZip();
    const inTheWay = put(join(dir, 'top'), 'a file');
    await expect(download(url, { to: dir })).rejects.toMatchObject({ code: 'UNPACK_FAILED' });
    rmSync(inTheWay);
    await download(url, { to: dir });
    expect(server.requests.map(({ headers }) => headers.range)).toEqual([
      undefined,
      `bytes=${zip.length - 1}-`,
    ]);
  });
});
