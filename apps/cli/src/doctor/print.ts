import type { Finding, ProviderSummary, Report } from '@fileferry/doctor';
import { printLine, printTable } from '../terminal/output.ts';

const KIND_LABELS: Record<ProviderSummary['kind'], string> = {
  private: 'private file provider',
  public: 'public file provider',
  custom: 'file provider with its own rules',
  other: 'not a file provider',
};

const OVERRIDE_ADVICE =
  "Edit a copy of that file in your app's res/xml: under the same name, it replaces the library's.";

/** An edit to such a file would be lost at the next install. */
function isLibraryPathsFile(path: string): boolean {
  return /(?:^|\/)(?:node_modules|\.pub-cache)\/.*\/res\/xml[^/]*\//.test(path.replaceAll('\\', '/'));
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** Prints the report for people. The answer to `--file` comes last, where the eye lands. */
export function printReport(report: Report): void {
  for (const provider of report.providers) printProvider(provider);
  for (const finding of report.findings) printFinding(finding);
  if (report.file) printFile(report.file);
  const checked = `${count(report.providers.length, 'provider')} in ${count(report.manifests.length, 'manifest')}`;
  const others = (['unchecked', 'ignored'] as const).flatMap((name) =>
    report[name] > 0 ? `${report[name]} ${name}` : [],
  );
  printLine(
    `${checked}: ${[count(report.errors, 'error'), count(report.warnings, 'warning'), ...others].join(', ')}.`,
  );
}

function printProvider(provider: ProviderSummary): void {
  printLine(`${provider.authorities.join(';') || '(no authority)'} (${KIND_LABELS[provider.kind]})`);
  printLine(`  class  ${provider.class}`);
  printLine(`  from   ${provider.file}:${provider.line}`);
  if (provider.pathsFile) printLine(`  paths  ${provider.pathsFile}`);
  printTable(provider.roots.map(({ name, tag, dir }) => [`    ${name}`, `<${tag}>`, dir]));
  printLine();
}

function printFinding(finding: Finding): void {
  printLine(`${finding.file}:${finding.line}: ${finding.severity} [${finding.code}]`);
  printLine(`  ${finding.cause}`);
  printLine(`  Fix: ${finding.fix}`);
  if (isLibraryPathsFile(finding.file)) printLine(`  ${OVERRIDE_ADVICE}`);
  printLine();
}

function printFile({ path, answers }: NonNullable<Report['file']>): void {
  printLine(path);
  if (answers.length === 0)
    printLine('  There is no file provider to give it a URI. Declare a FileProvider first.');
  for (const { authority, uri, cause, add, to } of answers) {
    printLine(uri ? `  ${uri}` : `  ${authority}: ${cause}`);
    if (!add) continue;
    printLine(`    Add to ${to ?? 'its paths file'}:`);
    printLine(`      ${add}`);
    if (to && isLibraryPathsFile(to)) printLine(`    ${OVERRIDE_ADVICE}`);
  }
  printLine();
}
