import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openSqlite } from '../src/node.ts';
import { drivers } from './drivers.ts';

const id = fc.nat(3);
const value = fc.oneof(
  fc.constant(null),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
  fc.uint8Array(),
);
const insert = (rows, key, stored) => {
  if (rows.has(key)) return 'CONSTRAINT';
  rows.set(key, stored);
  return [{ id: key, value: stored }];
};
const from = (rows, least) =>
  [...rows]
    .filter(([key]) => key >= least)
    .sort(([a], [b]) => b - a)
    .map(([id, value]) => ({ id, value }));

/** Statements with their values, and what plain JavaScript says they return. */
const statement = fc.oneof(
  fc
    .tuple(id, value)
    .chain(([key, stored]) =>
      fc
        .constantFrom(
          ['INSERT INTO t VALUES (?, ?) RETURNING *', [key, stored]],
          ['INSERT INTO t VALUES (?2, ?1) RETURNING t.id, coalesce(value, ?1) value; -- why', [stored, key]],
          ['WITH n AS (SELECT ?, ?) INSERT INTO t SELECT * FROM n RETURNING id, *', [key, stored]],
        )
        .map(([sql, params]) => ({ sql, params, model: (rows) => insert(rows, key, stored) })),
    ),
  id.chain((key) =>
    fc
      .constantFrom(
        'SELECT * FROM t WHERE id >= ? ORDER BY id DESC',
        'WITH n AS (SELECT * FROM t) SELECT id, value FROM n WHERE id >= ?1 ORDER BY -id -- why',
      )
      .map((sql) => ({ sql, params: [key], model: (rows) => from(rows, key) })),
  ),
  id.map((key) => ({
    sql: 'DELETE FROM t WHERE id = ?',
    params: [key],
    model(rows) {
      rows.delete(key);
      return [];
    },
  })),
);

test('every driver gives the same answers as a model, to any sequence of calls', async () => {
  const calls = fc.array(fc.tuple(fc.constantFrom('all', 'get', 'run'), statement), { size: 'medium' });
  const property = fc.asyncProperty(calls, async (calls) => {
    const dbs = await Promise.all(drivers.map((driver) => openSqlite(':memory:', { driver })));
    for (const db of dbs) await db.run('CREATE TABLE t (id INTEGER PRIMARY KEY, value)');
    const rows = new Map();
    for (const [method, { sql, params, model }] of calls) {
      const sizeBefore = rows.size;
      const all = model(rows);
      const expected = { all, get: all[0], run: { changes: Math.abs(rows.size - sizeBefore) } }[method];
      for (const db of dbs) {
        const outcome = await db[method](sql, params).catch((error) => error.code);
        expect(outcome).toEqual(all === 'CONSTRAINT' ? all : expected);
      }
    }
    for (const db of dbs) await db.close();
  });
  await fc.assert(property, { numRuns: 40 });
});

describe.each(drivers)('%s', (driver) => {
  test('reads bad UTF-8 as U+FFFD, also from RETURNING', async () => {
    const db = await openSqlite(':memory:', { driver });
    await db.run("CREATE TABLE t AS SELECT CAST(x'41ff42' AS TEXT) AS text, 1 AS n");
    const text = 'A\uFFFDB';
    expect(await db.get('SELECT text FROM t')).toEqual({ text });
    expect(await db.all("UPDATE t SET n = 2 RETURNING *, text || ',' AS more")).toEqual([
      { text, n: 2, more: `${text},` },
    ]);
    await db.close();
  });

  test("follows its own and another connection's change of columns", async () => {
    const file = join(tempDir(), 'a.db');
    const [one, two] = [await openSqlite(file, { driver }), await openSqlite(file, { driver })];
    await one.run('CREATE TABLE t AS SELECT 1 AS a');
    await one.get('SELECT * FROM t');
    await two.run('ALTER TABLE t RENAME COLUMN a TO b');
    expect(await one.get('SELECT * FROM t')).toEqual({ b: 1 });
    await one.run('ALTER TABLE t ADD COLUMN c');
    expect(await one.get('SELECT * FROM t')).toEqual({ b: 1, c: null });
    await Promise.all([one.close(), two.close()]);
  });
});
