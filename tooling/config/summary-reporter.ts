import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Reporter, TestModule } from 'vitest/node';

/** The outcome of one package's tests, with full titles for those that did not pass. */
export interface RunSummary {
  passed: number;
  failed: string[];
  skipped: string[];
}

/** Leaves each run's counts and skipped tests in `FILEFERRY_REPORTS`, for `npm test` to add up. */
export class SummaryReporter implements Reporter {
  onTestRunEnd(modules: ReadonlyArray<TestModule>): void {
    const folder = process.env.FILEFERRY_REPORTS;
    if (!folder) return;
    const named = (state: 'passed' | 'failed' | 'skipped'): string[] =>
      modules.flatMap((module) => [...module.children.allTests(state)].map((test) => test.fullName));
    // A file that does not load, or a suite whose hook throws, fails without any test of its own failing.
    const broken = modules.flatMap((module) => [
      ...(module.errors().length > 0 ? [module.relativeModuleId] : []),
      ...[...module.children.allSuites()]
        .filter((suite) => suite.errors().length > 0)
        .map((suite) => suite.fullName),
    ]);
    const summary: RunSummary = {
      passed: named('passed').length,
      failed: [...broken, ...named('failed')],
      skipped: named('skipped'),
    };
    writeFileSync(join(folder, `${randomUUID()}.json`), JSON.stringify(summary));
  }
}
