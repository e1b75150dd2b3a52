import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RunSummary } from '../config/summary-reporter.ts';

/** Steps whose tests are added up into one last line. */
export interface TestRun {
  /** Runs a program. Its failure fails the run, but does not stop it. */
  step(title: string, command: string, args: string[]): Promise<void>;
  /** Lists skips and failures, prints the totals and sets the exit code. */
  finish(): void;
}

function list(title: string, lines: string[]): void {
  if (lines.length > 0)
    console.log(`\n${title}\n${[...new Set(lines)].map((line) => `  ${line}`).join('\n')}`);
}

/** Begins a run of `npm test` or of the field suite. */
export function startTestRun(): TestRun {
  const reports = mkdtempSync(join(tmpdir(), 'fileferry-reports-'));
  const failures: string[] = [];

  async function step(title: string, command: string, args: string[]): Promise<void> {
    console.log(`\n== ${title}`);
    const child = spawn(command, args, {
      stdio: 'inherit',
      shell: process.platform === 'win32',
      env: { ...process.env, FILEFERRY_REPORTS: reports },
    });
    const [status] = await once(child, 'close');
    if (status !== 0) failures.push(title);
  }

  function finish(): void {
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
  }

  return { step, finish };
}
