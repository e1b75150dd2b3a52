import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Finding } from './bench.ts';

/** The machine that the figures belong to. */
export function describeMachine(): string {
  const memoryGib = Math.round(totalmem() / 1024 ** 3);
  return `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memoryGib} GiB, Node ${process.version}`;
}

/** The head of the Markdown table that `tableRow` fills. */
export const TABLE_HEAD = '| Case | Result | Target | Figures |\n|---|---|---|---|';

function verdict({ value, target }: Finding): string {
  if (!target) return '';
  const [bound, isMet] =
    'atMost' in target
      ? [`≤ ${target.atMost}`, value <= target.atMost]
      : [`≥ ${target.atLeast}`, value >= target.atLeast];
  return `${bound}: ${isMet ? 'met' : '**missed**'}`;
}

/** One finding as a Markdown table row. */
export function tableRow(finding: Finding): string {
  const value = finding.value.toLocaleString('en', { maximumSignificantDigits: 3 });
  return `| ${finding.name} | ${value} ${finding.unit} | ${verdict(finding)} | ${finding.figures} |`;
}
