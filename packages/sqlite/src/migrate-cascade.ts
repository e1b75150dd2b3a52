import type { SqlExecutor } from './port.ts';

const quoted = (name: unknown): string => `"${String(name).replaceAll('"', '""')}"`;

/** A column that refers to another table, and the number of rows in which it does. */
interface Reference {
  child: string;
  column: string;
  parent: string;
  rows: number;
}

// SQLite ignores the case of ASCII letters only.
const folded = (name: unknown): string => String(name).replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Which tables hold rows, and how many rows refer to each. */
async function takeStock(
  tx: SqlExecutor,
): Promise<{ hasRows: Map<string, boolean>; references: Reference[] }> {
  const [hasRows, references] = [new Map<string, boolean>(), [] as Reference[]];
  const tables = await tx.all(
    `SELECT name FROM (SELECT * FROM sqlite_master UNION ALL SELECT * FROM sqlite_temp_master)
      WHERE type = 'table' AND rootpage > 0 AND name NOT LIKE 'sqlite%'`,
  );
  for (const { name } of tables) {
    const child = folded(name);
    hasRows.set(child, Boolean(await tx.get(`SELECT 1 FROM ${quoted(name)} LIMIT 1`)));
    for (const { from, table } of await tx.all(`PRAGMA foreign_key_list(${quoted(name)})`)) {
      const counted = await tx.get(`SELECT count(${quoted(from)}) AS n FROM ${quoted(name)}`);
      references.push({ child, column: folded(from), parent: folded(table), rows: Number(counted?.n) });
    }
  }
  return { hasRows, references };
}

/**
 * Runs a step whose `DROP TABLE` cascades, and tells whether it evidently meant that: it put the children back
 * itself, or it started their parents' table afresh and kept no copy. If not, it must be rolled back.
 */
export async function runMeaningCascade(
  tx: SqlExecutor,
  step: (tx: SqlExecutor) => Promise<unknown>,
): Promise<boolean> {
  const before = await takeStock(tx);
  await step(tx);
  const after = await takeStock(tx);
  const keptCopy = [...after.hasRows].some(([table, hasRows]) => hasRows && !before.hasRows.has(table));
  return before.references.every(({ child, column, parent, rows }) => {
    if (!after.hasRows.has(child)) return true;
    const now = after.references.find(
      (each) => each.child === child && each.column === column && each.parent === parent,
    );
    return now !== undefined && (now.rows >= rows || (after.hasRows.get(parent) === false && !keptCopy));
  });
}
