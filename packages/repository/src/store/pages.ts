import type { Codec, Encoded } from '../codec.ts';
import { shownItem } from '../item-json.ts';
import type { Key } from '../key.ts';
import { dropTakenAliases } from './aliases.ts';
import { selectByKeys } from './batches.ts';
import { attemptedEntries } from './entries.ts';
import { withIndexesDeferred } from './indexes.ts';
import { deleteItems, UNPLACED, writeItems } from './items.ts';
import { dropSpentShadows, hasShadows, readShadows, type Shadow, saveShadows } from './shadows.ts';
import type { Change } from './store.ts';

/** A checked reply: a whole snapshot, or one page of changes. */
export interface Page {
  snapshot: boolean;
  rows: Encoded[];
  deleted: Key[];
  cursor: unknown;
  etag: string | undefined;
  more: boolean;
  /** How many items the server says that the snapshot has. */
  total?: number;
}

type VersionOf = Codec['versionOf'];

/** A snapshot keeps the server's order, unless pages of changes will follow, which have none. */
function positionIn(page: Page, index: number): number {
  return page.snapshot && page.cursor === undefined ? index - page.rows.length : UNPLACED;
}

function isOutdated(row: Encoded, known: Pick<Shadow, 'data' | 'tombstone'>, versionOf: VersionOf): boolean {
  if (!versionOf) return false;
  if (known.data !== null) return versionOf(row.item) < versionOf(shownItem(known.data));
  return known.tombstone !== null && versionOf(row.item) <= known.tombstone;
}

/** The page's rows, with the stored item in place of any that is older. */
async function newestRows({ sql, table }: Change, { rows }: Page, versionOf: VersionOf): Promise<Encoded[]> {
  if (!versionOf) return rows;
  const query = `SELECT key, data FROM ${table} WHERE key IN`;
  const found = await selectByKeys<{ key: Key; data: string }>(
    sql,
    query,
    [],
    rows.map((row) => row.key),
  );
  const stored = new Map(found.map(({ key, data }) => [key, data]));
  return rows.map((row) => {
    const data = stored.get(row.key);
    if (data === undefined || data === row.data || !isOutdated(row, { data, tombstone: null }, versionOf))
      return row;
    return { key: row.key, data, item: shownItem(data) };
  });
}

/** The shadows that the page speaks of, brought up to date; `overtaken` if a push has since said otherwise. */
async function updatedShadows(
  change: Change,
  page: Page,
  pulledFrom: number,
  versionOf: VersionOf,
): Promise<{ shadows: Shadow[]; overtaken: boolean }> {
  let overtaken = false;
  if (!(await hasShadows(change))) return { shadows: [], overtaken };
  const indexes = new Map(page.rows.map((row, index) => [row.key, index]));
  for (const key of page.deleted) indexes.set(key, -1);
  const known = await readShadows(change, page.snapshot ? undefined : [...indexes.keys()]);
  const shadows = known.map((shadow) => {
    const index = indexes.get(shadow.key) ?? -1;
    const row = page.rows[index];
    const data = row?.data ?? null;
    const placed = { ...shadow, position: row ? positionIn(page, index) : UNPLACED };
    if (shadow.settledAt > pulledFrom) {
      overtaken ||= data !== shadow.data;
      return placed;
    }
    return row && isOutdated(row, shadow, versionOf) ? placed : { ...placed, data, tombstone: null };
  });
  return { shadows, overtaken };
}

/**
 * While a write's fate is unknown, news of its key may be from before or after it. The write will win when
 * it is acknowledged, so the cursor must then come back here to learn which it was. A new item may come
 * under any key, as the server may choose one.
 */
async function noteRewind(change: Change, page: Page, shadows: readonly Shadow[]): Promise<void> {
  if (!page.snapshot && page.rows.length + page.deleted.length === 0) return;
  const rewind = JSON.stringify({ cursor: change.state.cursor });
  for (const entry of await attemptedEntries(change)) {
    const isNews = entry.base === null || shadows.some(({ key }) => key === entry.key);
    if (!isNews || entry.rewind !== null) continue;
    await change.sql.run('UPDATE fileferry_outbox SET rewind = ? WHERE seq = ?', [rewind, entry.seq]);
  }
}

/**
 * Stores a page, requested at revision `pulledFrom`, together with its cursor and under any local writes.
 * Returns false, changing nothing, when it came too late and has to be requested again.
 */
export async function storePage(
  change: Change,
  page: Page,
  pulledFrom: number,
  versionOf: VersionOf,
): Promise<boolean> {
  const { state } = change;
  if (state.pullRevision > pulledFrom) return false;
  const { shadows, overtaken } = await updatedShadows(change, page, pulledFrom, versionOf);
  if (page.cursor !== undefined) {
    // The next snapshot repeats what we pass over now, but a cursor would move on for good.
    if (overtaken) return false;
    await noteRewind(change, page, shadows);
  }

  const rows = await newestRows(change, page, versionOf);
  if (page.snapshot) await change.sql.run(`DELETE FROM ${change.table}`);
  await withIndexesDeferred(change, rows.length, () =>
    writeItems(change, rows, (_, index) => positionIn(page, index)),
  );
  await deleteItems(change, page.deleted);
  await saveShadows(change, shadows);
  await dropSpentShadows(change, pulledFrom);
  if (rows.length > 0) await dropTakenAliases(change);

  if (page.snapshot) state.etag = overtaken ? undefined : page.etag;
  else if (page.rows.length + page.deleted.length > 0) state.etag = undefined;
  state.cursor = page.cursor;
  state.pullRevision = state.revision;
  return true;
}
