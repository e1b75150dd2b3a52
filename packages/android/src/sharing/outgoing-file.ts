import type { IntentFile } from '@fileferry/intents';
import { safeFileName } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import { AndroidError, checkingArguments } from '../errors.ts';
import { createFilesApi } from '../files/api.ts';
import { createContentApi } from '../files/content.ts';
import type { Location, Target } from '../files/location.ts';
import type { Bytes } from '../files/pieces.ts';
import { createGrantsApi } from './grants.ts';

/** Text or bytes that another app gets as a file of this name. It is kept in the cache for a week. */
interface GeneratedFile {
  name: string;
  data: string | Bytes;
  type?: string;
}

/** A file for another app. `name` renames a local file in the receiver's eyes; `type` overrides the detected one. */
export type OutgoingFile = Location | { file: Location; name?: string; type?: string } | GeneratedFile;

async function save(channel: Channel, { name, data, type }: GeneratedFile): Promise<OutgoingFile> {
  const path = checkingArguments(() => safeFileName(name));
  const to: Target = { folder: await channel.call<string>('files.outbox'), path };
  const { writeText, writeBytes } = createContentApi(channel);
  const { location } = await (typeof data === 'string' ? writeText(to, data) : writeBytes(to, data));
  return { file: location, type };
}

/** The file's URI and type. A missing file fails here, where it can be reported, and not in the other app. */
export async function toIntentFile(channel: Channel, outgoing: OutgoingFile): Promise<IntentFile> {
  const given = outgoing && typeof outgoing === 'object' ? outgoing : { file: outgoing };
  if ('data' in given) return toIntentFile(channel, await save(channel, given));
  const { file, name, type } = given;
  const uri = await createGrantsApi(channel).getUriForFile(file, { displayName: name });
  const { stat } = createFilesApi(channel);
  const details = await stat(file);
  if (details.kind === 'folder') {
    throw new AndroidError('NOT_A_FILE', `${file} is a folder. Pass the files in it, or a ZIP of it.`);
  }
  // For a file without an extension, the provider's answer takes the display name into account.
  return { uri, type: type ?? details.type ?? (await stat(uri)).type };
}

/** The same for one file or many, one at a time: each call takes a native thread, and a share may hold hundreds. */
export async function toIntentFiles(
  channel: Channel,
  files: OutgoingFile | readonly OutgoingFile[],
): Promise<IntentFile[]> {
  const resolved: IntentFile[] = [];
  for (const file of [files].flat()) resolved.push(await toIntentFile(channel, file));
  return resolved;
}
