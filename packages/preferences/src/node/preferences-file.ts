import { randomUUID } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { PreferencesError, storageError } from '../errors.ts';
import type { ChangePlan, PreferenceChanges } from '../storage/port.ts';
import { type Disk, hasCode, tolerate } from './disk.ts';
import { rename, syncAncestors, syncFolder } from './durable.ts';
import { FileImage } from './file-image.ts';
import { acquireLock, type Lock, lockTimeout } from './lock.ts';
import type { Steps } from './steps.ts';

interface PreferencesFileOptions {
  disk: Disk;
  path: string;
  maxBytes: number;
  lockTimeoutMs: number;
  /** Called when a write finds or leaves contents that its caller does not expect. */
  onSurprise(): void;
}

/** Reads one preferences file, and replaces it under its lock. */
export class PreferencesFile {
  readonly #options: PreferencesFileOptions;
  #image: FileImage;

  constructor(options: PreferencesFileOptions) {
    this.#options = options;
    this.#image = FileImage.parse(undefined, options.maxBytes);
  }

  /** Where the data really is. A rename must not replace a symbolic link, even one whose target is to come. */
  locate(path: string = this.#options.path): string {
    const { disk } = this.#options;
    const real = tolerate(['ENOENT'], () => disk.realpathSync.native(path));
    if (real !== undefined) return real;
    const link = tolerate(['ENOENT', 'EINVAL'], () => disk.readlinkSync(path));
    return link === undefined ? path : this.locate(resolve(dirname(path), link));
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
      return !this.#image.matches(this.#readBytes(this.locate()).bytes);
    } catch {
      return true;
    }
  }

  /** Applies a batch, or what a plan makes of the stored entries, durably. */
  *change(planned: PreferenceChanges | ChangePlan, exiting = false): Steps {
    const before = this.#image;
    try {
      yield* this.#locked(exiting, (file, lock) => this.#replace(file, lock, planned));
    } catch (error) {
      // A write can fail after its rename, and its caller then does not know what the file holds.
      if (this.#image !== before) this.#options.onSurprise();
      throw error;
    }
  }

  /** Moves the file out of the way if it is still damaged, and returns its new path. */
  *setAside(): Steps<string | undefined> {
    const { disk } = this.#options;
    let keptAs: string | undefined;
    const read = (file: string): FileImage => this.#read(file);
    yield* this.#locked(false, function* (file) {
      try {
        read(file);
      } catch (error) {
        if (!hasCode(error, 'DAMAGED')) throw error;
        keptAs = `${file}.damaged-${randomUUID().slice(0, 8)}`;
        yield* rename(disk, exists(disk, `${file}.bak`) ? `${file}.bak` : file, keptAs);
      }
      return true;
    });
    return keptAs;
  }

  /** Repeats `work` until it says that it kept the lock, then makes what it did durable. */
  *#locked(exiting: boolean, work: (file: string, lock: Lock) => Steps<boolean>): Steps {
    const { disk, lockTimeoutMs } = this.#options;
    const deadline = performance.now() + lockTimeoutMs;
    const file = this.locate();
    const folder = dirname(file);
    if (!exists(disk, file)) {
      disk.mkdirSync(folder, { recursive: true, mode: 0o700 });
      yield* syncAncestors(disk, folder);
    }
    for (;;) {
      const lock = yield* acquireLock(disk, file, { deadline, exiting });
      try {
        if (yield* work(file, lock)) break;
      } finally {
        lock.release();
      }
      if (performance.now() > deadline) throw lockTimeout(file);
    }
    // Also when nothing was written: whoever wrote these bytes may not have come this far.
    yield* syncFolder(disk, folder);
  }

  *#replace(file: string, lock: Lock, planned: PreferenceChanges | ChangePlan): Steps<boolean> {
    const { disk, maxBytes, onSurprise } = this.#options;
    const known = this.#image;
    const current = this.#read(file);
    if (current !== known) onSurprise();
    const next = current.after(typeof planned === 'function' ? planned(current.entries) : planned);
    if (next === current || !next.bytes) return true;
    if (next.bytes.length > maxBytes) throw tooLarge(file, next.bytes.length, maxBytes);
    // Android's backup would go on winning over what is written next.
    if (exists(disk, `${file}.bak`)) {
      yield* rename(disk, `${file}.bak`, file);
      yield* syncFolder(disk, dirname(file));
    }
    if (!(yield* lock.replace(next.bytes))) return false;
    this.#image = next;
    return true;
  }

  #read(file: string): FileImage {
    const { source, bytes } = this.#readBytes(file);
    if (this.#image.matches(bytes)) return this.#image;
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
    const { disk, maxBytes } = this.#options;
    for (const source of [`${file}.bak`, file]) {
      const stats = disk.statSync(source, { throwIfNoEntry: false });
      if (!stats) continue;
      if (!stats.isFile()) throw new PreferencesError('STORAGE_FAILED', `${source} is not a regular file.`);
      if (stats.size > maxBytes) throw tooLarge(source, stats.size, maxBytes);
      const bytes = tolerate(['ENOENT'], () => disk.readFileSync(source));
      if (bytes) return { source, bytes };
    }
    return { source: file, bytes: undefined };
  }
}

function exists(disk: Disk, path: string): boolean {
  return disk.statSync(path, { throwIfNoEntry: false }) !== undefined;
}

function tooLarge(file: string, size: number, maxBytes: number): PreferencesError {
  const message = `${file} takes ${size} bytes, over the limit of ${maxBytes}. Store less, or raise maxBytes.`;
  return new PreferencesError('TOO_LARGE', message);
}
