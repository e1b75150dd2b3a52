import { testConfig } from '../../tooling/config/vitest.ts';

// The hub runs in processes of its own, so test files can share a worker and load Playwright once.
export default testConfig({
  globalSetup: 'test/build.ts',
  testTimeout: 120_000,
  isolate: false,
  maxWorkers: 2,
});
