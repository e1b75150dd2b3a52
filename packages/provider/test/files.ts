import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createFileProvider } from '@fileferry/provider/node';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';

export const ROOT = 'content://app/files';

/** A provider over a new root that holds `tree`, with a secret beside the root and one beside `docs`. */
export function setUpFiles(tree = {}) {
  const base = tempDir();
  const dir = join(base, 'root');
  const path = (name) => join(dir, name);
  const all = {
    'docs/a.txt': 'alpha',
    'docs-private/secret.txt': 'SECRET',
    '../root-private/secret.txt': 'SECRET',
    ...tree,
  };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  return {
    base,
    dir,
    path,
    files: createFileProvider({ authority: 'app', roots: [{ name: 'files', dir }] }),
  };
}

export const bytesOf = (text) => new TextEncoder().encode(text);
export const textOf = (bytes) => new TextDecoder().decode(bytes);
