import type { ZipInput } from '@fileferry/archive';
import { createZip } from '@fileferry/archive/node';
import { uniqueFileName } from '@fileferry/paths';
import { pathToBytes } from '@fileferry/paths/node';
import { hasCode, isOutOfReach, ProviderError } from '../errors.ts';
import { type ByteCaller, encodeBytePath, hasBytes } from '../files/byte-uris.ts';
import { errnoOf } from '../files/fs-errors.ts';
import type { ContentInfo, FolderEntry } from '../provider.ts';
import { readChunks } from '../reading.ts';
import type { Context } from './context.ts';
import type { Visit } from './visit.ts';

/** Most other large files are compressed already, and deflating them would only slow the download. */
const COMPRESSIBLE = /^text\/|json|xml$|javascript/;

/** The entry that tells the visitor what the archive lacks. */
function noteAbout(unreadable: string[], topNames: Set<string>): ZipInput {
  const lines = [
    'These could not be read, and are not in this archive. Ask its sender for them.',
    ...unreadable,
  ];
  const text = lines.map((line) => `${line.replace(/\p{Cc}/gu, '?')}\r\n`).join('');
  return {
    name: uniqueFileName('LEFT OUT.txt', (name) => topNames.has(name)),
    data: new TextEncoder().encode(text),
  };
}

/** An entry's name, without what an unzipper would read as a folder or a drive. */
function zipNameOf({ displayName }: FolderEntry, siblings: Set<string>): string {
  // In Shift JIS, GBK and Big5, the backslash's byte also ends many letters.
  const unsafe = hasBytes(displayName) ? /(?<!\P{ASCII})\\|\\(?=\.+$)/gu : /\\|(?<=^[a-z]):$/gi;
  const plain = displayName.replace(unsafe, '_');
  if (plain === displayName) return plain;
  const name = uniqueFileName(plain, (candidate) => siblings.has(candidate));
  siblings.add(name);
  return name;
}

/** As `zip` does, a name that is not UTF-8 is stored as the bytes that it has. */
const named = (name: string): ZipInput =>
  hasBytes(name) ? { name, nameBytes: pathToBytes(name) } : { name };

/** Opens one file at a time, when the archive gets to it. */
async function* inputsOf(
  context: Context,
  { provider, caller: visitor }: Visit,
  top: ContentInfo,
): AsyncGenerator<ZipInput> {
  const caller: ByteCaller = { ...visitor, takesBytes: true };
  const entered = new Set<string>();
  const topNames = new Set<string>();
  const unreadable: string[] = [];

  /** What has gone since it was listed is passed over, and what cannot be opened is reported. */
  const leaveOut =
    (path: string) =>
    (cause: unknown): undefined => {
      if (isOutOfReach(cause)) return;
      if (!hasCode(cause, 'IO_FAILED', 'IN_USE')) throw cause;
      const errno = errnoOf(cause.cause);
      const message = `${JSON.stringify(path)} was left out of a ZIP, as it could not be read${errno ? ` (${errno})` : ''}.`;
      unreadable.push(path);
      context.emit({ type: 'error', error: new ProviderError('LEFT_OUT', message, { cause }) });
    };

  async function* walk(folderUri: string, path: string): AsyncGenerator<ZipInput> {
    entered.add(folderUri);
    const entries = (await provider.list?.(folderUri, caller).catch(leaveOut(path || './'))) ?? [];
    const siblings = new Set(entries.map(({ displayName }) => displayName));
    for (const entry of entries) {
      const name = path + zipNameOf(entry, siblings);
      if (path === '') topNames.add(name);
      const { mode } = entry;
      const modified = entry.modifiedAt === undefined ? undefined : new Date(entry.modifiedAt);
      const uri = `${folderUri}/${encodeBytePath(entry.displayName)}`;
      if (entry.kind === 'folder') {
        // Following a symlink only to a folder that is new keeps loops, and fans of links, finite.
        if (entry.uri !== uri && entered.has(entry.uri)) continue;
        yield { ...named(`${name}/`), modified, mode };
        yield* walk(entry.uri, `${name}/`);
        continue;
      }
      const file = await provider.openFile(uri, 'r', caller).catch(leaveOut(name));
      if (file === undefined) continue;
      try {
        const { size, type } = file.info;
        yield {
          ...named(name),
          modified,
          mode,
          size,
          level: COMPRESSIBLE.test(type) ? 3 : 0,
          data: readChunks(file),
        };
      } finally {
        await file.close();
      }
    }
  }

  yield* walk(top.uri, '');
  if (unreadable.length > 0) yield noteAbout(unreadable, topNames);
}

/** A folder and all below it as a ZIP, made while it is read. */
export async function* zipFolder(
  context: Context,
  visit: Visit,
  folder: ContentInfo,
): AsyncGenerator<Uint8Array> {
  yield* createZip(inputsOf(context, visit, folder));
}
