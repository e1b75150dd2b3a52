import { basename, dirname, join, resolve } from 'node:path';
import { isFile, isFolder, readJson } from './files.ts';
import type { Linked } from './linked.ts';
import type { Modules } from './modules.ts';

interface PluginList {
  plugins?: { android?: { name?: string; path?: string }[] };
}

/** The plug-ins that `flutter pub get` listed for the project whose `android` folder holds an app. */
export function findFlutterPlugins(appDir: string, modules: Modules): Linked | undefined {
  const project = dirname(dirname(appDir));
  const file = join(project, 'pubspec.yaml');
  if (!/^\.?android$/.test(basename(dirname(appDir))) || !isFile(file)) return undefined;
  const fix = 'Run "flutter pub get", then check again.';
  const list = join(project, '.flutter-plugins-dependencies');
  if (!isFile(list)) return { modules: [], missing: ["the project's Flutter plug-ins"], file, fix };

  const listed = readJson<PluginList>(list).plugins?.android;
  const plugins = (Array.isArray(listed) ? listed : []).map((plugin) => ({
    name: String(plugin?.name),
    dir: resolve(project, String(plugin?.path)),
  }));
  return {
    modules: plugins
      .map(({ dir }) => join(dir, 'android'))
      .filter(isFolder)
      .map((dir) => modules.at(dir)),
    missing: plugins.filter(({ dir }) => !isFolder(dir)).map(({ name }) => name),
    file,
    fix,
  };
}
