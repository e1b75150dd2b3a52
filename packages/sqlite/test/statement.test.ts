import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSqlite } from '../src/node.ts';
import { inspectStatement } from '../src/statement.ts';

test('marks inside literals, names and comments mean nothing, as SQLite agrees', async () => {
  const db = await openSqlite(':memory:');
  const noise = fc.string({ unit: fc.constantFrom(...`?;:@$'"\`[-/* a1`) });
  const column = fc.oneof(
    fc.constant({ sql: '?', binds: true }),
    noise.map((text) => ({ sql: `'${text.replaceAll("'", "''")}'` })),
    noise.map((text) => ({ sql: `1 AS "${text.replaceAll('"', '""')}"` })),
    noise.map((text) => ({ sql: `1 AS [${text}]` })),
    noise.map((text) => ({ sql: `1 /* ${text.replaceAll('*/', '* ')} */` })),
    noise.map((text) => ({ sql: `1 --${text}\n` })),
  );
  const property = fc.asyncProperty(fc.array(column), async (columns) => {
    const sql = `SELECT ${[...columns.map(({ sql }) => sql), '? AS last'].join(', ')};`;
    const params = [...columns.filter(({ binds }) => binds).map(() => 0), 'bound'];
    expect(await db.get(sql, params)).toMatchObject({ last: 'bound' });
    await expect(db.get(`${sql} SELECT 1`, params)).rejects.toThrow(/exactly one statement/);
  });
  await fc.assert(property);
  await db.close();
});

test.each([
  ['/* why */ insert INTO t VALUES (1)', true],
  ['WITH a(n) AS (SELECT 1) DELETE FROM t WHERE n IN a', true],
  ["WITH a AS (SELECT replace('x', 'y', 'z')) SELECT (1), replace(n, 1, 2) FROM a", false],
  ['CREATE TRIGGER a AFTER INSERT ON t BEGIN DELETE FROM u; DELETE FROM v; END;', false],
])('%s changes rows: %s', (sql, changesRows) => {
  expect(inspectStatement(sql)).toMatchObject({ changesRows });
});

test.each([
  ['', /exactly one/],
  ['CREATE TRIGGER a AFTER INSERT ON t BEGIN DELETE FROM u; END; DROP TABLE t', /exactly one/],
  ['begin', /transaction\(\)/],
  ['SELECT :name', /named parameters/],
])('%j is refused', (sql, message) => {
  expect(() => inspectStatement(sql)).toThrow(message);
});
