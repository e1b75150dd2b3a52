// `npm test`: every check and every suite, once all is built. With package filters as arguments, only those packages' suites.
import { startTestRun } from './test-run.ts';

const chosen = process.argv.slice(2);
const { step, finish } = startTestRun();

function suites(title: string, filters: string[]): Promise<void> {
  const flags = ['--continue', '--concurrency=100%', '--log-order=grouped'];
  return step(title, 'turbo', ['run', 'test', ...flags, ...filters.map((filter) => `--filter=${filter}`)]);
}

if (chosen.length > 0) {
  await suites('Tests', chosen);
} else {
  await step('Lint', 'biome', ['ci', '--error-on-warnings', '.']);
  await step('Type-check', 'tsc', ['--project', 'tooling/tsconfig.workspace.json']);
  await step('Unused code', 'knip', ['--no-progress']);
  // Android's suite is the longest and runs one file at a time, so it must not be left for last.
  await Promise.all([
    suites('Android tests', ['@fileferry/android']),
    suites('Tests', ['!@fileferry/android']),
  ]);
}

finish();
