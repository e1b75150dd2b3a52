import type { Codec } from '../codec.ts';
import { messageOf, RepositoryError } from '../errors.ts';
import { type Key, storedKey } from '../key.ts';
import type { Page } from '../store/pages.ts';

function refuse(problem: string, cause?: unknown): never {
  throw new RepositoryError('BAD_RESPONSE', `The server's reply ${problem}`, { cause });
}

function deletedKeys(deleted: unknown): Key[] {
  if (!Array.isArray(deleted)) refuse('has a `deleted` that is not a list of keys.');
  try {
    return deleted.map(storedKey);
  } catch (cause) {
    return refuse(`deletes something that is not a key. ${messageOf(cause)}`, cause);
  }
}

/**
 * Checks what a pull returned, before anything is stored. `sentCursor` is the cursor it was given, and
 * `earlier` the first pages of a snapshot, which this one extends.
 */
export async function readReply(
  reply: unknown,
  { codec, sentCursor, earlier }: { codec: Codec; sentCursor: unknown; earlier: Page | undefined },
): Promise<Page> {
  const { items, deleted, cursor, more, etag, total, unchanged, ...flags } = (reply ?? {}) as Record<
    string,
    unknown
  >;
  if (unchanged === true && !earlier) {
    return { snapshot: false, rows: [], deleted: [], cursor: sentCursor, etag: undefined, more: false };
  }
  if (!Array.isArray(items)) refuse('has no list of `items`.');
  const next = cursor ?? undefined;
  if (more && next === undefined) refuse('promises more but gives no cursor.');
  const isPlainList = sentCursor === undefined && next === undefined && deleted === undefined;
  const snapshot = earlier !== undefined || Boolean(flags.snapshot ?? isPlainList);
  if (!snapshot && !codec.keyOf) refuse('is a page of changes, which needs the `key` option.');

  const page: Page = earlier ?? { snapshot, rows: [], deleted: [], cursor, etag: undefined, more: false };
  for (const row of await codec.encodeWire(items, page.rows.length)) page.rows.push(row);
  // A key that an earlier page of a snapshot deleted may have come back on this one.
  if (page.deleted.length > 0) {
    const returned = new Set(page.rows.slice(page.rows.length - items.length).map((row) => row.key));
    page.deleted = page.deleted.filter((key) => !returned.has(key));
  }
  return {
    ...page,
    deleted: page.deleted.concat(deletedKeys(deleted ?? [])),
    cursor: snapshot ? next : (next ?? sentCursor),
    etag: typeof etag === 'string' ? etag : undefined,
    more: Boolean(more),
    total: typeof total !== 'number' ? undefined : earlier ? earlier.total : total,
  };
}

/** Refuses a snapshot that lacks items, as when a row was deleted between two pages and the rest moved up. */
export function checkTotal({ snapshot, rows, total }: Page): void {
  if (!snapshot || total === undefined) return;
  const { size } = new Set(rows.map((row) => row.key));
  if (size >= total) return;
  refuse(
    `has ${size} of ${total} items. The list changed while it was read, or its order is not stable. Try again.`,
  );
}
