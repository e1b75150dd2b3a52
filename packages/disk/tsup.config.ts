import { buildConfig } from '../../tooling/config/tsup.ts';

export default buildConfig();
