import type { IntentFile } from '@fileferry/intents';
import { safeFileName, uniqueFileName } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';
import { createFilesApi } from '../files/api.ts';
import type { ContentFile } from '../files/location.ts';
import { describeForeign, type ForeignIntent } from './foreign-files.ts';

/** A file from another app. */
export interface ReceivedFile extends ContentFile {
  /** The app's own copy, with `copyToInbox`. Move or delete it when done. */
  path?: string;
}

/** The files of one intent. One bad file does not spoil the others. */
export interface ReceivedFiles {
  files: ReceivedFile[];
  /** Those that were refused, or could not be read or copied. */
  failures: { uri: string; error: AndroidError }[];
}

/** A folder of one message's own, so that no copy can land on another file, or on its own source. */
export interface Inbox {
  id: string;
  /** Copies made for an earlier delivery, by the URI as sent. Their grants may have ended since. */
  copies: Record<string, ReceivedFile>;
}

/** Describes each file and, given an inbox, copies it there and adds it to `inbox.copies`. */
export async function receiveFiles(
  channel: Channel,
  foreign: ForeignIntent,
  sent: IntentFile[],
  inbox: Inbox | undefined,
): Promise<ReceivedFiles> {
  const local = createFilesApi(channel);
  const received: ReceivedFiles = { files: [], failures: [] };

  async function copyInto({ id, copies }: Inbox, file: IntentFile): Promise<ReceivedFile> {
    const earlier = Object.hasOwn(copies, file.uri) ? copies[file.uri] : undefined;
    if (earlier) return earlier;
    const source = await describeForeign(channel, foreign, file);
    const folder = `${(await local.getFolders()).files}/inbox/${id}`;
    const taken = new Set(Object.values(copies).map(({ path }) => path));
    const name = uniqueFileName(safeFileName(source.name ?? ''), (each) => taken.has(`${folder}/${each}`));
    const { location, bytes } = await local.copy(source.uri, `${folder}/${name}`);
    const copy = { ...source, size: bytes, path: location };
    copies[file.uri] = copy;
    return copy;
  }

  for (const file of sent) {
    try {
      received.files.push(await (inbox ? copyInto(inbox, file) : describeForeign(channel, foreign, file)));
    } catch (error) {
      if (!(error instanceof AndroidError) || error.code === 'CLOSED') throw error;
      received.failures.push({ uri: file.uri, error });
    }
  }
  return received;
}
