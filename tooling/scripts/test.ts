// `npm test`: every check and every suite, once all is built. With package filters as arguments, only those packages' suites.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RunSummary } from '../config/summary-reporter.ts';

const filters = process.argv.slice(2).map((name) => `--filter=${name}`);
const reports = mkdtempSync(join(tmpdir(), 'fileferry-reports-'));
const failures: string[] = [];

function step(title: string, command: string, args: string[]): void {
  console.log(`\n== ${title}`);
  const { status } = spawnSync(command, args, {
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, FILEFERRY_REPORTS: reports },
  });
  if (status !== 0) failures.push(title);
}

function list(title: string, lines: string[]): void {
  if (lines.length > 0)
    console.log(`\n${title}\n${[...new Set(lines)].map((line) => `  ${line}`).join('\n')}`);
}

if (filters.length === 0) {
  step('Lint', 'biome', ['ci', '--error-on-warnings', '.']);
  step('Type-check', 'tsc', ['--project', 'tooling/tsconfig.workspace.json']);
  step('Unused code', 'knip', ['--no-progress']);
}
step('Tests', 'turbo', [
  'run',
  'test',
  '--continue',
  '--concurrency=100%',
  '--log-order=grouped',
  ...filters,
]);

const summaries: RunSummary[] = readdirSync(reports).map((name) =>
  JSON.parse(readFileSync(join(reports, name), 'utf8')),
);
rmSync(reports, { recursive: true });
const passed = summaries.reduce((sum, summary) => sum + summary.passed, 0);
const failed = summaries.flatMap((summary) => summary.failed);
const skipped = summaries.flatMap((summary) => summary.skipped);

// A suite's title ends in "[needs …]" when a tool is missing; its tests are listed as that one line.
list(
  'Skipped:',
  skipped.map((name) => name.replace(/(\[needs [^\]]*\]).*/, '$1')),
);
if (skipped.length > 0 && process.env.FILEFERRY_NO_SKIPS)
  failures.push('Skips, which FILEFERRY_NO_SKIPS forbids');
list('Failed tests:', failed);
list('Failed steps:', failures);
console.log(`\n${passed} passed, ${failed.length} failed, ${skipped.length} skipped`);
process.exitCode = failures.length > 0 ? 1 : 0;
