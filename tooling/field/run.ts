// `npm run test:field`. Its arguments go to Vitest, so a folder or file name runs only that.
import { startTestRun } from '../scripts/test-run.ts';

const run = startTestRun();
await run.step('Field tests', 'vitest', ['run', ...process.argv.slice(2)]);
run.finish();
