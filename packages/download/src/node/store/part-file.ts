import { lstatSync } from 'node:fs';
import { rm, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { syncFolder } from '@fileferry/disk/node';
import { DownloadError } from '../../errors.ts';
import type { RestartReason } from '../../task.ts';
import { codeOf } from '../failures.ts';
import type { Scope } from '../scope.ts';
import type { Store } from '../transfer/ports.ts';
import { type Range, Ranges } from '../transfer/ranges.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import type { Chunks } from './chunks.ts';
import { Descriptor } from './descriptor.ts';
import { removeFile } from './files.ts';
import { isSameLink, type Owner } from './owner.ts';
import { currentBoot, type ResumeState, readState, writeState } from './resume-state.ts';
import { type WriteEvents, WriteQueue } from './write-queue.ts';

const CHECKPOINT_MS = 500;
/** A smaller file is usually whole before its state could be saved, so it waits for the first checkpoint. */
const SMALL_FILE_BYTES = 64 * 1024;

/** What a partial file needs to know. */
export interface PartFileOptions extends WriteEvents {
  path: string;
  owner: Owner;
  /** Whether bytes will only ever be appended. */
  isSequential: boolean;
  /** Called before the bytes held are dropped, so that whoever is reading them can stop. */
  beforeRestart(): Promise<void>;
  /** Called when bytes are on their way, so that reading them can start. */
  onWrite(): void;
}

/** The working files that go with a partial file. */
export function companionsOf(path: string): Record<'state' | 'lock' | 'output' | 'folder', string> {
  return { state: `${path}.json`, lock: `${path}.lock`, output: `${path}.out`, folder: `${path}.dir` };
}

/** Deletes whatever a killed process was making from the partial file. */
async function removeScraps(path: string): Promise<void> {
  const { state, output, folder } = companionsOf(path);
  for (const scrap of [`${state}.tmp`, output, folder]) await rm(scrap, { recursive: true, force: true });
}

/** Deletes a partial file and all that goes with it. The caller holds its lock. */
export async function removePartFile(path: string): Promise<void> {
  await removeFile(companionsOf(path).state);
  await removeFile(path);
  await removeScraps(path);
}

function createUnlessTaken(path: string): Descriptor | undefined {
  try {
    return new Descriptor(path, 'wx+');
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    return undefined;
  }
}

/** What can be trusted of a partial file that is `length` bytes long. */
function survivingRanges({ ranges, boot }: ResumeState, length: number): Range[] {
  if (boot !== undefined && boot === currentBoot()) return [[0, length]];
  return ranges.map(([start, end]) => [start, Math.min(end, length)]);
}

/** The bytes of a download as they were sent, on disk, with the state that lets another run continue them. */
export class PartFile implements Store {
  readonly seekable = true;
  file: RemoteFile | undefined;
  held = new Ranges();
  /** Set when an earlier run left something that could not be used. */
  lostTo: RestartReason | undefined;
  readonly #options: PartFileOptions;
  readonly #handle: Descriptor;
  /** Whose the bytes are. It is the caller's own unless they were found under another link. */
  #owner: Owner;
  #queue: WriteQueue;
  #timer: NodeJS.Timeout | undefined;
  #checkpoint: Promise<void> | undefined;
  #savedRanges: readonly Range[] | undefined;

  private constructor(handle: Descriptor, options: PartFileOptions) {
    this.#handle = handle;
    this.#options = options;
    this.#owner = options.owner;
    this.#queue = new WriteQueue(handle, [], options);
  }

  /** Opens the partial file, with whatever an earlier run left in it. The caller holds its lock. */
  static async open(options: PartFileOptions): Promise<PartFile> {
    const { path } = options;
    const state = await readState(companionsOf(path).state);
    if (typeof state === 'object' && lstatSync(path, { throwIfNoEntry: false })?.isFile()) {
      return new PartFile(new Descriptor(path, 'r+'), options).#recover(state);
    }
    // Always a new file: one left by a kill may be a second name for a download that was already published.
    let handle = state ? undefined : createUnlessTaken(path);
    let lostTo: RestartReason | undefined = state && 'damaged';
    if (!handle) {
      if (!state && lstatSync(path).size > 0) lostTo = 'unproven';
      await removePartFile(path);
      handle = new Descriptor(path, 'wx+');
    }
    const part = new PartFile(handle, options);
    part.lostTo = lostTo;
    return part;
  }

  get isForeign(): boolean {
    return this.#owner !== this.#options.owner;
  }

  /** Whether a later run could continue from here. */
  get isResumable(): boolean {
    return this.file !== undefined && (this.file.validator ?? this.#owner.checksum) !== undefined;
  }

  async begin(file: RemoteFile): Promise<void> {
    if (this.file) {
      await this.#options.beforeRestart();
      await this.seal();
      // The old state must be gone for good before new bytes take the place of those it describes.
      await this.forgetState();
      await syncFolder(dirname(this.#options.path));
      await this.#handle.truncate(0);
    }
    this.#owner = this.#options.owner;
    this.#load(file, []);
    if ((file.size ?? Number.POSITIVE_INFINITY) > SMALL_FILE_BYTES) await this.#start();
  }

  async revise(file: RemoteFile): Promise<void> {
    await this.#stopCheckpoints();
    this.#owner = this.#options.owner;
    this.file = file;
    await this.#start();
  }

  write(position: number, chunk: Buffer): Promise<void> | undefined {
    this.held.add(position, position + chunk.length);
    this.#options.onWrite();
    this.#timer ??= setTimeout(() => this.#checkpointInBackground(), CHECKPOINT_MS).unref();
    return this.#queue.write(position, chunk);
  }

  /** Reads the file from its start as it fills in, until it is sealed or begun again. */
  follow(scope: Scope): Chunks {
    return this.#queue.follow(scope);
  }

  /** Finishes all writing. */
  async seal(): Promise<void> {
    await this.#stopCheckpoints();
    await this.#queue.end();
  }

  /** Puts the bytes written so far beyond the reach of a power cut. */
  flush(): Promise<void> {
    return this.#handle.flush();
  }

  /** Deletes the saved state, so that nothing claims these bytes any more. */
  async forgetState(): Promise<void> {
    if (this.#savedRanges) await removeFile(companionsOf(this.#options.path).state);
    this.#savedRanges = undefined;
  }

  close(): void {
    this.#handle.close();
  }

  /** Closes after a failure. With `keep`, what can be resumed stays on disk; anything else is deleted. */
  async abandon(keep: boolean): Promise<void> {
    await this.seal().catch(() => {});
    const isKept = keep && this.isResumable && this.#queue.written.size > 0;
    // On a full disk this fails, and the state saved earlier still holds.
    if (isKept) await this.#save(undefined).catch(() => {});
    this.close();
    await (isKept ? removeScraps(this.#options.path) : removePartFile(this.#options.path));
  }

  async #recover(state: ResumeState): Promise<this> {
    try {
      await removeScraps(this.#options.path);
      const length = this.#handle.size();
      if (length > (state.file.size ?? length)) this.lostTo = 'damaged';
      this.#load(state.file, this.lostTo ? [] : survivingRanges(state, length));
      const { identity, link, checksum } = state;
      if (!isSameLink(state, this.#owner)) this.#owner = { identity, link, checksum };
      this.#savedRanges = state.ranges;
      await this.#handle.truncate(this.held.list.at(-1)?.[1] ?? 0);
      if (!this.isForeign) await this.#start();
      return this;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  #load(file: RemoteFile, ranges: Range[]): void {
    this.file = file;
    this.held = new Ranges(ranges);
    this.#queue = new WriteQueue(this.#handle, ranges, this.#options);
  }

  /** Makes sure that the rest will fit, and saves the state before any more is written. */
  async #start(): Promise<void> {
    const folder = dirname(this.#options.path);
    const needed = (this.file?.size ?? 0) - this.held.size;
    const disk = await statfs(folder).catch(() => undefined);
    // Some network and FUSE file systems report no blocks at all.
    if (disk && disk.blocks > 0 && needed > disk.bavail * disk.bsize) {
      const free = disk.bavail * disk.bsize;
      const message = `The download needs ${needed} more bytes and ${folder} has ${free}. Free some space and try again.`;
      throw new DownloadError('DISK_FULL', message);
    }
    await this.#saveWhileWriting();
  }

  async #stopCheckpoints(): Promise<void> {
    await this.#checkpoint;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #checkpointInBackground(): void {
    this.#checkpoint = this.#saveWhileWriting()
      .catch(this.#options.fail)
      .finally(() => {
        // Bytes that arrived meanwhile need a checkpoint too, even if no more follow.
        const isBehind = this.isResumable && new Ranges(this.#savedRanges).size < this.held.size;
        if (isBehind) this.#timer?.refresh();
        else this.#timer = undefined;
      });
  }

  #saveWhileWriting(): Promise<void> {
    const isAppendOnly = this.#options.isSequential && this.held.prefix === this.held.size;
    return this.#save(isAppendOnly ? currentBoot() : undefined);
  }

  async #save(boot: string | undefined): Promise<void> {
    const { file } = this;
    const ranges = this.#queue.written.list;
    // Data first: the state must never name bytes that a power cut could still lose.
    if (ranges.length > 0) await this.flush();
    if (!file || !this.isResumable) return;
    await writeState(companionsOf(this.#options.path).state, { ...this.#owner, file, ranges, boot });
    this.#savedRanges = ranges;
  }
}
