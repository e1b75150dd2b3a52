import { testConfig } from '../../tooling/config/vitest.ts';

export default testConfig({ globalSetup: 'test/build.ts', testTimeout: 120_000 });
