import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { importCircles } from '../src/imports.ts';
import { allPackages } from '../src/workspace.ts';

test.each(allPackages)('$id has no import circle', (pkg) => {
  expect(importCircles(pkg)).toEqual([]);
});

test('the check follows type-only imports, re-exports and dynamic imports', () => {
  const dir = tempDir();
  mkdirSync(join(dir, 'src'));
  const files = {
    'a.ts': "import type { B } from './b.ts';",
    'b.ts': "export { c } from './c.ts'; import './leaf.ts';",
    'c.ts': "await import('./a.ts'); import './leaf.ts';",
    'leaf.ts': '',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, 'src', name), text);
  expect(importCircles({ dir })).toEqual(['src/a.ts -> src/b.ts -> src/c.ts -> src/a.ts']);
});
