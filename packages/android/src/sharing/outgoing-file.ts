import type { IntentFile } from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';
import { createFilesApi } from '../files/api.ts';
import { FOLDER_TYPE, type Location } from '../files/location.ts';
import { createGrantsApi } from './grants.ts';

/** A file for another app. `name` renames a local file in the receiver's eyes; `type` overrides the detected one. */
export type OutgoingFile = Location | { file: Location; name?: string; type?: string };

/** The file's URI and type. A missing file fails here, where it can be reported, and not in the other app. */
export async function toIntentFile(channel: Channel, outgoing: OutgoingFile): Promise<IntentFile> {
  const { file, name, type } = outgoing && typeof outgoing === 'object' ? outgoing : { file: outgoing };
  const uri = await createGrantsApi(channel).getUriForFile(file, { displayName: name });
  const { stat } = createFilesApi(channel);
  const details = await stat(file);
  if (details.type === FOLDER_TYPE) {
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
