import { createRequire } from 'node:module';
import { applyOptions, type ManifestElement } from './manifest.ts';
import { checkOptions, type FileferryPluginOptions } from './options.ts';
import { applyRoots, type Project } from './resources.ts';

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
      await applyRoots(state.modRequest, options);
      return state;
    },
  ]);
}
