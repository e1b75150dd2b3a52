import { testConfig } from '../../tooling/config/vitest.ts';

export default testConfig();
