import { basename, dirname, join } from 'node:path';
import { siteOf, unchecked } from '../finding.ts';
import { buildScriptIn } from '../gradle/script.ts';
import type { Finding } from '../report.ts';
import { ancestorsOf, entriesOf, isFile, isFolder, readJson, realPath } from './files.ts';
import type { Linked } from './linked.ts';
import type { Module, Modules } from './modules.ts';

interface PackageJson {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  capacitor?: { android?: { src?: string } };
}

interface Installed {
  dir: string;
  json: PackageJson;
}

/** Where packages keep Android code, besides folders whose name starts with `android`. */
const OTHER_ANDROID_FOLDERS = ['capacitor', 'lib/android', 'src/android', 'platforms/android'];

/** The JavaScript project of a module: one within `searched`, or the one whose `android` folder holds it. */
function nodeProjectOf(moduleDir: string, searched: string): string | undefined {
  const ancestors = ancestorsOf(moduleDir);
  const within = ancestors.slice(0, ancestors.indexOf(searched) + 1);
  const hosts = ancestors.slice(0, 2).filter((dir) => basename(dir) === 'android');
  return [...within, ...hosts.map(dirname)].find(
    (dir) => isFile(join(dir, 'package.json')) || isFolder(join(dir, 'node_modules')),
  );
}

function readPackageJson(dir: string): PackageJson {
  return readJson<PackageJson>(join(dir, 'package.json'));
}

/** Looks upwards, as Node does, which finds hoisted packages and pnpm's. */
function findPackage(name: string, from: string): string | undefined {
  return ancestorsOf(from)
    .map((dir) => join(dir, 'node_modules', name))
    .find(isFolder);
}

function installedNames(project: string): string[] {
  const namesIn = (dir: string): string[] =>
    entriesOf(join(project, 'node_modules', dir))
      .map(({ name }) => name)
      .filter((name) => !name.startsWith('.'));
  return namesIn('').flatMap((name) =>
    name.startsWith('@') ? namesIn(name).map((inner) => `${name}/${inner}`) : name,
  );
}

function modulesOfPackage({ dir, json }: Installed, modules: Modules): Module[] {
  const named = entriesOf(dir).flatMap(({ name }) => (name.startsWith('android') ? [name] : []));
  const declared = json.capacitor?.android?.src;
  const folders = [...named, ...OTHER_ANDROID_FOLDERS, ...(typeof declared === 'string' ? [declared] : [])];
  // An app inside a package is its example, which is linked into nothing.
  const found = folders.flatMap((folder) => {
    const path = join(dir, folder);
    return buildScriptIn(path) && isFolder(join(path, 'src/main')) ? modules.at(path) : modules.below(path);
  });
  return found.filter(({ isApp }) => !isApp);
}

/**
 * The packages that the hosts link: a project's direct dependencies and, with Expo, theirs in turn.
 * Without a list of dependencies, all that is installed.
 */
export function findNodeLibraries(
  moduleDir: string,
  options: { searched: string; dev: boolean },
  modules: Modules,
): Linked | undefined {
  const project = nodeProjectOf(moduleDir, options.searched);
  if (!project) return undefined;
  const { dependencies, devDependencies } = readPackageJson(project);
  const listed = Object.keys({ ...dependencies, ...(options.dev ? devDependencies : {}) });
  const direct = dependencies || devDependencies ? listed : installedNames(project);
  const isTransitive = direct.includes('expo');

  const packages = new Map<string, Installed>();
  const damaged = new Map<string, Finding>();
  const add = (names: string[], from: string): void => {
    for (const name of names) {
      const dir = packages.has(name) ? undefined : findPackage(name, from);
      try {
        if (dir) packages.set(name, { dir, json: readPackageJson(dir) });
      } catch (failure) {
        const site = siteOf(join(dir ?? '', 'package.json'), { line: 1 });
        const cause = `The package ${name} was not checked. ${(failure as Error).message}`;
        damaged.set(name, unchecked('unreadable-file', site, cause, 'Install it afresh, then check again.'));
      }
    }
  };
  add(direct, project);
  // A Map's iterator also visits what is added on the way, so this is a breadth-first search.
  for (const { dir, json } of isTransitive ? packages.values() : []) {
    add(Object.keys(json.dependencies ?? {}), realPath(dir));
  }
  return {
    modules: [...packages.values()].flatMap((installed) => modulesOfPackage(installed, modules)),
    missing: Object.keys(dependencies ?? {}).filter((name) => !packages.has(name) && !damaged.has(name)),
    unreadable: [...damaged.values()],
    file: join(project, 'package.json'),
    fix: 'Install the dependencies, then check again.',
  };
}
