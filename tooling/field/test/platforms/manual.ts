import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { examplesIn } from '../../../checks/src/examples.ts';

/** The block of `docs/install.md` that contains `words`, so that what users copy is what is tested. */
export function recipe(words: string): string {
  const found = examplesIn(join(repoRoot, 'docs/install.md')).find(({ code }) => code.includes(words));
  if (!found) throw new Error(`No block of docs/install.md contains "${words}".`);
  return found.code;
}
