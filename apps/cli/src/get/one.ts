import { createWriteStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { DownloadResult, DownloadTask } from '@fileferry/download';
import { type DownloadError, download } from '@fileferry/download/node';
import { decodePath } from '@fileferry/paths';
import { CliError } from '../failure.ts';
import { interruptSignal } from '../interrupt.ts';
import { type GetFlags, toFetchOptions, toNetworkOptions } from './flags.ts';
import { forTheShell, reportSaved } from './report.ts';
import { watch } from './watch.ts';

const STDOUT = new Set(['-', '/dev/stdout', '/dev/fd/1']);
/** These may lead to a file that the shell has opened, perhaps to append to it. */
const OPEN_DESCRIPTOR = /^\/(dev\/stderr|(dev|proc\/self)\/fd\/\d+)$/;

/** Whether `path` is something like /dev/null or a named pipe, which is written to and never replaced. */
function isDevice(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isCharacterDevice() || stats.isFIFO() || OPEN_DESCRIPTOR.test(path);
  } catch {
    // The download explains what is wrong with the path, if anything is.
    return false;
  }
}

function start(url: string, flags: GetFlags): DownloadTask<Partial<DownloadResult>> {
  const { output, dir = '.' } = flags;
  const options = { ...toFetchOptions(flags), ...toNetworkOptions(flags) };
  if (output === undefined) return download(url, { ...options, dir });
  if ((STDOUT.has(output) || isDevice(output)) && (flags.extract || flags.ifChanged)) {
    throw new CliError(
      'USAGE',
      `${flags.extract ? '--extract' : '--if-changed'} needs a place on disk, not ${output}.`,
    );
  }
  if (STDOUT.has(output)) {
    if (flags.json) throw new CliError('USAGE', 'With -o - the file takes stdout, so --json cannot.');
    return download(url, { ...options, to: process.stdout });
  }
  if (isDevice(output)) return download(url, { ...options, to: createWriteStream(output, { flags: 'a' }) });
  return download(url, { ...options, to: output });
}

function labelFor(url: string, { output = '-' }: GetFlags): string {
  if (!STDOUT.has(output)) return basename(output) || 'download';
  const name = basename(decodePath(URL.parse(url)?.pathname ?? ''));
  // A name without an extension may be a link's token.
  return /\.\w{1,12}$/.test(name) ? name : 'download';
}

/** Downloads one URL and prints where it was saved. */
export async function getOne(url: string, flags: GetFlags): Promise<void> {
  const task = start(url, flags);
  interruptSignal().addEventListener('abort', () => task.cancel({ keepPartial: true }));
  const eraseBar = watch(task, labelFor(url, flags));
  try {
    const result = await task.result.finally(eraseBar);
    reportSaved(result, task.getSnapshot(), flags);
  } catch (error) {
    // A reader that has seen enough, such as `head`, is not a failure.
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    if ((error as DownloadError).code !== 'WRITE_FAILED' || cause?.code !== 'EPIPE') throw forTheShell(error);
  }
}
