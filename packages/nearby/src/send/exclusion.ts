import { readFile, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { ExcludeRules, Exclusion } from '@fileferry/paths/exclude';
import { pathToBytes } from '@fileferry/paths/node';
import { NearbyError, systemCode } from '../errors.ts';

/** Any other failure stops the transfer, as going on without the rules could give away what they name. */
function unlessAbsent(error: unknown): undefined {
  if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes(systemCode(error) ?? '')) throw error;
}

/** What `rules` leave out of `folder`. */
export async function exclusionFor(folder: string, rules: ExcludeRules | undefined): Promise<Exclusion> {
  if (rules === undefined) return async () => false;
  const { createExclusion } = await import('@fileferry/paths/exclude');
  const real = await realpath(folder);
  try {
    return createExclusion(
      rules,
      (path) => readFile(pathToBytes(join(real, path))).catch(unlessAbsent),
      real,
    );
  } catch (cause) {
    throw new NearbyError('INVALID_ARGUMENT', `Cannot use exclude. ${(cause as Error).message}`, { cause });
  }
}
