// Putting a file in place safely differs between systems, so it is written once, in @fileferry/disk.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { fileMoves } from '../src/file-moves.ts';
import { allPackages } from '../src/workspace.ts';

test.each(allPackages.filter(({ id }) => id !== 'disk'))('$id leaves renaming and linking to disk', (pkg) => {
  expect(fileMoves(pkg)).toEqual([]);
});

test.each([
  ["import { rename } from 'node:fs/promises';", 'rename'],
  ["import { linkSync as attach } from 'fs';", 'linkSync'],
  ["export { link } from 'node:fs/promises';", 'link'],
  ["import * as files from 'node:fs'; files.renameSync(a, b);", 'renameSync'],
  ["import fs from 'node:fs'; await fs.promises.rename(a, b);", 'rename'],
  ["const { link } = await import('node:fs/promises');", 'link'],
  ["(await import('node:fs')).renameSync(a, b);", 'renameSync'],
  ["import { symlink, unlink } from 'node:fs/promises'; provider.rename(link);", undefined],
])('the check reads %s', (code, found) => {
  const dir = tempDir();
  mkdirSync(join(dir, 'src'));
  writeFileSync(join(dir, 'src/a.ts'), code);
  expect(fileMoves({ dir })).toEqual(found ? [`src/a.ts uses ${found}`] : []);
});
