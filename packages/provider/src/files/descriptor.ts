import { close, closeSync, readSync, write } from 'node:fs';
import { promisify } from 'node:util';
import { notBytes, ProviderError } from '../errors.ts';
import type { ContentInfo, OpenFile } from '../provider.ts';
import { failFor } from './fs-errors.ts';
import { createLargeRead } from './large-read.ts';

/** For a file up to this size, the trip through the thread pool costs several times more than the read. */
const SMALL_FILE_BYTES = 64 * 1024;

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

  const read = isSmall
    ? (buffer: Uint8Array, position: number): number => readSync(fd, buffer, 0, buffer.length, position)
    : createLargeRead(fd);

  return {
    info,
    read: (buffer, position) => inOrder(() => read(buffer, position)),
    write: (bytes, position) => inOrder(() => writeAll(fd, bytes, position)),
    close() {
      closing ??= inOrder(() => (isSmall ? closeSync(fd) : promisify(close)(fd)));
      return closing;
    },
  };
}
