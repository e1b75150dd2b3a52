import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ignoreLines } from '@fileferry/paths/exclude';
import { CliError } from '../failure.ts';

const GIT_WAIT_MS = 10_000;

/** What Git prints, or undefined when it has no answer or is not installed. */
async function askGit(folder: string, args: string[]): Promise<string | undefined> {
  try {
    // With -C, as Windows would run a git.exe that it finds in the working folder.
    const { stdout } = await promisify(execFile)('git', ['-C', folder, ...args], { timeout: GIT_WAIT_MS });
    return stdout.replace(/\n$/, '');
  } catch (error) {
    const { code, stderr, message } = error as { code?: string | number; stderr?: string; message: string };
    if (code === 'ENOENT' || (code === 1 && !stderr)) return undefined;
    throw new CliError(
      'FAILED',
      `--gitignore needs Git's settings, but Git said: ${stderr?.trim() || message}`,
    );
  }
}

/** Only Git knows the setting, which may come from an included file or hold for some repositories alone. */
async function globalIgnoreFile(folder: string): Promise<string | undefined> {
  const configured = await askGit(folder, ['config', '--path', 'core.excludesFile']);
  if (configured === undefined)
    return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'ignore');
  if (configured === '') return undefined;
  const toTop = await askGit(folder, ['rev-parse', '--show-cdup']).catch(() => undefined);
  return resolve(folder, toTop ?? '', configured);
}

async function linesOf(file: string): Promise<string[]> {
  try {
    return ignoreLines(await readFile(file));
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ENOENT', 'ENOTDIR'].includes(code)) return [];
    // Going on without the rules could give away what they name.
    throw new CliError('FAILED', `Cannot read Git's global ignore file ${file} (${code}).`);
  }
}

/** The patterns of the global ignore files that Git would follow in `folders`, as they are now. */
export async function readGlobalIgnore(folders: string[]): Promise<string[]> {
  const files = new Set<string | undefined>();
  for (const folder of folders) files.add(await globalIgnoreFile(folder));
  const lines = await Promise.all([...files].map((file) => (file === undefined ? [] : linesOf(file))));
  return lines.flat();
}
