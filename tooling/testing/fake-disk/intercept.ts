import fs from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

/** One call of `node:fs`, in whichever form it was made: `renameSync` and `promises.rename` are both `rename`. */
export interface FileCall {
  name: string;
  args: unknown[];
}

interface Hooks {
  before(call: FileCall): void;
  synced(descriptor: number): () => void;
}

interface Interception {
  /** Runs `work` with its file calls neither seen nor failed. */
  unwatched<Result>(work: () => Result): Result;
  openDescriptors(): number;
  stop(): void;
}

type Call = (this: unknown, ...args: unknown[]) => unknown;
type Form = 'sync' | 'callback' | 'promise';

const NAMES =
  `open close read write writev readFile writeFile appendFile fsync fdatasync ftruncate rename link symlink
  unlink rm rmdir mkdir readdir readlink stat lstat fstat statfs chmod fchmod chown fchown utimes futimes`.split(
    /\s+/,
  );

/** The methods of a `FileHandle`, with the calls that they stand for. */
const METHODS = {
  sync: 'fsync',
  datasync: 'fdatasync',
  write: 'write',
  writev: 'writev',
  writeFile: 'writeFile',
};

/** Puts `hooks` in front of every file call that this process makes below `root`, until it is stopped. */
export function interceptFileCalls(root: string, hooks: Hooks): Interception {
  const { readdirSync, readlinkSync } = fs;
  const originals = new Map<object, Record<string, unknown>>();
  let isNested = false;
  let isStopped = false;

  function unwatched<Result>(work: () => Result): Result {
    const was = isNested;
    isNested = true;
    try {
      return work();
    } finally {
      isNested = was;
    }
  }

  function isBelowRoot(subject: unknown): boolean {
    const path = typeof subject === 'number' ? `/proc/self/fd/${subject}` : String(subject);
    const descriptor = /^\/proc\/self\/fd\/\d+/.exec(path)?.[0];
    try {
      return `${descriptor ? readlinkSync(descriptor) : path}/`.startsWith(`${root}/`);
    } catch {
      return false;
    }
  }

  function watched(real: Call, name: string, form: Form, isMethod: boolean): Call {
    return function (...args) {
      const subject = isMethod ? (this as FileHandle).fd : args[name === 'symlink' ? 1 : 0];
      if (isStopped || !isBelowRoot(subject)) return real.apply(this, args);
      const done = args.at(-1) as (error: unknown, ...results: unknown[]) => void;
      try {
        if (!isNested) unwatched(() => hooks.before({ name, args: isMethod ? [subject, ...args] : args }));
      } catch (error) {
        // Closing frees the descriptor even when it reports an error.
        if (name === 'close') unwatched(() => fs.closeSync(subject as number));
        if (form === 'sync') throw error;
        return form === 'promise' ? Promise.reject(error) : void setImmediate(done, error);
      }
      const record = /^f(data)?sync$/.test(name)
        ? unwatched(() => hooks.synced(subject as number))
        : () => {};
      if (form === 'callback') {
        const recordFirst: typeof done = (error, ...results) => {
          if (!error) record();
          done(error, ...results);
        };
        return unwatched(() => real.apply(this, [...args.slice(0, -1), recordFirst]));
      }
      const finish = (result: unknown): unknown => {
        record();
        if (name === 'open' && form === 'promise') watchHandles(result as FileHandle);
        return result;
      };
      const result = unwatched(() => real.apply(this, args));
      return form === 'sync' ? finish(result) : (result as Promise<unknown>).then(finish);
    };
  }

  function patch(owner: object, key: string, name: string, form: Form, isMethod = false): void {
    const real = Reflect.get(owner, key);
    if (!real) return;
    originals.set(owner, { ...originals.get(owner), [key]: real });
    // With the original's own properties, which `util.promisify` reads.
    const properties = Object.getOwnPropertyDescriptors(real);
    Reflect.set(owner, key, Object.defineProperties(watched(real, name, form, isMethod), properties));
  }

  function watchHandles(handle: FileHandle): void {
    const prototype = Object.getPrototypeOf(handle);
    if (isStopped || originals.has(prototype)) return;
    for (const [method, name] of Object.entries(METHODS)) patch(prototype, method, name, 'promise', true);
  }

  for (const name of NAMES) {
    patch(fs, `${name}Sync`, name, 'sync');
    patch(fs, name, name, 'callback');
    patch(fs.promises, name, name, 'promise');
  }
  syncBuiltinESMExports();

  return {
    unwatched,
    openDescriptors: () => readdirSync('/proc/self/fd').map(Number).filter(isBelowRoot).length,
    stop() {
      isStopped = true;
      for (const [owner, calls] of originals) Object.assign(owner, calls);
      syncBuiltinESMExports();
    },
  };
}
