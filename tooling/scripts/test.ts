// `npm test`: every check and every suite, once all is built. With package filters as arguments, only those packages' suites.
import { startTestRun } from './test-run.ts';

const chosen = process.argv.slice(2);
const { step, finish } = startTestRun();

function suites(title: string, filters: string[]): Promise<void> {
  const flags = ['--continue', '--concurrency=100%', '--log-order=grouped'];
  return step(title, 'turbo', ['run', 'test', ...flags, ...filters.map((filter) => `--filter=${filter}`)]);
}

/** These take longest and run one file at a time. Left to the end, each would keep a core idle. */
const LONGEST = ['@fileferry/android', '@fileferry/checks'];

async function allTheRest(): Promise<void> {
  await step('Lint', 'biome', ['ci', '--error-on-warnings', '.']);
  await step('Type-check', 'tsc', ['--project', 'tooling/tsconfig.workspace.json']);
  await step('Unused code', 'knip', ['--no-progress']);
  await suites(
    'Tests',
    LONGEST.map((name) => `!${name}`),
  );
}

if (chosen.length > 0) {
  await suites('Tests', chosen);
} else {
  await Promise.all([suites('The longest tests', LONGEST), allTheRest()]);
}

finish();
