import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';

/** The parts of a package.json that the checks read. */
export interface Manifest {
  name: string;
  exports?: Record<string, string | { types: string; default: string }>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** One import path of a package. */
export interface Entry {
  /** What users import, such as `@fileferry/paths/node`. */
  specifier: string;
  source: string;
  built: string;
  types: string;
  /** Whether it promises to run without Node. */
  isPortable: boolean;
}

/** A package or app of the workspace. */
export interface WorkspacePackage {
  /** Its folder's name. */
  id: string;
  dir: string;
  manifest: Manifest;
  entries: Entry[];
}

// The Expo config plugin runs in Node at build time, and SQLite's browser driver needs Web Workers.
const TIED_TO_A_HOST = [
  '@fileferry/android/expo',
  '@fileferry/sqlite/browser',
  '@fileferry/sqlite/browser-worker',
];

/** Reads the package in `parent/id`. */
export function readPackage(parent: 'packages' | 'apps', id: string): WorkspacePackage {
  const dir = join(repoRoot, parent, id);
  const manifest: Manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]): Entry[] => {
    if (typeof target === 'string' || !target.default.startsWith('./dist/')) return [];
    return [
      {
        specifier: manifest.name + subpath.slice(1),
        source: join(dir, target.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts')),
        built: join(dir, target.default),
        types: join(dir, target.types),
        isPortable: subpath !== './node' && !TIED_TO_A_HOST.includes(manifest.name + subpath.slice(1)),
      },
    ];
  });
  return { id, dir, manifest, entries };
}

/** Everything under `packages/`. */
export const libraries: WorkspacePackage[] = readdirSync(join(repoRoot, 'packages')).map((id) =>
  readPackage('packages', id),
);

/** The `fileferry` command. */
export const cli: WorkspacePackage = readPackage('apps', 'cli');

/** The libraries and the apps. */
export const allPackages: WorkspacePackage[] = [...libraries, cli, readPackage('apps', 'demo')];

/** Every entry that promises to run without Node. */
export const portableEntries: Entry[] = libraries
  .flatMap(({ entries }) => entries)
  .filter((e) => e.isPortable);

/** The package and every library that installing it brings along. */
export function withDependencies(pkg: WorkspacePackage): WorkspacePackage[] {
  const direct = libraries.filter(({ manifest }) => pkg.manifest.dependencies?.[manifest.name]);
  return [...new Set([pkg, ...direct.flatMap(withDependencies)])];
}
