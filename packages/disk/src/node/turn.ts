import { createHash, randomUUID } from 'node:crypto';
import {
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readdirSync,
  rmdirSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { isClaimName } from '../scratch-name.ts';
import { inheritAccess } from './access.ts';
import { attempt, checkReplaceable, hasCode, IN_USE, tolerate } from './failures.ts';
import { deferFreeing } from './freeing.ts';
import { isRunning } from './processes.ts';
import { renamePatiently } from './rename.ts';
import { flush, type Steps, sleep } from './steps.ts';

/** How long a holder that may be alive is given before its turn is taken. */
const STALE_MS = 4000;
const MAX_BACKOFF_MS = 32;

/** Stands for this machine in a claim's name. */
let host: string | undefined;

/**
 * The right to replace a file, once.
 *
 * A writer creates a claim, a file with a unique name in the folder `FILE.lock`, and has the turn if it then
 * finds no other claim there. The claim is also the draft that it renames over FILE. So taking a stale turn,
 * by deleting the claim, is always safe: a holder that was only slow has nothing left to rename.
 */
export interface Turn {
  /** Puts `content` in the file's place. Returns false, having changed nothing, if the turn was taken away. */
  replace(content: string | Uint8Array): Steps<boolean>;
  release(): void;
  /** Lets the system free what was replaced, once nothing is left to flush. */
  free(): void;
}

/** How to wait for a turn. */
export interface TurnOptions {
  /** The `performance.now()` at which to give up. */
  deadline: number;
  /** The mode of the file, if it is new. */
  mode: number;
  /** This thread blocks until it has the turn, so it would wait in vain for an earlier claim of its own. */
  isBlocking: boolean;
}

/** Waits for a turn on `file`, and takes it from a holder that is dead or has stalled. Nothing, if none came. */
export function* takeTurn(
  file: string,
  { deadline, mode, isBlocking }: TurnOptions,
): Steps<Turn | undefined> {
  const folder = `${file}.lock`;
  host ??= createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
  const firstSeen = new Map<string, number>();

  function isStale(claim: string, own: string): boolean {
    const [claimHost, pid] = claim.split('.');
    if (claimHost === host && (Number(pid) === process.pid ? isBlocking : !isRunning(Number(pid))))
      return true;
    // By the file system's clock alone. Watching the claim is the fallback for a clock that was set back.
    if (writtenAt(join(folder, own)) - writtenAt(join(folder, claim)) > STALE_MS) return true;
    const since = firstSeen.get(claim) ?? performance.now();
    firstSeen.set(claim, since);
    return performance.now() - since > STALE_MS;
  }

  for (let tries = 0; performance.now() <= deadline || tries === 0; tries++) {
    const name = `${host}.${process.pid}.${randomUUID()}`;
    const turn = createClaim(file, folder, name, mode);
    if (turn) {
      try {
        const rivals = readdirSync(folder).filter((claim) => claim !== name && isClaimName(claim));
        const stale = rivals.filter((claim) => isStale(claim, name));
        for (const claim of stale) tolerate(['ENOENT'], () => unlinkSync(join(folder, claim)));
        if (stale.length === rivals.length) return turn;
      } catch (error) {
        turn.release();
        throw error;
      }
      turn.release();
    }
    // Random, so that two writers who saw each other do not meet again.
    yield sleep(1 + Math.random() * Math.min(2 ** tries, MAX_BACKOFF_MS));
  }
  return undefined;
}

/** A lock folder that only its maker could enter would, after a kill, shut out the file's other writers. */
function shareLockFolder(folder: string, { uid, gid, mode }: Stats): void {
  const writers = (mode & 0o020 ? 0o070 : 0) | (mode & 0o002 ? 0o007 : 0);
  if (process.platform === 'win32' || (writers === 0 && uid === process.geteuid?.())) return;
  // By descriptor, so that root is not led elsewhere by a link that takes the folder's place.
  const flags = constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW;
  const descriptor = tolerate(['ENOENT', 'EACCES'], () => openSync(folder, flags));
  if (descriptor === undefined) return;
  try {
    inheritAccess(descriptor, { uid, gid, mode: 0o700 | writers });
  } finally {
    closeSync(descriptor);
  }
}

/** Nothing, when another writer has the folder out of reach at that moment. */
function createClaim(file: string, folder: string, name: string, mode: number): Turn | undefined {
  const path = join(folder, name);
  const existing = statSync(file, { throwIfNoEntry: false });
  tolerate(['EEXIST'], () => {
    mkdirSync(folder, 0o700);
    if (existing) shareLockFolder(folder, existing);
  });
  // The folder may be gone, or still be its maker's alone. Windows also refuses a file in one that is being deleted.
  const outOfReach = process.platform === 'win32' ? ['ENOENT', ...IN_USE] : ['ENOENT', 'EACCES'];
  const descriptor = tolerate(outOfReach, () => openSync(path, 'wx', existing ? 0o600 : mode));
  if (descriptor === undefined) return undefined;
  let isRenamed = false;
  let free: (() => void) | undefined;

  return {
    *replace(content) {
      checkReplaceable(file, existing);
      // Node's permissions forbid a change of mode by descriptor.
      if (existing) inheritAccess('permission' in process ? path : descriptor, existing);
      writeFileSync(descriptor, content);
      yield flush(descriptor);
      free = deferFreeing(folder, file);
      try {
        yield* renamePatiently(path, file);
        isRenamed = true;
      } catch (error) {
        if (!hasCode(error, ['ENOENT'])) throw error;
      }
      return isRenamed;
    },
    release() {
      attempt(() => closeSync(descriptor));
      if (!isRenamed) attempt(() => unlinkSync(path));
      attempt(() => rmdirSync(folder));
    },
    free: () => free?.(),
  };
}

function writtenAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Number.NaN;
}
