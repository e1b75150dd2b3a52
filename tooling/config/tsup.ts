import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { repoRoot } from './repo-root.ts';

/** Finds the source of every built file that the package's `exports` name: `dist/node.js` is `src/node.ts`. */
function entriesFromExports(): Record<string, string> {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = [...JSON.stringify(exports).matchAll(/"\.\/dist\/([^"]+)\.js"/g)].map((match) => match[1]);
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

/** The build shared by all packages: ESM with declarations, one file per entry of `exports`. */
export function buildConfig(overrides: Options = {}): Options {
  return {
    entry: overrides.entry ?? entriesFromExports(),
    format: 'esm',
    target: 'es2022',
    // tsup would otherwise resolve the workspace's `paths` from the package's folder. Checking the
    // source is left to `tsc`, which nearly halves a build.
    dts: !process.env.FILEFERRY_NO_TYPES && { compilerOptions: { baseUrl: repoRoot, noCheck: true } },
    clean: true,
    // Entries share chunks, so an error class is the same class whichever entry threw it.
    splitting: true,
    // `node:sqlite` does not exist without its prefix.
    removeNodeProtocol: false,
    silent: true,
    ...overrides,
  };
}
