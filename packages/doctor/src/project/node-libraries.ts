import { basename, dirname, join } from 'node:path';
import { buildScriptIn } from '../gradle/script.ts';
import { ancestorsOf, entriesOf, isFile, isFolder, readJson, realPath } from './files.ts';
import type { Linked } from './linked.ts';
import type { Module, Modules } from './modules.ts';

interface PackageJson {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  capacitor?: { android?: { src?: string } };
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

function modulesOfPackage(dir: string, modules: Modules): Module[] {
  const named = entriesOf(dir).flatMap(({ name }) => (name.startsWith('android') ? [name] : []));
  const declared = readPackageJson(dir).capacitor?.android?.src;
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

  const packages = new Map<string, string>();
  const add = (names: string[], from: string): void => {
    for (const name of names) {
      const dir = packages.has(name) ? undefined : findPackage(name, from);
      if (dir) packages.set(name, dir);
    }
  };
  add(direct, project);
  // A Map's iterator also visits what is added on the way, so this is a breadth-first search.
  for (const dir of isTransitive ? packages.values() : []) {
    add(Object.keys(readPackageJson(dir).dependencies ?? {}), realPath(dir));
  }
  return {
    modules: [...packages.values()].flatMap((dir) => modulesOfPackage(dir, modules)),
    missing: Object.keys(dependencies ?? {}).filter((name) => !packages.has(name)),
    file: join(project, 'package.json'),
    fix: 'Install the dependencies, then check again.',
  };
}
