import { createSqlDatabase } from '@fileferry/sqlite';
import sqlJs from 'sql.js';
import { onTestFinished } from 'vitest';

/** A real SQLite 3.8, just older than that of Android 7, in memory, behind calls that are asynchronous as on a phone. */
export async function openOldSqlite() {
  const engine = new sqlJs.Database();
  async function all(sql, params) {
    await undefined;
    const statement = engine.prepare(sql);
    try {
      statement.bind([...params]);
      const rows = [];
      while (statement.step()) rows.push(statement.getAsObject());
      return rows;
    } finally {
      statement.free();
    }
  }
  const db = createSqlDatabase({
    all,
    run: async (sql, params) => (await all(sql, params)) && (await all('SELECT changes() AS n', []))[0].n,
    close: () => engine.close(),
  });
  onTestFinished(() => db.close());
  return db;
}
