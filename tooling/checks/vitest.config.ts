import { testConfig } from '../config/vitest.ts';

// These checks read built packages, so run `npm run build` first. Several wait on npm's installs.
export default testConfig({ testTimeout: 300_000, hookTimeout: 300_000, maxConcurrency: 2 });
