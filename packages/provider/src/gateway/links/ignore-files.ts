import { join, parse, sep } from 'node:path';
import { hasCode, ProviderError } from '../../errors.ts';
import { type ByteCaller, decodeBytePath, encodeBytePath, hasBytes } from '../../files/byte-uris.ts';
import { createFileProvider } from '../../files/file-provider.ts';
import type { Caller, ContentProvider } from '../../provider.ts';
import { readExactly } from '../../reading.ts';

const MAX_IGNORE_FILE_BYTES = 1024 * 1024;

/** The folder of a link, with its path on the disk if it has one. */
interface Folder {
  provider: ContentProvider;
  top: string;
  realPath: string | undefined;
}

interface IgnoreFile {
  bytes: Uint8Array;
  /** Where it really is, from the link's folder. Undefined when that is outside. */
  realName: string | undefined;
}

async function readBelow(
  provider: ContentProvider,
  top: string,
  uri: string,
  caller: ByteCaller,
): Promise<IgnoreFile> {
  const file = await provider.openFile(uri, 'r', caller);
  try {
    const { size, uri: real } = file.info;
    if (size > MAX_IGNORE_FILE_BYTES) {
      throw new ProviderError('TOO_LARGE', `${uri} is over ${MAX_IGNORE_FILE_BYTES} bytes. Shorten it.`);
    }
    const bytes = new Uint8Array(size);
    await readExactly(file, bytes, 0);
    const isInside = real.startsWith(`${top}/`);
    return { bytes, realName: isInside ? decodeBytePath(real.slice(top.length + 1)) : undefined };
  } finally {
    await file.close();
  }
}

/** Reads an ignore file that lies outside a link's folder, where neither the link nor its provider need reach. */
function readOutside(realPath: string, path: string): Promise<IgnoreFile> {
  const { root } = parse(realPath);
  const disk = createFileProvider({ authority: 'disk', roots: [{ name: 'root', dir: root }] });
  const uriOf = (file: string): string =>
    `content://disk/root/${encodeBytePath(file.slice(root.length).split(sep).join('/'))}`;
  const file = join(realPath, path);
  const gateway = { who: 'gateway', mayReach: async () => true, takesBytes: hasBytes(file) };
  return readBelow(disk, uriOf(realPath), uriOf(file), gateway);
}

/** Reads the ignore file at a path from a link's folder, wherever that leads. */
export function readIgnoreFile(
  { provider, top, realPath }: Folder,
  path: string,
  caller: Caller,
): Promise<IgnoreFile> {
  if (realPath !== undefined && path.startsWith('../')) return readOutside(realPath, path);
  const asker = { ...caller, takesBytes: hasBytes(path) };
  return readBelow(provider, top, `${top}/${encodeBytePath(path)}`, asker).catch((error) => {
    // A symlink leads out, as one at `.git` or `info/exclude` does with some repository and dotfile managers.
    if (realPath === undefined || !hasCode(error, 'DENIED', 'OUTSIDE_ROOT')) throw error;
    return readOutside(realPath, path);
  });
}
