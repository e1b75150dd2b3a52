import { buildConfig } from '../../tooling/config/tsup.ts';

// The server is bundled from the packages' source, so no package has to be built first.
export default buildConfig({
  entry: { main: 'src/server/main.ts' },
  outDir: 'dist/server',
  dts: false,
  target: 'node20',
  external: ['libsql'],
  // Bundled CommonJS dependencies load Node's own modules with `require`.
  banner: {
    js: "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);",
  },
});
