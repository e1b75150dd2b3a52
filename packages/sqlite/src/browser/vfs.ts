// SQLite's own OPFS back ends need either cross-origin isolation, or the connection closed before another tab
// can open the file, which loses its pragmas and temporary tables. Under this one the connection stays while the
// files come and go. SQLite notices another tab's commit or crash as it does another process's: by the
// database's change counter and by a journal that is not empty.
import type { Sqlite3Static } from '@sqlite.org/sqlite-wasm';
import type { AccessHandle, FileKind } from './shared-files.ts';

const LOCATION = { vfs: 'fileferry', filename: 'database' };
const KINDS = new Map<string | null, FileKind>([
  [LOCATION.filename, 'database'],
  [`${LOCATION.filename}-journal`, 'journal'],
]);

/** Teaches SQLite to keep one database in these files, and gives the names under which to open it. */
export function installVfs(
  { capi, wasm, vfs }: Sqlite3Static,
  handleOf: (kind: FileKind) => AccessHandle,
): typeof LOCATION {
  type Result =
    | typeof capi.SQLITE_OK
    | typeof capi.SQLITE_FULL
    | typeof capi.SQLITE_IOERR
    | typeof capi.SQLITE_IOERR_SHORT_READ;
  const opened = new Map<number, FileKind>();
  const kindNamed = (name: number): FileKind | undefined => KINDS.get(wasm.cstrToJs(name));
  const bytesAt = (pointer: number, length: number): Uint8Array =>
    wasm.heap8u().subarray(pointer, pointer + length);

  /** An exception must not unwind through SQLite, which has to roll back. */
  function attempt(kind: FileKind | undefined, use: (handle: AccessHandle) => unknown): Result {
    try {
      const outcome = kind && use(handleOf(kind));
      return typeof outcome === 'number' ? (outcome as Result) : capi.SQLITE_OK;
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? capi.SQLITE_FULL : capi.SQLITE_IOERR;
    }
  }

  const io = new capi.sqlite3_io_methods();
  const struct = new capi.sqlite3_vfs();
  const builtin = new capi.sqlite3_vfs(capi.sqlite3_vfs_find(null));
  const from = builtin as unknown as Record<string, number>;
  Object.assign(io, { $iVersion: 1 });
  Object.assign(struct, {
    $iVersion: 2,
    $szOsFile: from.$szOsFile,
    $mxPathname: from.$mxPathname,
    $xRandomness: from.$xRandomness,
    $xSleep: from.$xSleep,
    $xCurrentTime: from.$xCurrentTime,
    $xCurrentTimeInt64: from.$xCurrentTimeInt64,
  });

  vfs.installVfs({
    io: {
      struct: io,
      methods: {
        xRead: (file, pointer, length, offset) =>
          attempt(opened.get(file), (handle) => {
            const bytes = bytesAt(pointer, length);
            const read = handle.read(bytes, { at: Number(offset) });
            bytes.fill(0, read);
            return read < length ? capi.SQLITE_IOERR_SHORT_READ : capi.SQLITE_OK;
          }),
        xWrite: (file, pointer, length, offset) =>
          attempt(opened.get(file), (handle) =>
            handle.write(bytesAt(pointer, length), { at: Number(offset) }) === length
              ? capi.SQLITE_OK
              : capi.SQLITE_FULL,
          ),
        xTruncate: (file, size) => attempt(opened.get(file), (handle) => handle.truncate(Number(size))),
        xSync: (file) => attempt(opened.get(file), (handle) => handle.flush()),
        xFileSize: (file, out) =>
          attempt(opened.get(file), (handle) => wasm.poke64(out, BigInt(handle.getSize()))),
        xClose(file) {
          opened.delete(file);
          return capi.SQLITE_OK;
        },
        // Having the files open is the lock.
        xLock: () => capi.SQLITE_OK,
        xUnlock: () => capi.SQLITE_OK,
        xCheckReservedLock(_file, out) {
          wasm.poke32(out, 0);
          return capi.SQLITE_OK;
        },
        xFileControl: () => capi.SQLITE_NOTFOUND,
        xSectorSize: () => 4096 as Result,
        xDeviceCharacteristics: () => 0,
      },
    },
    vfs: {
      struct,
      name: LOCATION.vfs,
      methods: {
        xOpen(_vfs, name, file, flags, outFlags) {
          const kind = kindNamed(name);
          // A file begins with the pointer to its methods.
          wasm.pokePtr(file, kind ? io.pointer : 0);
          if (!kind) return capi.SQLITE_CANTOPEN;
          opened.set(file, kind);
          if (outFlags) wasm.poke32(outFlags, flags);
          return capi.SQLITE_OK;
        },
        // Creating and removing a file is asynchronous, so an empty one stands for one that is absent.
        xDelete: (_vfs, name) =>
          attempt(kindNamed(name), (handle) => {
            handle.truncate(0);
            handle.flush();
          }),
        xAccess(_vfs, name, _flags, out) {
          wasm.poke32(out, 0);
          return attempt(kindNamed(name), (handle) => wasm.poke32(out, Number(handle.getSize() > 0)));
        },
        xFullPathname: (_vfs, name, size, out) =>
          wasm.cstrncpy(out, name, size) < size ? capi.SQLITE_OK : capi.SQLITE_CANTOPEN,
        xGetLastError: () => capi.SQLITE_OK,
      },
    },
  });
  return LOCATION;
}
