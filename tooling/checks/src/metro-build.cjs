// Copied into an installed project: bundles ./entry.js for Android with Metro and React Native's transformer.
const Metro = require('metro');
const { getDefaultConfig, mergeConfig } = require('metro-config');

async function main() {
  const config = mergeConfig(await getDefaultConfig(__dirname), {
    maxWorkers: 1,
    cacheStores: [],
    watchFolders: [__dirname],
    reporter: { update() {} },
    resolver: {
      useWatchman: false,
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['react-native'],
    },
    transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
  });
  await Metro.runBuild(config, { entry: 'entry.js', platform: 'android', minify: false, out: 'bundle.js' });
}

main();
