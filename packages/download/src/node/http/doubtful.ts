import { statSync } from 'node:fs';
import type { Settings } from '../settings.ts';
import { type Chunks, peek } from '../store/chunks.ts';
import type { Reply } from '../transfer/ports.ts';
import type { FinalResponse } from './redirects.ts';
import { statusError, toReply } from './reply.ts';

/** "Created" and "Accepted" may come with the file, or with a note that it is being made. */
export function isDoubtful({ status }: FinalResponse): boolean {
  return status === 201 || status === 202;
}

function wouldReplaceUnchecked({ target, checksums }: Settings): boolean {
  const stats = target === undefined ? undefined : statSync(target, { throwIfNoEntry: false });
  return checksums.length === 0 && stats !== undefined && stats.isFile() && stats.size > 0;
}

/** Takes such a reply for the file, as curl and browsers do, unless it is empty or something could be lost to it. */
export async function acceptDoubtful(
  response: FinalResponse,
  settings: Settings,
  hasEarlierBytes: boolean,
): Promise<Reply> {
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
