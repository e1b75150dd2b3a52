import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import {
  followLinks,
  moveIntoPlaceSync,
  type UpdateOptions,
  updateFile,
  updateFileSync,
} from '@fileferry/disk/node';
import { PreferencesError, storageError } from '../errors.ts';
import type { ChangePlan, PreferenceChanges } from '../storage/port.ts';
import { FileImage } from './file-image.ts';

interface PreferencesFileOptions {
  path: string;
  maxBytes: number;
  lockTimeoutMs: number;
  /** Called when a write finds or leaves contents that its caller does not expect. */
  onSurprise(): void;
}

/** Reads one preferences file, and replaces it under its lock. */
export class PreferencesFile {
  readonly #options: PreferencesFileOptions;
  readonly #updating: UpdateOptions;
  #image: FileImage;
  /** What a write under way puts there. Finding it in the file is no news. */
  #coming: FileImage | undefined;

  constructor(options: PreferencesFileOptions) {
    this.#options = options;
    this.#updating = { timeoutMs: options.lockTimeoutMs, mode: 0o600 };
    this.#image = FileImage.parse(undefined, options.maxBytes);
  }

  /** Where the data really is. */
  locate(): string {
    return followLinks(this.#options.path);
  }

  /** What the file holds now. Reading needs no lock, because the file is only ever replaced whole. */
  read(): FileImage {
    try {
      return this.#read(this.locate());
    } catch (cause) {
      throw storageError(`read ${this.#options.path}`, cause);
    }
  }

  /** Whether the file differs from what was last read or written. One that cannot be read does. */
  hasChanged(): boolean {
    try {
      return !this.#recognise(this.#readBytes(this.locate()).bytes);
    } catch {
      return true;
    }
  }

  /** Applies a batch, or what a plan makes of the stored entries, durably. */
  async change(planned: PreferenceChanges | ChangePlan): Promise<void> {
    try {
      this.#finish(await updateFile(this.#options.path, (file) => this.#plan(file, planned), this.#updating));
    } catch (error) {
      // A write can fail after its rename, and its caller then does not know what the file holds.
      const coming = this.#coming;
      this.#coming = undefined;
      if (this.#image === coming || this.hasChanged()) this.#options.onSurprise();
      throw explained(error, this.#options.path);
    }
  }

  /** `change`, for a process that is ending. */
  changeBlocking(planned: ChangePlan): void {
    this.#finish(updateFileSync(this.#options.path, (file) => this.#plan(file, planned), this.#updating));
  }

  /** Moves the file out of the way if it is still damaged, and returns its new path. */
  async setAside(): Promise<string | undefined> {
    let keptAs: string | undefined;
    const moveIfDamaged = (file: string): undefined => {
      try {
        this.#read(file);
      } catch (error) {
        if (!isDamage(error)) throw error;
        keptAs = `${file}.damaged-${randomUUID().slice(0, 8)}`;
        moveIntoPlaceSync(exists(`${file}.bak`) ? `${file}.bak` : file, keptAs);
      }
    };
    this.#finish(await updateFile(this.#options.path, moveIfDamaged, this.#updating));
    return keptAs;
  }

  #plan(file: string, planned: PreferenceChanges | ChangePlan): Uint8Array | undefined {
    const { maxBytes, onSurprise } = this.#options;
    const known = this.#image;
    this.#coming = undefined;
    const current = this.#read(file);
    if (current !== known) onSurprise();
    const next = current.after(typeof planned === 'function' ? planned(current.entries) : planned);
    if (next === current || !next.bytes) return undefined;
    if (next.bytes.length > maxBytes) throw tooLarge(file, next.bytes.length, maxBytes);
    // Android's backup would go on winning over what is written next.
    if (exists(`${file}.bak`)) moveIntoPlaceSync(`${file}.bak`, file);
    this.#coming = next;
    return next.bytes;
  }

  #finish(hadTurn: boolean): void {
    if (!hadTurn) {
      const message = `Other writers kept ${this.#options.path} locked. Try again, or raise lockTimeoutMs.`;
      throw new PreferencesError('TIMEOUT', message);
    }
    this.#image = this.#coming ?? this.#image;
    this.#coming = undefined;
  }

  /** Whether these are the bytes of the known image, which our own write may just have become. */
  #recognise(bytes: Buffer | undefined): boolean {
    if (this.#coming?.matches(bytes)) this.#image = this.#coming;
    return this.#image.matches(bytes);
  }

  #read(file: string): FileImage {
    const { source, bytes } = this.#readBytes(file);
    if (this.#recognise(bytes)) return this.#image;
    try {
      this.#image = FileImage.parse(bytes, this.#options.maxBytes);
      return this.#image;
    } catch (cause) {
      if (!(cause instanceof PreferencesError)) throw cause;
      const message = `${source} is damaged. ${cause.message} It is kept as it is: repair it, or move it away.`;
      throw new PreferencesError(cause.code, message, { cause, key: cause.key });
    }
  }

  /** A backup means that Android stopped in mid-write, so it wins even over a file that looks whole. */
  #readBytes(file: string): { source: string; bytes: Buffer | undefined } {
    const { maxBytes } = this.#options;
    for (const source of [`${file}.bak`, file]) {
      const stats = statSync(source, { throwIfNoEntry: false });
      if (!stats) continue;
      if (!stats.isFile()) throw new PreferencesError('STORAGE_FAILED', `${source} is not a regular file.`);
      if (stats.size > maxBytes) throw tooLarge(source, stats.size, maxBytes);
      const bytes = readUnlessGone(source);
      if (bytes) return { source, bytes };
    }
    return { source: file, bytes: undefined };
  }
}

/** Whether an error says that the file cannot be understood. */
export function isDamage(error: unknown): error is PreferencesError {
  return error instanceof PreferencesError && error.code === 'DAMAGED';
}

/** Says what to do where a file cannot be replaced, which a program that writes in place would never notice. */
function explained(error: unknown, path: string): unknown {
  const { code = '', syscall, path: refused } = Object(error) as NodeJS.ErrnoException;
  const isMountPoint =
    syscall === 'rename' && (code === 'EXDEV' || (code === 'EBUSY' && process.platform !== 'win32'));
  const isFolderClosed =
    syscall === 'mkdir' && refused?.endsWith('.lock') && ['EACCES', 'EPERM', 'EROFS'].includes(code);
  if (!isMountPoint && !isFolderClosed) return error;
  const problem = isMountPoint
    ? 'it is a mount point, as when a container mounts the one file. Mount its folder instead'
    : 'its folder cannot be written to. Allow that, or move the file; in a container, mount the folder and not the one file';
  return new PreferencesError('STORAGE_FAILED', `${path} is saved by replacing it, but ${problem}.`, {
    cause: error,
  });
}

function exists(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false }) !== undefined;
}

function readUnlessGone(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

function tooLarge(file: string, size: number, maxBytes: number): PreferencesError {
  const message = `${file} takes ${size} bytes, over the limit of ${maxBytes}. Store less, or raise maxBytes.`;
  return new PreferencesError('TOO_LARGE', message);
}
