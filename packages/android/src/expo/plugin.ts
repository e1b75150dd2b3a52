import { copyFile, mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { applyOptions, type ManifestElement } from './manifest.ts';
import { checkOptions, type FileferryPluginOptions, invalidOption } from './options.ts';

interface Project {
  projectRoot: string;
  platformProjectRoot: string;
}

/** The part of `expo/config-plugins` in use. */
interface ConfigPlugins {
  withAndroidManifest<Config>(
    config: Config,
    mod: (state: { modResults: { manifest: ManifestElement } }) => unknown,
  ): Config;
  withDangerousMod<Config>(
    config: Config,
    mod: ['android', (state: { modRequest: Project }) => Promise<unknown>],
  ): Config;
}

/** An app's resource replaces the library's resource of the same name. */
async function overrideResource(project: Project, source: string, resource: string): Promise<void> {
  const folder = join(project.platformProjectRoot, 'app/src/main/res/xml');
  await mkdir(folder, { recursive: true });
  await copyFile(resolve(project.projectRoot, source), join(folder, `${resource}.xml`)).catch((cause) => {
    throw invalidOption(`cannot read "${source}". Give its path from the project's folder.`, cause);
  });
}

/** The Expo config plugin: writes an app's opt-ins into its Android project. */
export function withFileferry<Config>(config: Config, options: FileferryPluginOptions = {}): Config {
  checkOptions(options);
  // Required, not imported: before Expo had an exports map, an import could not find this path.
  const expo: ConfigPlugins = createRequire(import.meta.url)('expo/config-plugins');
  const withManifest = expo.withAndroidManifest(config, (state) => {
    applyOptions(state.modResults.manifest, options);
    return state;
  });
  return expo.withDangerousMod(withManifest, [
    'android',
    async (state) => {
      const { paths, publicProvider } = options;
      if (paths) await overrideResource(state.modRequest, paths, 'fileferry_paths');
      if (typeof publicProvider === 'string') {
        await overrideResource(state.modRequest, publicProvider, 'fileferry_public_paths');
      }
      return state;
    },
  ]);
}
