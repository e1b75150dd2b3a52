import { createHash, randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { PreferencesError } from '../errors.ts';
import { type Disk, hasCode, tidy, tolerate } from './disk.ts';
import { IN_USE, rename } from './durable.ts';
import type { Steps } from './steps.ts';

/** How long a holder that may be alive is given before its lock is taken. */
const STALE_MS = 4000;
const MAX_BACKOFF_MS = 32;
/** How a file system without owners refuses a change of owner. */
const CANNOT_GIVE = ['EPERM', 'EINVAL'];

/**
 * The right to replace a file, once.
 *
 * A writer creates a claim, a file with a unique name in the folder `FILE.lock`, and holds the lock if it
 * then finds no other claim there. The claim is also the temporary file that it renames over FILE. So taking
 * a stale lock, by deleting the claim, is always safe: a holder that was only slow has nothing left to rename.
 */
export interface Lock {
  /** Puts `bytes` in the file's place. Returns false, having changed nothing, if the lock was taken away. */
  replace(bytes: Uint8Array): Steps<boolean>;
  release(): void;
}

/** How to wait for a lock. */
export interface LockOptions {
  /** The `performance.now()` at which to give up. */
  deadline: number;
  /** The process is ending, so its own earlier claims will never be used. */
  exiting: boolean;
}

/** Waits for the lock on `file`, and takes it from a holder that is dead or has stalled. */
export function* acquireLock(disk: Disk, file: string, { deadline, exiting }: LockOptions): Steps<Lock> {
  const folder = `${file}.lock`;
  const host = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
  const firstSeen = new Map<string, number>();

  function isStale(claim: string, own: string): boolean {
    const [claimHost, pid] = claim.split('.');
    if (claimHost === host && (Number(pid) === process.pid ? exiting : !isRunning(Number(pid)))) return true;
    // By the file system's clock alone. Watching the claim is the fallback for a clock that was set back.
    if (writtenAt(disk, join(folder, own)) - writtenAt(disk, join(folder, claim)) > STALE_MS) return true;
    const since = firstSeen.get(claim) ?? performance.now();
    firstSeen.set(claim, since);
    return performance.now() - since > STALE_MS;
  }

  for (let attempt = 0; performance.now() <= deadline || attempt === 0; attempt++) {
    const name = `${host}.${process.pid}.${randomUUID()}`;
    const lock = createClaim(disk, file, folder, name);
    if (lock) {
      try {
        const rivals = disk.readdirSync(folder).filter((claim) => claim !== name);
        const stale = rivals.filter((claim) => isStale(claim, name));
        for (const claim of stale) tolerate(['ENOENT'], () => disk.unlinkSync(join(folder, claim)));
        if (stale.length === rivals.length) return lock;
      } catch (error) {
        lock.release();
        throw error;
      }
      lock.release();
    }
    // Random, so that two writers who saw each other do not meet again.
    yield { sleepMs: 1 + Math.random() * Math.min(2 ** attempt, MAX_BACKOFF_MS) };
  }
  throw lockTimeout(file);
}

/** The error for a writer whose turn never came. */
export function lockTimeout(file: string): PreferencesError {
  return new PreferencesError(
    'TIMEOUT',
    `Other writers kept ${file} locked. Try again, or raise lockTimeoutMs.`,
  );
}

/** Nothing, when another writer has the folder out of reach at that moment. */
function createClaim(disk: Disk, file: string, folder: string, name: string): Lock | undefined {
  const path = join(folder, name);
  const owner = ownerToKeep(disk, file);
  tolerate(['EEXIST'], () => {
    disk.mkdirSync(folder, 0o700);
    if (owner) tolerate(['ENOENT', ...CANNOT_GIVE], () => disk.lchownSync(folder, owner.uid, owner.gid));
  });
  // The folder may be gone, or still be root's. Windows also refuses a file in one that is being deleted.
  const outOfReach = process.platform === 'win32' ? ['ENOENT', ...IN_USE] : ['ENOENT', 'EACCES'];
  const descriptor = tolerate(outOfReach, () => disk.openSync(path, 'wx', 0o600));
  if (descriptor === undefined) return undefined;
  let renamed = false;

  return {
    *replace(bytes) {
      if (owner) tolerate(CANNOT_GIVE, () => disk.fchownSync(descriptor, owner.uid, owner.gid));
      disk.writeFileSync(descriptor, bytes);
      yield { fsync: descriptor };
      try {
        yield* rename(disk, path, file);
        renamed = true;
      } catch (error) {
        if (!hasCode(error, 'ENOENT')) throw error;
      }
      return renamed;
    },
    release() {
      tidy(() => disk.closeSync(descriptor));
      if (!renamed) tidy(() => disk.unlinkSync(path));
      tidy(() => disk.rmdirSync(folder));
    },
  };
}

/** Whose file root is writing. A private file or lock that stayed root's would shut that user out. */
function ownerToKeep(disk: Disk, file: string): { uid: number; gid: number } | undefined {
  const stats = process.geteuid?.() === 0 ? disk.statSync(file, { throwIfNoEntry: false }) : undefined;
  return stats?.uid ? stats : undefined;
}

function writtenAt(disk: Disk, path: string): number {
  return disk.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Number.NaN;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !hasCode(error, 'ESRCH');
  }
}
