import { bundledLicenses } from '../../tooling/config/bundled-licenses.ts';
import { buildConfig } from '../../tooling/config/tsup.ts';

// One bundle, split so that each command loads only its own code. Only the native libsql stays outside.
export default buildConfig({
  entry: { main: 'src/main.ts' },
  dts: false,
  target: 'node20',
  external: ['libsql'],
  esbuildPlugins: [bundledLicenses],
  // Bundled CommonJS dependencies load Node's own modules with `require`.
  banner: {
    js: "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);",
  },
});
