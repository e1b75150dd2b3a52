import type { Channel } from '../channel.ts';
import { hasCode } from '../errors.ts';
import type { ContentFile } from '../files/location.ts';
import { openMailbox, type SubscribeOptions } from '../mailbox.ts';
import { type CapturedFile, capturedFile } from './capture.ts';
import { pickedDocuments } from './documents.ts';
import type { Outcome, RequestNote } from './request.ts';

/** What a call would have resolved to, had the app lived to see it. */
export type RestoredResult = { id: string; tag?: string } & (
  | { request: 'capturePhoto' | 'captureVideo'; file: CapturedFile }
  | { request: 'openDocuments' | 'createDocument' | 'openTree' | 'pickMedia'; files: ContentFile[] }
);

/** Android often ends an app while a camera or a picker is on screen. */
export interface RestoredApi {
  /**
   * Calls `handler` once for each result whose call did not survive, until the returned function is called.
   * Requests that the user backed out of are left out. If the handler throws, the result comes again at the next launch.
   */
  onRestoredResult(handler: (result: RestoredResult) => unknown, options?: SubscribeOptions): () => void;
}

type Message = Outcome & { note: RequestNote };

/** The restoring methods over a channel. */
export function createRestoredApi(channel: Channel): RestoredApi {
  const mailbox = openMailbox<Message>(channel, 'results');

  async function read(id: string, { note, ...outcome }: Message): Promise<RestoredResult | undefined> {
    if ('path' in note) {
      const file = await capturedFile(channel, note, outcome);
      return file && { id, tag: note.tag, request: note.request, file };
    }
    const files = await pickedDocuments(channel, outcome, note.limit);
    return files.length > 0 ? { id, tag: note.tag, request: note.request, files } : undefined;
  }

  return {
    onRestoredResult(handle, { onError = console.error } = {}) {
      // A file that was refused or is gone will be so at every launch, so it is reported once and dropped.
      const dropIfHopeless = (error: unknown): undefined => {
        if (!hasCode(error, 'DENIED', 'NOT_FOUND')) throw error;
        onError(error);
      };
      return mailbox.subscribe({
        read: (id, message) => read(id, message).catch(dropIfHopeless),
        handle,
        onError,
      });
    },
  };
}
