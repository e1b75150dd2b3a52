import { captureImageIntent, captureVideoIntent, readPickResult } from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import { hasCode } from '../errors.ts';
import { createFilesApi } from '../files/api.ts';
import { type ContentFile, detailsOf } from '../files/location.ts';
import { acceptedUri } from '../sharing/foreign-files.ts';
import { createGrantsApi } from '../sharing/grants.ts';
import { requirePermission } from '../system/permissions.ts';
import { type CaptureNote, type Outcome, type RequestOptions, request } from './request.ts';

/** A photo or video in the app's files. Move or delete it when done. */
export interface CapturedFile extends ContentFile {
  path: string;
}

/** The user's camera app. Each call resolves to undefined if they back out. */
export interface CaptureApi {
  capturePhoto(options?: RequestOptions): Promise<CapturedFile | undefined>;
  captureVideo(options?: RequestOptions): Promise<CapturedFile | undefined>;
}

/** The file that a camera app left, if any. The camera's access ends here, and an unused file is removed. */
export async function capturedFile(
  channel: Channel,
  { path, uri }: CaptureNote,
  outcome: Outcome,
): Promise<CapturedFile | undefined> {
  const files = createFilesApi(channel);
  await createGrantsApi(channel).revoke({ uri });
  if (outcome.answered) {
    // Some camera apps ignore the output that they were given, and answer with a file of their own.
    const own = readPickResult(outcome.intent).find((file) => file.uri !== uri);
    if (own && !(await files.stat(path)).size) await files.copy(acceptedUri(outcome, own.uri), path);
    const details = detailsOf(await files.stat(path));
    if (details.size) return { ...details, uri, path };
  }
  await files.delete(path);
  return undefined;
}

/** Capturing needs no permission, unless the app declares CAMERA: then Android insists that it is granted. */
async function allowCamera(channel: Channel, signal: AbortSignal | undefined): Promise<void> {
  try {
    await requirePermission(channel, 'camera', signal);
  } catch (error) {
    if (!hasCode(error, 'NOT_DECLARED')) throw error;
  }
}

/** The capture methods over a channel. */
export function createCaptureApi(channel: Channel): CaptureApi {
  async function capture(
    name: CaptureNote['request'],
    options: RequestOptions = {},
  ): Promise<CapturedFile | undefined> {
    const isPhoto = name === 'capturePhoto';
    await allowCamera(channel, options.signal);
    const path = await channel.call<string>('files.reserve', { extension: isPhoto ? '.jpg' : '.mp4' });
    try {
      const uri = await createGrantsApi(channel).getUriForFile(path);
      const note = { request: name, path, uri };
      const intent = isPhoto ? captureImageIntent(uri) : captureVideoIntent(uri);
      return await capturedFile(channel, note, await request(channel, intent, note, options));
    } catch (error) {
      // After CLOSED the camera is still open, and what it writes reaches onRestoredResult.
      if (!hasCode(error, 'CLOSED')) await createFilesApi(channel).delete(path);
      throw error;
    }
  }

  return {
    capturePhoto: (options) => capture('capturePhoto', options),
    captureVideo: (options) => capture('captureVideo', options),
  };
}
