import type { ZipInput } from '@fileferry/archive';
import { createZip } from '@fileferry/archive/node';
import { encodeSegment, uniqueFileName } from '@fileferry/paths';
import { isOutOfReach } from '../errors.ts';
import type { ContentInfo, FolderEntry } from '../provider.ts';
import { readChunks } from '../reading.ts';
import type { Visit } from './context.ts';

/** Most other large files are compressed already, and deflating them would only slow the download. */
const COMPRESSIBLE = /^text\/|json|xml$|javascript/;

/** What was removed or put out of reach since its folder was listed is left out. Any other fault ends the ZIP. */
function unlessGone(error: unknown): undefined {
  if (!isOutOfReach(error)) throw error;
}

/** An entry's name, without what an unzipper would read as a folder or a drive. */
function zipNameOf({ displayName }: FolderEntry, siblings: Set<string>): string {
  const plain = displayName.replace(/\\|(?<=^[a-z]):$/gi, '_');
  if (plain === displayName) return plain;
  const name = uniqueFileName(plain, (candidate) => siblings.has(candidate));
  siblings.add(name);
  return name;
}

/** Opens one file at a time, when the archive gets to it. */
async function* inputsOf({ provider, caller }: Visit, top: ContentInfo): AsyncGenerator<ZipInput> {
  const entered = new Set<string>();

  async function* walk(folderUri: string, path: string): AsyncGenerator<ZipInput> {
    entered.add(folderUri);
    const entries = (await provider.list?.(folderUri, caller).catch(unlessGone)) ?? [];
    const siblings = new Set(entries.map(({ displayName }) => displayName));
    for (const entry of entries) {
      const name = path + zipNameOf(entry, siblings);
      const modified = entry.modifiedAt === undefined ? undefined : new Date(entry.modifiedAt);
      const uri = `${folderUri}/${encodeSegment(entry.displayName)}`;
      if (entry.kind === 'folder') {
        // Following a symlink only to a folder that is new keeps loops, and fans of links, finite.
        if (entry.uri !== uri && entered.has(entry.uri)) continue;
        yield { name: `${name}/`, modified };
        yield* walk(entry.uri, `${name}/`);
        continue;
      }
      const file = await provider.openFile(uri, 'r', caller).catch(unlessGone);
      if (file === undefined) continue;
      try {
        const { size, type } = file.info;
        yield { name, modified, size, level: COMPRESSIBLE.test(type) ? 3 : 0, data: readChunks(file) };
      } finally {
        await file.close();
      }
    }
  }

  yield* walk(top.uri, '');
}

/** A folder and all below it as a ZIP, made while it is read. */
export async function* zipFolder(visit: Visit, folder: ContentInfo): AsyncGenerator<Uint8Array> {
  yield* createZip(inputsOf(visit, folder));
}
