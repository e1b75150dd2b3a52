// `npm test`: every check and every suite, once all is built. With package filters as arguments, only those packages' suites.
import { startTestRun } from './test-run.ts';

const chosen = process.argv.slice(2);
const { step, finish } = startTestRun();

function suites(title: string, filters: string[]): Promise<void> {
  const flags = ['--continue', '--concurrency=100%', '--log-order=grouped'];
  return step(title, 'turbo', ['run', 'test', ...flags, ...filters.map((filter) => `--filter=${filter}`)]);
}

async function allButAndroid(): Promise<void> {
  await step('Lint', 'biome', ['ci', '--error-on-warnings', '.']);
  await step('Type-check', 'tsc', ['--project', 'tooling/tsconfig.workspace.json']);
  await step('Unused code', 'knip', ['--no-progress']);
  await suites('Tests', ['!@fileferry/android']);
}

if (chosen.length > 0) {
  await suites('Tests', chosen);
} else {
  // Android's suite is the longest and runs one file at a time, so it starts first, on the core that the checks leave idle.
  await Promise.all([suites('Android tests', ['@fileferry/android']), allButAndroid()]);
}

finish();
