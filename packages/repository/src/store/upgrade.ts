import type { Codec, Encoded } from '../codec.ts';
import { messageOf, RepositoryError } from '../errors.ts';
import { wholeItem } from '../item-json.ts';
import type { Key } from '../key.ts';
import type { ItemMigration } from '../options.ts';
import { MISSING } from './columns.ts';
import { writeItems } from './items.ts';
import type { Change } from './store.ts';

const ROWS_PER_READ = 500;

type Upgrade = (key: Key, data: string) => Promise<Encoded>;

async function upgradeShown(change: Change, upgrade: Upgrade): Promise<void> {
  const select = `SELECT key, position, data FROM ${change.table} WHERE key > ? ORDER BY key LIMIT ${ROWS_PER_READ}`;
  for (let last: Key | undefined = MISSING; last !== undefined; ) {
    const rows: { key: Key; position: number; data: string }[] = await change.sql.all(select, [last]);
    const upgraded = [];
    for (const { key, position, data } of rows)
      upgraded.push({ ...(await upgrade(key, data)), key, position });
    await writeItems(change, upgraded, (row) => row.position);
    last = rows.at(-1)?.key;
  }
}

async function upgradeColumn(
  { sql, id }: Change,
  table: string,
  column: string,
  upgrade: Upgrade,
): Promise<void> {
  const rows = await sql.all<{ row: number; key: Key; data: string }>(
    `SELECT rowid AS row, key, ${column} AS data FROM ${table} WHERE repository = ? AND ${column} IS NOT NULL`,
    [id],
  );
  const values = [];
  for (const { row, key, data } of rows) values.push([(await upgrade(key, data)).data, row]);
  await sql.runMany(`UPDATE ${table} SET ${column} = ? WHERE rowid = ?`, values);
}

/** Runs the missing `migrations` on every copy of every item: shown, unsent, and the server's beneath those. */
export async function upgradeItems(
  change: Change,
  migrations: readonly ItemMigration[],
  codec: Codec,
): Promise<void> {
  const steps = migrations.slice(change.state.itemVersion);
  if (steps.length === 0) return;

  async function upgrade(key: Key, data: string): Promise<Encoded> {
    try {
      const encoded = await codec.encodeWhole(
        steps.reduce((item: unknown, step) => step(item), wholeItem(data)),
      );
      if (codec.keyOf && encoded.key !== key) throw new Error('A migration must not change the key.');
      return encoded;
    } catch (cause) {
      const message = `The item ${JSON.stringify(key)} cannot be migrated, so none was: ${messageOf(cause)}`;
      throw new RepositoryError('INVALID_ITEM', message, { cause });
    }
  }

  await upgradeShown(change, upgrade);
  await upgradeColumn(change, 'fileferry_shadows', 'data', upgrade);
  for (const column of ['data', 'base', 'previous'])
    await upgradeColumn(change, 'fileferry_outbox', column, upgrade);
  // The server's list may be unchanged, but what the app makes of it is not.
  Object.assign(change.state, { itemVersion: migrations.length, etag: undefined });
}
