import type { RestartReason } from '../../task.ts';
import type { Reply, Store } from './ports.ts';
import { compareFiles, haveOneShape, type RemoteFile } from './remote-file.ts';

/** Whether a reply's bytes may follow those held: `proven` now, left to the `checksum`, or not, and why. */
export type Verdict = 'proven' | 'checksum' | RestartReason;

/** Judges `reply` as the continuation of `known` from `position` on. */
export function judgeJoin(
  known: RemoteFile,
  reply: Reply,
  position: number,
  store: Pick<Store, 'seekable' | 'isForeign' | 'held'>,
  hasChecksum: boolean,
): Verdict {
  if (!haveOneShape(known, reply.file)) return 'changed';
  const likeness = store.isForeign ? 'unproven' : compareFiles(known, reply.file);
  // A file starts afresh from a whole reply, unless nothing of it is missing. A stream skips what it has had.
  const isWhole = reply.start === 0 && position > 0;
  const isUsable = isWhole
    ? !store.seekable || store.held.size === known.size
    : (reply.start ?? Number.POSITIVE_INFINITY) <= position &&
      ((known.size ?? reply.file.size) !== undefined || reply.end === undefined);
  if (!isUsable) return likeness === 'changed' ? likeness : 'no-ranges';
  if (likeness === 'same') return 'proven';
  return hasChecksum ? 'checksum' : likeness;
}

/** What to send in `If-Range`. RFC 9110 allows a date only when there is no ETag, not even a weak one. */
export function conditionFor({ etag, validator }: RemoteFile): string | undefined {
  return etag === undefined || etag === validator ? validator : undefined;
}
