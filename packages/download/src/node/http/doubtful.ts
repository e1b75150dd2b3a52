import { statSync } from 'node:fs';
import type { Settings } from '../settings.ts';
import { type Chunks, peek } from '../store/chunks.ts';
import type { Reply } from '../transfer/ports.ts';
import type { FinalResponse } from './redirects.ts';
import { statusError, toReply } from './reply.ts';
import { header } from './response.ts';

const SHOWN_TYPE = /^(text\/(plain|html)|[^;]*[/+](json|xml))\s*(;|$)/i;

/** "Created" and "Accepted" may come with the file, or with a note that it is being made. */
export function isDoubtful({ status }: FinalResponse): boolean {
  return status === 201 || status === 202;
}

/** Whether it says when or where to ask again, or is text that a browser would show and not save. */
function isNote({ headers }: FinalResponse): boolean {
  if (header(headers, 'retry-after') !== undefined) return true;
  if (/^attachment\b/i.test(header(headers, 'content-disposition') ?? '')) return false;
  return header(headers, 'location') !== undefined || SHOWN_TYPE.test(header(headers, 'content-type') ?? '');
}

function wouldReplaceUnchecked({ target, checksums }: Settings): boolean {
  const stats = target === undefined ? undefined : statSync(target, { throwIfNoEntry: false });
  return checksums.length === 0 && stats !== undefined && stats.isFile() && stats.size > 0;
}

/** Takes such a reply for the file, unless it is a note or empty, or something could be lost to it. */
export async function acceptDoubtful(
  response: FinalResponse,
  settings: Settings,
  hasEarlierBytes: boolean,
): Promise<Reply> {
  if (isNote(response)) throw statusError(response, 'It sent a note, not the file. Try again later.');
  if (hasEarlierBytes || wouldReplaceUnchecked(settings)) {
    throw statusError(
      response,
      'That may be a note and not the file, so it replaces nothing. Try again later, or save it under a new name.',
    );
  }
  const reply = toReply(response, false);
  const { head, chunks } = await peek(reply.body[Symbol.asyncIterator]() as Chunks, 1);
  if (head.length === 0) throw statusError(response, 'It sent no content. The file may not be ready yet.');
  return { ...reply, body: chunks };
}
