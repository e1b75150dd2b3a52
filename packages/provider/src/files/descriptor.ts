import { close, closeSync, read, readSync, write } from 'node:fs';
import { promisify } from 'node:util';
import { notBytes, ProviderError } from '../errors.ts';
import type { ContentInfo, OpenFile } from '../provider.ts';
import { failFor } from './fs-errors.ts';

/** For a file up to this size, the trip through the thread pool costs several times more than the read. */
const SMALL_FILE_BYTES = 64 * 1024;

/** On the function, so that a provider which wraps a file and brings its own `read` does not inherit it. */
const LARGE_FILE_READ = Symbol('large file read');

/** Whether reading `file` is the kernel copying a large file straight into the given buffer. */
export function isLargeLocalFile(file: OpenFile): boolean {
  return LARGE_FILE_READ in file.read;
}

async function writeAll(fd: number, bytes: Uint8Array, position: number | undefined): Promise<void> {
  if (!(bytes instanceof Uint8Array)) throw notBytes();
  for (let done = 0; done < bytes.length; ) {
    const at = position === undefined ? null : position + done;
    done += (await promisify(write)(fd, bytes, done, bytes.length - done, at)).bytesWritten;
  }
}

/** Takes over a descriptor. Calls run in order, and none after the close, when its number may be another file's. */
export function toOpenFile(fd: number, info: ContentInfo, isReadOnly: boolean): OpenFile {
  const isSmall = isReadOnly && info.size <= SMALL_FILE_BYTES;
  let latest: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;

  function inOrder<T>(call: () => T | Promise<T>): Promise<T> {
    if (closing)
      return Promise.reject(new ProviderError('IO_FAILED', `${info.uri} is closed. Open it again.`));
    const result = latest.then(call, call).catch(failFor(info.uri));
    latest = result;
    return result;
  }

  const readSmall: OpenFile['read'] = (buffer, position) =>
    inOrder(() => readSync(fd, buffer, 0, buffer.length, position));
  const readLarge: OpenFile['read'] = (buffer, position) =>
    inOrder(async () => (await promisify(read)(fd, buffer, 0, buffer.length, position)).bytesRead);

  return {
    info,
    read: isSmall ? readSmall : Object.assign(readLarge, { [LARGE_FILE_READ]: true }),
    write: (bytes, position) => inOrder(() => writeAll(fd, bytes, position)),
    close() {
      closing ??= inOrder(() => (isSmall ? closeSync(fd) : promisify(close)(fd)));
      return closing;
    },
  };
}
