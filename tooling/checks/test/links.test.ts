import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { expect, test } from 'vitest';

test('every relative link in the manual leads to a file', () => {
  const pages = execFileSync('git', ['ls-files', '*.md'], { cwd: repoRoot, encoding: 'utf8' })
    .trim()
    .split('\n');
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(repoRoot, page), 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)[^)]*\)/g)]
      .filter(([, target]) => !existsSync(join(repoRoot, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
