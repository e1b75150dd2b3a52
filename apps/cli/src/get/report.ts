import type { DownloadResult, DownloadSnapshot } from '@fileferry/download';
import { DownloadError } from '@fileferry/download/node';
import { CliError } from '../failure.ts';
import { type GlobalFlags, printJson, printLine, printNote } from '../terminal/output.ts';

/** The options that the package's advice can name, as the command spells them. */
const FLAGS: Record<string, string> = {
  maxBytes: '--max-size',
  idleTimeoutMs: '--timeout',
  maxWaitMs: '--max-wait',
  allowInsecureRedirects: '--allow-insecure-redirects',
  ifChanged: '--if-changed',
};

/** Rewords the failures that mean something else on a command line. */
export function forTheShell(error: unknown): unknown {
  if (!(error instanceof DownloadError)) return error;
  if (error.code === 'CANCELLED') {
    return new CliError('INTERRUPTED', 'Interrupted. Run the same command again to continue.');
  }
  const isUsage = error.code === 'INVALID_URL' || error.code === 'INVALID_ARGUMENT';
  const message = error.message.replace(
    /(?<=^|[ `])[a-z]+[A-Z]\w+(?=[ `.,:]|$)/g,
    (word) => FLAGS[word] ?? word,
  );
  return new CliError(isUsage ? 'USAGE' : error.code, message, { cause: error });
}

/** Prints where a download was saved, and its warnings. `url` tells it from the others of a list. */
export function reportSaved(
  result: Partial<DownloadResult> & { url?: string },
  { resumedFrom, restartReason }: Pick<DownloadSnapshot, 'resumedFrom' | 'restartReason'>,
  { json }: GlobalFlags,
): void {
  for (const { message } of result.warnings ?? []) printNote(`Warning: ${message}`);
  if (json) return void printJson({ ...result, resumedFrom, restartReason });
  if (result.unchanged) printNote(`${result.path} is up to date.`);
  if (result.path !== undefined) printLine(result.path);
}
