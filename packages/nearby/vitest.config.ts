import { testConfig } from '../../tooling/config/vitest.ts';

// Test files share their modules, so that the two RSA keys are made once.
export default testConfig({ isolate: false });
