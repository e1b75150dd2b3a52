import { bundledLicenses } from '../../tooling/config/bundled-licenses.ts';
import { buildConfig } from '../../tooling/config/tsup.ts';

// Two small modules of `tar` go into a chunk that only `extract` loads, so nobody installs the other 3 MB.
export default buildConfig({ esbuildPlugins: [bundledLicenses] });
