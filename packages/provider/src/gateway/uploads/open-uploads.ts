/** A tus upload, as it is stored with its link. How far it has come is the size of its part file. */
export interface OpenUpload {
  id: string;
  /** What follows the link's URI in the file's: a slash and an encoded path, or nothing for a file's link. */
  path: string;
  length: number;
  /** The `Upload-Metadata` header, which has to be given back. */
  metadata: string;
  /** Whether a taken name gets a number, instead of being replaced. */
  keepsBoth: boolean;
  /** The conditional headers of the request that made it. */
  conditions: Record<string, string>;
  touchedAt: number;
  /** Goes up with each request that brings bytes, which tells the one before it to stop. */
  turn: number;
  /** Whether it has spent its use. It is then answered for, and may be stored, on a link with none left. */
  isPaid?: boolean;
  /** Like `path`, once it is stored. The record stays for a client that missed the last reply. */
  storedAt?: string;
}

/** How long after its last request an upload can be taken up again. */
export const UPLOAD_LIFE_MS = 24 * 60 * 60 * 1000;
/** After this pause an upload has to make way for a new one, if there is no other room. */
export const EVICTABLE_AFTER_MS = 15 * 60 * 1000;
const MAX_UNFINISHED = 100;
const MAX_UNFINISHED_PER_USE = 4;
const MAX_STORED = 32;
/** Half of what the notes of a grant may hold. */
const MAX_JSON_LENGTH = 32 * 1024;

/** Those of the uploads that have not expired. */
export function currentUploads(uploads: OpenUpload[] | undefined, now: number): OpenUpload[] {
  return uploads?.filter(({ touchedAt }) => now - touchedAt < UPLOAD_LIFE_MS) ?? [];
}

/** The uploads of a link with `added` among them, or undefined when the others leave it no room. */
export function withUpload(
  uploads: OpenUpload[] | undefined,
  added: OpenUpload,
  usesLeft = Number.POSITIVE_INFINITY,
): OpenUpload[] | undefined {
  const now = added.touchedAt;
  const oldestFirst = currentUploads(uploads, now).sort((a, b) => a.touchedAt - b.touchedAt);
  const stored = oldestFirst.filter(({ storedAt }) => storedAt !== undefined).slice(-MAX_STORED);
  const unfinished = [...oldestFirst.filter(({ storedAt }) => storedAt === undefined), added];
  const maxCount = Math.min(MAX_UNFINISHED, MAX_UNFINISHED_PER_USE * usesLeft);
  for (;;) {
    const all = [...stored, ...unfinished];
    const isTooLong = JSON.stringify(all).length > MAX_JSON_LENGTH;
    if (!isTooLong && unfinished.length <= maxCount) return all;
    if (isTooLong && stored.shift()) continue;
    if (now - (unfinished.shift()?.touchedAt ?? now) < EVICTABLE_AFTER_MS) return undefined;
  }
}
