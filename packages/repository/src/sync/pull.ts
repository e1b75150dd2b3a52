import { clearedError, RepositoryError } from '../errors.ts';
import { type Page, storePage } from '../store/pages.ts';
import type { State } from '../store/store.ts';
import { checkTotal, readReply } from './reply.ts';
import { honourRetryAfter, request, type SyncContext } from './request.ts';

/** Fetches one page of changes, or all the pages of a snapshot. `visited` holds the cursors sent so far. */
async function fetchPage(
  context: SyncContext,
  state: State,
  visited: Set<string>,
  signal: AbortSignal,
): Promise<Page> {
  let page: Page | undefined;
  do {
    const { cursor, etag } = page ? { cursor: page.cursor, etag: undefined } : state;
    visited.add(JSON.stringify([cursor]));
    const reply = await request(context, signal, (signal) => context.remote.pull({ cursor, etag, signal }));
    const earlier = page;
    page = await readReply(reply, { codec: context.codec, sentCursor: cursor, earlier });
    // A snapshot starts from the beginning, so it may pass the same cursors again.
    if (page.snapshot && !earlier) visited.clear();
    if (page.more && visited.has(JSON.stringify([page.cursor]))) {
      throw new RepositoryError(
        'BAD_RESPONSE',
        "The server's reply promises more but repeats an earlier cursor.",
      );
    }
  } while (page.snapshot && page.more);
  checkTotal(page);
  return page;
}

/** Pulls until the server has nothing more. */
export async function pull(context: SyncContext, signal: AbortSignal): Promise<void> {
  const { store, codec, timing } = context;
  const visited = new Set<string>();
  let ownRevision: number | undefined;
  const { clearedAt } = await store.readState();
  await honourRetryAfter(context, signal);
  for (;;) {
    const before = await store.readState();
    // Someone else moved the cursor, or our page was not stored: meeting a cursor again is then no loop.
    if (before.pullRevision !== ownRevision) visited.clear();
    const page = await fetchPage(context, before, visited, signal);
    ownRevision = await store.step(async (change) => {
      // The page may be from the last user's account, and so may any that we asked for instead.
      if (change.state.clearedAt !== clearedAt) throw clearedError();
      if (!(await storePage(change, page, before.revision, codec.versionOf))) return undefined;
      if (!page.more) change.state.pulledAt = timing.now();
      return change.state.revision;
    });
    if (ownRevision !== undefined && !page.more) return;
  }
}
