import { testConfig } from '../config/vitest.ts';

export default testConfig({
  globalSetup: ['src/run-folder.ts'],
  // The tests mostly wait for other processes, so two files at once suit even two cores.
  maxWorkers: 2,
  testTimeout: 300_000,
  // A first run builds packages and fetches or compiles other people's software in its hooks.
  hookTimeout: 900_000,
});
