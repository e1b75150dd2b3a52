import { join, resolve } from 'node:path';
import { DoctorError } from '../errors.ts';
import { listed, siteOf, unchecked } from '../finding.ts';
import { buildScriptIn } from '../gradle/script.ts';
import type { Finding } from '../report.ts';
import { isFile, isFolder, mentions, realPath } from './files.ts';
import { findFlutterPlugins } from './flutter.ts';
import { membershipAmong } from './membership.ts';
import { looksLikeApp, type Module, type Modules, moduleDirOf } from './modules.ts';
import { findNodeLibraries } from './node-libraries.ts';

/** An app with all that goes into it, or a library that no app uses. */
export interface Build {
  module: Module;
  isApp: boolean;
  /** The libraries that its host links in. */
  linked: Module[];
  /** The one manifest to read, if a file was named. A merged one already holds all the others. */
  manifest?: { path: string; isMerged: boolean; variant: string | undefined };
  /** What belongs to it and is out of sight. */
  unseen: string[];
  /** Why it may never be built, so that none of its faults is certain. */
  doubt?: string;
  findings: Finding[];
}

/** Where Gradle leaves a merged manifest. Flutter moves `android/app/build` to `build/app`. */
const BUILD_OUTPUT = /^(.*)[\\/]build(?:[\\/]([^\\/]+))?[\\/]intermediates[\\/]\w*manifests?[\\/](\w+)[\\/]/;

/** One build for each app at `path` and for each library that belongs to no app, and the modules that Gradle omits. */
export function findBuilds(path: string, modules: Modules): { builds: Build[]; omitted: Finding[] } {
  const target = resolve(path);
  if (isFile(target)) return { builds: [buildOfManifest(target, modules)], omitted: [] };
  if (!isFolder(target)) {
    throw new DoctorError(
      'NOT_FOUND',
      `There is no file or folder "${path}". Give a project or an AndroidManifest.xml.`,
    );
  }
  const found = modules.below(target);
  if (found.length === 0) {
    throw new DoctorError(
      'NO_MANIFEST',
      `There is no AndroidManifest.xml in "${path}". With Expo, run "npx expo prebuild" first; with Capacitor, "npx cap add android".`,
    );
  }

  const membershipOf = membershipAmong(found, target, modules);
  const built = found.filter((module) => !membershipOf(module).isOmitted);
  // Whoever names a folder that has nothing else wants those modules checked.
  const wanted = built.length > 0 ? built : found;
  const used = new Set(wanted);
  const isUsed = new Set<string>();
  for (const { dependencies } of used) {
    for (const { dir } of dependencies) {
      if (dir) used.add(modules.at(dir));
      if (dir) isUsed.add(realPath(dir));
    }
  }
  const builds = wanted
    .filter((module) => module.isApp || !isUsed.has(realPath(module.dir)))
    .map((module) => ({ ...buildOf(module, target, modules), doubt: membershipOf(module).doubt }));
  const isLinked = new Set(
    builds.flatMap(({ isApp, linked }) => (isApp ? linked.map(({ dir }) => realPath(dir)) : [])),
  );
  return {
    builds: builds.filter(({ isApp, module }) => isApp || !isLinked.has(realPath(module.dir))),
    omitted: found
      .filter(({ dir }) => !isUsed.has(realPath(dir)) && !isLinked.has(realPath(dir)))
      .filter((module) => !wanted.includes(module))
      .map(({ dir, sourceSets }) =>
        unchecked(
          'not-in-build',
          siteOf(sourceSets.get('main')?.manifest ?? dir, { line: 1 }),
          'settings.gradle does not include this module, so it is not built and was not checked.',
          'To check it anyway, pass its folder.',
        ),
      ),
  };
}

function buildOf(module: Module, searched: string, modules: Modules): Build {
  const isApp = module.isApp ?? looksLikeApp(module);
  const hosts = [
    findNodeLibraries(module.dir, { searched, dev: isApp }, modules),
    findFlutterPlugins(module.dir, modules),
  ].filter((host) => host !== undefined);
  const incomplete = isApp ? hosts.filter(({ missing }) => missing.length > 0) : [];
  const unreadable = hosts.flatMap((host) => host.unreadable ?? []);
  return {
    module,
    isApp,
    linked: hosts.flatMap((host) => host.modules),
    unseen: isApp
      ? [...incomplete.flatMap(({ missing }) => missing), ...unreadable.map(({ file }) => file)]
      : ['the app that uses this library'],
    findings: incomplete
      .map(({ file, missing, fix }) =>
        unchecked(
          'not-installed',
          siteOf(file, { line: 1 }),
          `Not installed, and so not checked: ${listed(missing)}.`,
          fix,
        ),
      )
      .concat(unreadable),
  };
}

function buildOfManifest(path: string, modules: Modules): Build {
  const [, parent, flutterModule, variant] = BUILD_OUTPUT.exec(path) ?? [];
  const dir =
    parent && flutterModule ? join(parent, 'android', flutterModule) : (parent ?? moduleDirOf(path));
  const module = modules.at(dir);
  if (parent)
    return { ...buildOf(module, dir, modules), findings: [], manifest: { path, isMerged: true, variant } };
  // Only the merger writes the SDK levels into a manifest that no Gradle script stands beside.
  const isMerged = !buildScriptIn(dir) && mentions(path, ':targetSdkVersion=') && !mentions(path, '${');
  const manifest = { path, isMerged, variant: undefined };
  const doubt = isMerged ? undefined : membershipAmong([module], dir, modules)(module).doubt;
  return {
    module,
    isApp: true,
    linked: [],
    manifest,
    unseen: ['the rest of the project'],
    doubt,
    findings: [],
  };
}
