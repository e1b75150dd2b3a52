import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { DoctorError } from '../errors.ts';
import { siteOf, warning } from '../finding.ts';
import type { Finding } from '../report.ts';
import { isFile, isFolder } from './files.ts';
import { findModules, type Module, moduleOf } from './modules.ts';
import { findNodeLibraries, nodeProjectOf } from './node-libraries.ts';

/** Modules that end up in one APK, the one that wins a merge first. */
export interface Build {
  modules: [Module, ...Module[]];
  /** One manifest was named, so the rest of its project is out of sight. */
  isPartial: boolean;
  findings: Finding[];
}

/** One build for each app at `path`, and one for the libraries that belong to no app. */
export function findBuilds(path: string): Build[] {
  const target = resolve(path);
  if (isFile(target)) return [{ modules: [moduleOf(target)], isPartial: true, findings: [] }];
  if (!isFolder(target)) {
    throw new DoctorError(
      'NOT_FOUND',
      `There is no file or folder "${path}". Give a project or an AndroidManifest.xml.`,
    );
  }

  const modules = findModules(target);
  const apps = modules.filter(({ isApp }) => isApp);
  const libraries = modules.filter(({ isApp }) => !isApp);
  const groups = apps.map((app) => [
    app,
    ...(apps.length === 1 ? libraries : usedBy(app, libraries)),
    ...(app.dir === target ? usedBy(app, librariesBeside(app)) : []),
  ]);
  groups.push(libraries.filter((library) => !groups.some((group) => group.includes(library))));

  const builds = groups.flatMap(([first, ...rest]) =>
    first ? [withNodeLibraries(first, rest, target)] : [],
  );
  if (builds.length > 0) return builds;
  throw new DoctorError(
    'NO_MANIFEST',
    `There is no AndroidManifest.xml in "${path}". With Expo, run "npx expo prebuild" first; ` +
      'with Capacitor, "npx cap add android".',
  );
}

/** The library modules of the Gradle project that holds an app, for when only the app's own folder was named. */
function librariesBeside(app: Module): Module[] {
  const project = dirname(app.dir);
  const isGradleProject = ['settings.gradle', 'settings.gradle.kts'].some((name) =>
    isFile(join(project, name)),
  );
  return isGradleProject ? findModules(project).filter(({ isApp }) => !isApp) : [];
}

/** The libraries that a module's build script names, and those that theirs name. */
function usedBy(app: Module, libraries: Module[]): Module[] {
  const used = new Set([app]);
  const letters = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
  for (const { gradle } of used) {
    const references = gradle.match(/(?<=project\s*\([^)]{0,20}["'])[^"']+|(?<=\bprojects\.)[\w.]+/g) ?? [];
    const names = references.map((reference) => letters(reference.replace(/.*[:.]/, '')));
    for (const library of libraries) if (names.includes(letters(basename(library.dir)))) used.add(library);
  }
  return [...used].slice(1);
}

function withNodeLibraries(first: Module, local: Module[], searched: string): Build {
  const project = nodeProjectOf(first.dir, searched);
  const { modules, missing } = project
    ? findNodeLibraries(project, { dev: first.isApp })
    : { modules: [], missing: [] };

  // A workspace library is found twice: in its folder, and through its link in node_modules.
  const seen = new Set([realpathSync(first.manifest)]);
  const libraries = [...local, ...modules].filter(({ manifest }) => {
    const real = realpathSync(manifest);
    return !seen.has(real) && seen.add(real);
  });
  const findings = project && first.isApp && missing.length > 0 ? [notInstalled(project, missing)] : [];
  return { modules: [first, ...libraries], isPartial: false, findings };
}

function notInstalled(project: string, names: string[]): Finding {
  const more = names.length > 3 ? ` and ${names.length - 3} more` : '';
  return warning(
    'not-installed',
    siteOf(join(project, 'package.json'), { line: 1 }),
    `Not installed, and so not checked: ${names.slice(0, 3).join(', ')}${more}.`,
    'Install the dependencies, then check again.',
  );
}
