import { SqlError } from './errors.ts';
import type { SqlExecutor } from './port.ts';
import { maskSql } from './statement.ts';

async function enforcesForeignKeys(tx: SqlExecutor): Promise<boolean> {
  return (await tx.get('PRAGMA foreign_keys'))?.foreign_keys === 1;
}

async function namesParentTable(tx: SqlExecutor, sql: string): Promise<boolean> {
  const words = (text: string): string => ` ${text.toLowerCase().replace(/[^\w\u0080-\uffff]+/g, ' ')} `;
  for (const { name } of await tx.all("SELECT name FROM sqlite_master WHERE type = 'table'")) {
    const keys = await tx.all(`PRAGMA foreign_key_list("${String(name).replaceAll('"', '""')}")`);
    if (keys.some(({ table }) => words(sql).includes(words(String(table))))) return true;
  }
  return false;
}

/** Dropping a table deletes the rows that refer to it, and inside a transaction the usual PRAGMA does nothing. */
async function needsForeignKeysOff(tx: SqlExecutor, sql: string): Promise<boolean> {
  const code = maskSql(sql);
  const asks = /^\s*pragma\s+foreign_keys\s*[=(](?!\s*(on|1|true|yes)\b)/i.test(code);
  if (!asks && !/^\s*drop\s+table\b/i.test(code)) return false;
  return (await enforcesForeignKeys(tx)) && (asks || namesParentTable(tx, sql));
}

/** Runs a step, unless it turns out to need foreign keys off. Then it is cut short, and must be rolled back. */
export async function runUnlessRebuild(
  tx: SqlExecutor,
  step: (tx: SqlExecutor) => Promise<unknown>,
): Promise<'done' | 'rebuild'> {
  let isRebuild = false;
  let turn: Promise<unknown> = Promise.resolve();
  // In turn, so that statements that the step does not await keep their order.
  function guarded<T>(sql: string, call: () => Promise<T>): Promise<T> {
    const result = turn.then(async () => {
      isRebuild ||= await needsForeignKeysOff(tx, sql);
      if (isRebuild) throw new SqlError('CLOSED', 'This step starts again, with foreign keys off.');
      return call();
    });
    turn = result.catch(() => {});
    return result;
  }
  try {
    await step({
      all: (sql, params) => guarded(sql, () => tx.all(sql, params)),
      get: (sql, params) => guarded(sql, () => tx.get(sql, params)),
      run: (sql, params) => guarded(sql, () => tx.run(sql, params)),
      runMany: (sql, rows) => guarded(sql, () => tx.runMany(sql, rows)),
    });
    await turn;
  } catch (error) {
    if (!isRebuild) throw error;
  }
  return isRebuild ? 'rebuild' : 'done';
}

/** Runs a step while foreign keys are off, and fails if it leaves more rows without a parent than it found. */
export async function runRebuild(
  tx: SqlExecutor,
  step: (tx: SqlExecutor) => Promise<unknown>,
): Promise<void> {
  if (await enforcesForeignKeys(tx)) {
    throw new SqlError('INVALID_ARGUMENT', 'This migration needs a transaction with `foreignKeys: false`.');
  }
  const before = await tx.all('PRAGMA foreign_key_check');
  await step(tx);
  const after = await tx.all('PRAGMA foreign_key_check');
  const countIn = (rows: typeof after, table: unknown): number =>
    rows.filter((row) => row.table === table).length;
  for (const [table, parent] of new Map(after.map((row) => [row.table, row.parent]))) {
    if (countIn(after, table) <= countIn(before, table)) continue;
    throw new SqlError(
      'CONSTRAINT',
      `The migration would leave rows of "${table}" without their row in "${parent}". ` +
        'Copy those rows to the new table, or delete the ones that refer to them.',
    );
  }
}
