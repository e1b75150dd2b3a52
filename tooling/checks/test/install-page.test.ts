import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { expect, test } from 'vitest';
import { libraries, withDependencies } from '../src/workspace.ts';

const namesIn = (cell) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name).sort();

test('docs/install.md names all that each package brings along', () => {
  const rows = readFileSync(join(repoRoot, 'docs/install.md'), 'utf8').matchAll(/^\|(.*)\|(.*)\|$/gm);
  const listed = [...rows].flatMap(([, ids, needs]) => namesIn(ids).map((id) => [id, namesIn(needs)]));
  const real = libraries.map((pkg) => [
    pkg.id,
    withDependencies(pkg)
      .slice(1)
      .map(({ id }) => id)
      .sort(),
  ]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(real));
});
