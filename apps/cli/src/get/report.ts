import type { DownloadResult, DownloadSnapshot } from '@fileferry/download';
import { DownloadError } from '@fileferry/download/node';
import { CliError } from '../failure.ts';
import { type GlobalFlags, printJson, printLine, printNote } from '../terminal/output.ts';

/** Rewords the failures that mean something else on a command line. */
export function forTheShell(error: unknown): unknown {
  if (!(error instanceof DownloadError)) return error;
  if (error.code === 'CANCELLED') {
    return new CliError('INTERRUPTED', 'Interrupted. Run the same command again to continue.');
  }
  const { code, message } = error;
  if (code === 'TOO_LARGE') return new CliError(code, `${message} The flag is --max-size.`, { cause: error });
  if ((error.cause as { option?: string } | undefined)?.option === 'makeRelative')
    return new CliError(code, `${message} The flag is --extract.`, { cause: error });
  if (code !== 'INVALID_URL' && code !== 'INVALID_ARGUMENT') return error;
  const isAboutCa = message.startsWith('ca must be');
  return new CliError(
    'USAGE',
    isAboutCa ? 'The file after --cacert holds no certificate in PEM or DER form.' : message,
    { cause: error },
  );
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
