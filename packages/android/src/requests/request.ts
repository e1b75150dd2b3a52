import type { Intent } from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import type { ForeignIntent } from '../sharing/foreign-files.ts';

/** Options of every call that waits for another app's screen. */
export interface RequestOptions {
  /** Closes that screen. */
  signal?: AbortSignal;
  /** Comes back in `onRestoredResult`, to say what the request was for. Keep it short. */
  tag?: string;
}

/** What is needed to finish a request in another process. It is stored, so its fields are a format. */
export type RequestNote = { tag?: string } & (
  | { request: 'openDocuments' | 'createDocument' | 'openTree' | 'pickMedia'; limit?: number }
  | CaptureNote
);

/** Where a camera was told to write. */
export interface CaptureNote {
  request: 'capturePhoto' | 'captureVideo';
  path: string;
  uri: string;
}

/** How another app's screen ended. */
export interface Outcome extends ForeignIntent {
  /** False if the user backed out. */
  answered: boolean;
}

/** Starts an activity and waits for its result. */
export function request(
  channel: Channel,
  intent: Intent,
  note: RequestNote,
  options: RequestOptions,
): Promise<Outcome> {
  const { signal, tag } = options;
  return channel.call('activity.request', { intent, note: { ...note, tag } }, { signal });
}
