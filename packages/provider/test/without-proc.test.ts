import { renameSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { ask, openFilesIn, setUpGateway } from './http.ts';

const afterOpening = vi.hoisted(() => []);

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return {
    ...fs,
    existsSync: (path) => path !== '/proc/self/fd' && fs.existsSync(path),
    openSync(path, ...rest) {
      const fd = fs.openSync(path, ...rest);
      afterOpening.shift()?.(path);
      return fd;
    },
  };
});

test('as on macOS, a file that is replaced while it is being opened is still served', async () => {
  const { link, dir } = await setUpGateway();
  const { url } = await link('docs/a.txt');
  for (const text of ['second', 'third']) {
    afterOpening.push((path) => {
      writeFileSync(`${path}.new`, text);
      renameSync(`${path}.new`, path);
    });
  }
  expect(await ask(url)).toMatchObject({ status: 200, text: 'third' });
  await expect.poll(() => openFilesIn(dir)).toEqual([]);
});
