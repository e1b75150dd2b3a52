import { closeSync, openSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { followLinks, type Lock, makeFolder, saveFileSync, scratchPath, tryLock } from '@fileferry/disk/node';
import { DownloadError } from '../../errors.ts';
import { writeError } from '../failures.ts';
import { decodeText, unlessMissing } from '../store/files.ts';
import { HEADER, type Line, replay, type StoredItem } from './journal-format.ts';

/** The file is rewritten once it has this many lines more than twice the number of items. */
const SLACK_LINES = 1000;
const SCRUB_DELAY_MS = 200;

/**
 * A queue's file, with one line of JSON for each change. Appending is cheap enough to do before a call
 * returns, so a killed process loses nothing.
 */
export class Journal {
  readonly #path: string;
  readonly #lock: Lock;
  readonly #items: Map<string, StoredItem>;
  /** Undefined after a failed write, which may have left half a line. */
  #fd: number | undefined;
  #lines = 0;
  /** Set while earlier lines hold the URL of a removed item, which may have a token in it. */
  #scrubbing: NodeJS.Timeout | undefined;

  private constructor(path: string, lock: Lock, items: Map<string, StoredItem>) {
    this.#path = path;
    this.#lock = lock;
    this.#items = items;
    this.#rewrite();
  }

  /** Opens or creates the file, for this process alone. */
  static async open(path: string): Promise<Journal> {
    let lock: Lock | undefined;
    try {
      await makeFolder(dirname(path));
      lock = tryLock(`${path}.lock`);
      if (!lock)
        throw new DownloadError('DESTINATION_BUSY', `The queue ${path} is already open. Close it first.`);
      const bytes = await unlessMissing(readFile(path));
      return new Journal(path, lock, replay(path, bytes ? decodeText(bytes) : ''));
    } catch (error) {
      lock?.release();
      throw writeError(error, path);
    }
  }

  get items(): StoredItem[] {
    return [...this.#items.values()];
  }

  /** Stores an item. If that throws, the change is still written with the next one, or on `close`. */
  put(item: StoredItem): void {
    this.#items.set(item.id, item);
    this.#append(item);
  }

  delete(id: string): void {
    this.#scrubSoon();
    this.#items.delete(id);
    this.#append({ id, removed: true });
  }

  close(): void {
    try {
      this.#rewrite();
    } catch (error) {
      throw writeError(error, this.#path);
    } finally {
      this.#closeFile();
      this.#lock.release();
    }
  }

  #append(line: Line): void {
    try {
      if (this.#fd === undefined || ++this.#lines > 2 * this.#items.size + SLACK_LINES) this.#rewrite();
      else writeFileSync(this.#fd, `${JSON.stringify(line)}\n`);
    } catch (error) {
      this.#closeFile();
      throw writeError(error, this.#path);
    }
  }

  /** A longer list waits longer, so that rewriting it stays a small share of the work. */
  #scrubSoon(): void {
    this.#scrubbing ??= setTimeout(
      () => {
        try {
          this.#rewrite();
        } catch {
          // The next write tries again, and `close` reports a failure that lasts.
        }
      },
      SCRUB_DELAY_MS + this.#items.size / 10,
    );
  }

  #rewrite(): void {
    clearTimeout(this.#scrubbing);
    this.#scrubbing = undefined;
    this.#closeFile();
    const file = followLinks(this.#path);
    const lines = [HEADER, ...this.#items.values()].map((line) => `${JSON.stringify(line)}\n`);
    saveFileSync(file, lines.join(''), {
      mode: 0o600,
      draft: scratchPath(dirname(file), `queue ${basename(file)}`),
    });
    this.#fd = openSync(this.#path, 'a');
    this.#lines = lines.length;
  }

  #closeFile(): void {
    if (this.#fd !== undefined) closeSync(this.#fd);
    this.#fd = undefined;
  }
}
