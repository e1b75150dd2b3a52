import { testConfig } from '../../tooling/config/vitest.ts';

// One worker that keeps its modules, so that every file shares one Robolectric JVM.
export default testConfig({ fileParallelism: false, isolate: false, testTimeout: 180_000 });
