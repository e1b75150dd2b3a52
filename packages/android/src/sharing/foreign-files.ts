import type { IntentFile, LooseIntent } from '@fileferry/intents';
import { encodePath } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';
import { createFilesApi } from '../files/api.ts';
import { type ContentFile, detailsOf } from '../files/location.ts';

/** An intent that another app wrote, as `ForeignIntent.java` passes it on. */
export interface ForeignIntent {
  intent: LooseIntent;
  /** The URIs that are safe to read, each with the location to read it from. */
  accepted: Record<string, string>;
}

/** The URI to read a foreign file by. Throws `DENIED` unless the core accepted it. */
export function acceptedUri({ accepted }: ForeignIntent, uri: string): string {
  const location = accepted[uri];
  if (typeof location === 'string')
    return location.startsWith('/') ? `file://${encodePath(location)}` : location;
  throw new AndroidError(
    'DENIED',
    `Refused ${JSON.stringify(uri)}: another app may pass only its own content or a file in shared storage.`,
  );
}

/** A foreign file with what its provider says about it, or else what the intent claims. */
export async function describeForeign(
  channel: Channel,
  foreign: ForeignIntent,
  file: IntentFile,
): Promise<ContentFile> {
  const uri = acceptedUri(foreign, file.uri);
  return { ...file, uri, ...detailsOf(await createFilesApi(channel).stat(uri)) };
}
