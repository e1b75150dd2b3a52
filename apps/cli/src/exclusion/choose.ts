import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { ExcludeRules } from '@fileferry/paths/exclude';
import { CliError } from '../failure.ts';
import { shortenMiddle } from '../terminal/fit.ts';
import { type GlobalFlags, printNote } from '../terminal/output.ts';
import { findHidden } from './find-hidden.ts';
import { type ExclusionFlags, rulesOf } from './flags.ts';
import { readGlobalIgnore } from './global-ignore.ts';

const MAX_NAMED = 8;
const MAX_NAME_COLUMNS = 60;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // What is wrong with the path is explained when it is used.
    return false;
  }
}

async function describeHidden(folders: string[], rules: ExcludeRules): Promise<string | undefined> {
  let paths: string[] = [];
  let isComplete = true;
  for (const folder of folders) {
    const found = await findHidden(folder, rules);
    paths = paths.concat(folders.length > 1 ? found.paths.map((path) => join(folder, path)) : found.paths);
    isComplete &&= found.isComplete;
  }
  if (paths.length === 0)
    return isComplete ? undefined : 'This is too large to check for hidden entries, such as .env.';
  const named = paths.slice(0, MAX_NAMED).map((path) => shortenMiddle(path, MAX_NAME_COLUMNS));
  const more = !isComplete
    ? ' and maybe more'
    : paths.length > MAX_NAMED
      ? ` and ${paths.length - MAX_NAMED} more`
      : '';
  return `This includes hidden entries: ${named.join(', ')}${more}`;
}

/**
 * The rules for the folders among `paths`. Unless the flags settle it, hidden entries are named first: a person
 * at a terminal is asked, and a script gets a warning.
 */
export async function chooseExclusion(
  paths: string[],
  flags: ExclusionFlags & GlobalFlags,
  ask: (question: string) => Promise<string | undefined>,
): Promise<ExcludeRules | undefined> {
  const folders = paths.filter(isFolder);
  if (folders.length === 0) return undefined;
  const globalIgnore = flags.gitignore ? await readGlobalIgnore(folders) : [];
  const rules = globalIgnore.length > 0 ? { ...rulesOf(flags), globalIgnore } : rulesOf(flags);
  const warning = flags.hidden === undefined ? await describeHidden(folders, rules ?? {}) : undefined;
  if (warning === undefined) return rules;
  printNote(warning);
  if (flags.json || !(process.stdin.isTTY && process.stdout.isTTY && process.stderr.isTTY)) {
    printNote('Leave them out with --no-hidden, or silence this with --hidden.');
    return rules;
  }
  for (;;) {
    const answer = await ask('Include them? [y/N]');
    if (answer === undefined) throw new CliError('INTERRUPTED', 'Interrupted.');
    if (/^(y|yes)$/i.test(answer)) return rules;
    if (/^(n|no|)$/i.test(answer)) return { ...rules, hidden: true };
  }
}
