import type { SqlDatabase } from '@fileferry/sqlite';
import type { LinkUse } from '../../core/state.ts';

/** What the hub remembers of links, beyond the grants that they are. */
export interface Ledger {
  /** The gateway stores only a token's hash. The hub keeps the token, to show a link again later. */
  keepToken(linkId: string, token: string): Promise<void>;
  /** The tokens by link. */
  tokens(): Promise<Map<string, string>>;
  forgetTokens(linkIds: string[]): Promise<void>;
  recordUse(use: Omit<LinkUse, 'id' | 'at'>): Promise<void>;
  /** Newest first. */
  uses(): Promise<LinkUse[]>;
}

const MAX_USES_KEPT = 100;

/** The ledger in the hub's database. */
export function createLedger(db: SqlDatabase): Ledger {
  return {
    async keepToken(linkId, token) {
      await db.run('INSERT INTO hub_link_tokens VALUES (?, ?)', [linkId, token]);
    },
    async tokens() {
      const rows = await db.all<{ link_id: string; token: string }>('SELECT * FROM hub_link_tokens');
      return new Map(rows.map((row) => [row.link_id, row.token]));
    },
    async forgetTokens(linkIds) {
      for (const id of linkIds) await db.run('DELETE FROM hub_link_tokens WHERE link_id = ?', [id]);
    },
    recordUse: ({ linkId, direction, name, bytes, whole }) =>
      db.transaction(async (tx) => {
        const values = [linkId, direction, name, bytes, Number(whole), Date.now()];
        await tx.run('INSERT INTO hub_link_uses VALUES (NULL, ?, ?, ?, ?, ?, ?)', values);
        await tx.run('DELETE FROM hub_link_uses WHERE id <= last_insert_rowid() - ?', [MAX_USES_KEPT]);
      }),
    async uses() {
      const rows = await db.all<Omit<LinkUse, 'whole'> & { whole: number }>(
        'SELECT id, link_id AS linkId, direction, name, bytes, whole, at FROM hub_link_uses ORDER BY id DESC',
      );
      return rows.map((row) => ({ ...row, whole: row.whole === 1 }));
    },
  };
}
