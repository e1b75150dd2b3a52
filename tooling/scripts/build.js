// node build.js [PACKAGE…] [--then PNPM_ARGUMENT…]: installs and builds, then runs pnpm if asked to.
import { installAndBuild, pnpm } from './pnpm.js';

const args = process.argv.slice(2);
const then = args.indexOf('--then');
installAndBuild(then < 0 ? args : args.slice(0, then));
if (then >= 0) pnpm(args.slice(then + 1));
