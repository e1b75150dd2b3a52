import { randomUUID } from 'node:crypto';
import {
  linkSync,
  readFileSync,
  readlinkSync,
  renameSync,
  statSync,
  unlinkSync,
  utimes,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { threadId } from 'node:worker_threads';
import { isScratchName } from '../scratch-name.ts';
import { attempt, hasCode, refusal } from './failures.ts';
import { isRunning, startOf } from './processes.ts';

const HEARTBEAT_MS = 5000;
/** A lock whose holder cannot be looked up is abandoned once it has gone this long without a heartbeat. */
const ABANDONED_AFTER_MS = 30_000;

/** Who holds a lock. */
interface Holder {
  /** The machine, and on Linux the container: the place where `pid` has a meaning. */
  host: string;
  pid: number;
  /** When the process started, where the system says, as pids are reused. */
  started: string | undefined;
  /** Set for a worker thread, which can be terminated while its process lives on. */
  thread?: number | undefined;
}

/** A lock that is held. */
export interface Lock {
  /** False once released, and when another process took this one for dead, as after a long sleep. */
  isHeld(): boolean;
  /** Ends the lock. A second call does nothing. */
  release(): void;
}

let self: Holder | undefined;

function thisProcess(): Holder {
  self ??= {
    host: `${hostname()} ${attempt(() => readlinkSync('/proc/self/ns/pid')) ?? ''}`,
    pid: process.pid,
    started: startOf(process.pid),
    thread: threadId || undefined,
  };
  return self;
}

/** Lock files that this process released and failed to delete, with their content. */
const leftBehind = new Map<string, string>();

function isAbandoned(path: string, content: string): boolean {
  if (leftBehind.get(path) === content) return true;
  const holder: Holder | undefined = attempt(() => JSON.parse(content));
  if (holder?.host === thisProcess().host && holder.pid > 0) {
    if (!isRunning(holder.pid)) return true;
    const started = startOf(holder.pid);
    if (started !== undefined && started !== holder.started) return true;
    if (started !== undefined && !holder.thread) return false;
  }
  const touchedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touchedAt > ABANDONED_AFTER_MS;
}

/** Whether it is a lock's content, or what a write in progress or a power cut leaves of one. */
function looksLikeLock(content: string): boolean {
  const holder: Partial<Holder> | null | undefined = attempt(() => JSON.parse(content));
  if (holder !== undefined) return typeof holder?.host === 'string' && typeof holder.pid === 'number';
  const [written = ''] = content.split('\0', 1);
  return written === '' ? !/[^\0]/.test(content) : '{"host":"'.startsWith(written.slice(0, 9));
}

function read(path: string): string | undefined {
  return attempt(() => readFileSync(path, 'utf8'));
}

function claim(path: string, content: string): boolean {
  try {
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (error) {
    if (!hasCode(error, ['EEXIST'])) {
      // On a full disk the file is created but stays empty, and would look like someone's lock.
      if (read(path) === '') unlinkSync(path);
      throw error;
    }
  }
  const theirs = read(path);
  if (theirs === undefined) return false;
  // Other lock libraries take the path of the file to protect, which here would be taken over and deleted.
  if (!looksLikeLock(theirs) && !isScratchName(basename(path)))
    throw refusal('EEXIST', path, 'is not a lock, and is left as it is. A lock needs a path of its own');
  if (!isAbandoned(path, theirs)) return false;

  // Several processes may find it abandoned at once. A second lock picks the one that replaces it.
  const heir = `${path}+`;
  if (!claim(heir, content)) return false;
  const isUnchanged = read(path) === theirs;
  if (isUnchanged) renameSync(heir, path);
  else unlinkSync(heir);
  return isUnchanged;
}

/** A lock file of this process. */
interface Claim {
  path: string;
  content: string;
  writtenAt: number;
}

const claims = new Set<Claim>();

/** A young lock cannot have been taken for abandoned, so it need not be read to be trusted. */
function isYoung({ writtenAt }: Claim): boolean {
  return Date.now() - writtenAt < HEARTBEAT_MS;
}

/**
 * Claims `path` as a second name for a lock beside it. With many small files, creating and deleting
 * a file for each lock can cost the file system more than the files themselves do.
 */
function claimByLink(path: string): Claim | undefined {
  for (const other of claims) {
    if (!isYoung(other) || dirname(other.path) !== dirname(path)) continue;
    return attempt(() => {
      linkSync(other.path, path);
      return { path, content: other.content, writtenAt: other.writtenAt };
    });
  }
  return undefined;
}

function claimByWriting(path: string): Claim | undefined {
  const content = JSON.stringify({ ...thisProcess(), id: randomUUID() });
  return claim(path, content) ? { path, content, writtenAt: Date.now() } : undefined;
}

/**
 * Takes the lock file at `path` for as long as it is needed, or returns undefined if a live process has it.
 * A dead one's is taken over. The folder must exist. A file with other content fails with `EEXIST`.
 */
export function tryLock(path: string): Lock | undefined {
  // The working folder may change while the lock is held.
  return lockAt(resolve(path));
}

function lockAt(path: string): Lock | undefined {
  const ours = claimByLink(path) ?? claimByWriting(path);
  if (!ours) return undefined;
  claims.add(ours);
  leftBehind.delete(path);
  const heartbeat = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  const isHeld = (): boolean => claims.has(ours) && (isYoung(ours) || read(path) === ours.content);
  return {
    isHeld,
    release() {
      try {
        if (isHeld()) unlinkSync(path);
      } catch {
        leftBehind.set(path, ours.content);
      }
      claims.delete(ours);
      clearInterval(heartbeat);
    },
  };
}
