import { RepositoryError } from '../errors.ts';
import type { Change } from './store.ts';
import { release } from './waiting.ts';

/** Removes everything that a repository holds, and leaves it as if it had never pulled. */
export async function clearStore(change: Change, discardUnsent: boolean): Promise<void> {
  const { sql, id, table, state } = change;
  const unsent = await sql.get('SELECT count(*) AS count FROM fileferry_outbox WHERE repository = ?', [id]);
  if (unsent?.count && !discardUnsent) {
    const message = `${unsent.count} unsent write(s) would be lost. Sync first, or pass { discardUnsent: true }.`;
    throw new RepositoryError('UNSENT_WRITES', message);
  }
  await sql.run(`DELETE FROM ${table}`);
  for (const shared of ['outbox', 'shadows', 'aliases']) {
    await sql.run(`DELETE FROM fileferry_${shared} WHERE repository = ?`, [id]);
  }
  await release(change);
  Object.assign(state, { cursor: undefined, etag: undefined, pulledAt: undefined, hasAliases: undefined });
  state.clearedAt = state.revision;
}
