/** How one contract went. */
export interface ContractResult {
  name: string;
  total: number;
  passed: number;
  failures: readonly { title: string; problem: string }[];
}

/** What a person said of one step of the checklist. */
export type Verdict = 'works' | 'fails' | 'skipped';

/** All that a self-check has found. */
export interface Findings {
  device: string;
  contracts: readonly ContractResult[];
  checklist: { step: string; verdict: Verdict | undefined }[];
}

/** The findings as plain text, to paste into a bug report. */
export function writeReport({ device, contracts, checklist }: Findings): string {
  const sum = (count: (result: ContractResult) => number): number =>
    contracts.reduce((all, result) => all + count(result), 0);
  const notRun = sum(({ total, passed, failures }) => total - passed - failures.length);
  return [
    'fileferry self-check',
    device,
    '',
    ...contracts.flatMap(({ name, total, passed, failures }) => [
      `${name}: ${passed} of ${total} passed`,
      ...failures.map(({ title, problem }) => `  FAILED ${title}: ${problem}`),
    ]),
    '',
    ...checklist.map(({ step, verdict = 'not tried' }) => `[${verdict}] ${step}`),
    '',
    `${sum(({ passed }) => passed)} passed, ${sum(({ failures }) => failures.length)} failed, ${notRun} not run`,
    '',
  ].join('\n');
}
