import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DoctorError } from '../errors.ts';
import { displayPath } from '../finding.ts';
import { entriesOf, isFile, isFolder, readText } from './files.ts';
import { findModules, type Module } from './modules.ts';

interface PackageJson {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  capacitor?: { android?: { src?: string } };
}

/** The Android modules of a project's npm packages, and the packages that it lists but has not installed. */
interface NodeLibraries {
  modules: Module[];
  missing: string[];
}

/** Where packages keep Android code, besides folders whose name starts with `android`. */
const OTHER_ANDROID_FOLDERS = ['capacitor', 'lib/android', 'src/android', 'platforms/android'];

function ancestorsOf(dir: string): string[] {
  const parent = dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestorsOf(parent)];
}

/** The JavaScript project of a module: one within `searched`, or the one whose `android` folder holds it. */
export function nodeProjectOf(moduleDir: string, searched: string): string | undefined {
  const ancestors = ancestorsOf(moduleDir);
  const within = ancestors.slice(0, ancestors.indexOf(searched) + 1);
  const hosts = ancestors.slice(0, 2).filter((dir) => basename(dir) === 'android');
  return [...within, ...hosts.map(dirname)].find(
    (dir) => isFile(join(dir, 'package.json')) || isFolder(join(dir, 'node_modules')),
  );
}

function readPackageJson(dir: string): PackageJson {
  const path = join(dir, 'package.json');
  try {
    return JSON.parse(readText(path) ?? '{}') ?? {};
  } catch (cause) {
    throw new DoctorError(
      'INVALID_PROJECT',
      `${displayPath(path)} cannot be read: ${(cause as Error).message}`,
      { cause },
    );
  }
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

function modulesOfPackage(dir: string): Module[] {
  const named = entriesOf(dir).flatMap(({ name }) => (name.startsWith('android') ? [name] : []));
  const declared = readPackageJson(dir).capacitor?.android?.src;
  const folders = [...named, ...OTHER_ANDROID_FOLDERS, ...(typeof declared === 'string' ? [declared] : [])];
  // An app inside a package is its example, which is linked into nothing.
  return folders
    .flatMap((folder) => findModules(join(dir, folder)))
    .filter((module) => !/android\.?application/i.test(module.gradle) || !module.isApp)
    .map((module) => ({ ...module, isApp: false }));
}

/**
 * The packages that the hosts link: a project's direct dependencies and, with Expo, theirs in turn.
 * Without a list of dependencies, all that is installed.
 */
export function findNodeLibraries(project: string, options: { dev: boolean }): NodeLibraries {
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
    add(Object.keys(readPackageJson(dir).dependencies ?? {}), realpathSync(dir));
  }
  return {
    modules: [...packages.values()].flatMap(modulesOfPackage),
    missing: Object.keys(dependencies ?? {}).filter((name) => !packages.has(name)),
  };
}
