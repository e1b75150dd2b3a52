import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { expect, test } from 'vitest';

const pages = execFileSync('git', ['ls-files', '*.md'], { cwd: repoRoot, encoding: 'utf8' })
  .trim()
  .split('\n');

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function leadsSomewhere(page, target, anchor) {
  const file = target ? join(repoRoot, dirname(page), target) : join(repoRoot, page);
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test('every relative link in the manual leads to a file, and to its heading', () => {
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(repoRoot, page), 'utf8').matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, target, anchor]) => !leadsSomewhere(page, target, anchor))
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
