import { join } from 'node:path';
import { startScript } from '@fileferry/tooling/testing/process';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createSqlDatabase } from '../src/index.ts';
import { openSqlite } from '../src/node.ts';
import { drivers } from './drivers.ts';

describe.each(drivers)('%s', (driver) => {
  async function twoConnections(options = {}) {
    const file = join(tempDir(), 'test.db');
    const [db, other] = [await openSqlite(file, { driver, ...options }), await openSqlite(file, { driver })];
    onTestFinished(() => Promise.all([db.close(), other.close()]));
    await db.run('CREATE TABLE t (n INTEGER)');
    return { db, other };
  }
  const numbers = async (db) => (await db.all('SELECT n FROM t ORDER BY rowid')).map((row) => row.n);

  test('writes wait their turn, in order, while reads go on', async () => {
    const { db, other } = await twoConnections();
    let writes: Promise<unknown>;
    await other.transaction(async (tx) => {
      await tx.run('INSERT INTO t VALUES (1)');
      writes = Promise.all([
        db.run('INSERT INTO t VALUES (2)'),
        db.transaction((mine) => mine.run('INSERT INTO t VALUES (3)')),
      ]);
      expect(await numbers(db)).toEqual([]);
    });
    await writes;
    expect(await numbers(db)).toEqual([1, 2, 3]);
  });

  test('a write that gave up leaves no old snapshot behind', async () => {
    const { db, other } = await twoConnections({ busyTimeoutMs: 5 });
    await other.transaction(async (tx) => {
      await tx.run('INSERT INTO t VALUES (1)');
      await expect(db.run('INSERT INTO t VALUES (2)')).rejects.toMatchObject({ code: 'BUSY' });
      await expect(db.transaction(numbers)).rejects.toMatchObject({ code: 'BUSY' });
    });
    expect(await numbers(db)).toEqual([1]);
    await db.transaction((tx) => tx.run('INSERT INTO t VALUES (3)'));
    expect(await numbers(other)).toEqual([1, 3]);
  });

  test.each(['get', 'run'])('%s on a query of many rows leaves no old snapshot behind', async (method) => {
    const { db, other } = await twoConnections();
    await db.run('INSERT INTO t VALUES (1), (2)');
    await db[method]('SELECT n FROM t');
    await other.run('INSERT INTO t VALUES (3)');
    expect(await numbers(db)).toEqual([1, 2, 3]);
  });

  test("a signal cancels the wait for another connection's lock", async () => {
    const { db, other } = await twoConnections();
    await other.transaction(async () => {
      const attempt = db.transaction(numbers, { signal: AbortSignal.timeout(5) });
      await expect(attempt).rejects.toMatchObject({ name: 'TimeoutError' });
    });
  });

  test('using the database inside its own transaction fails instead of hanging', async () => {
    const { db } = await twoConnections({ idleTransactionTimeoutMs: 20 });
    const attempt = db.transaction(async (tx) => {
      await tx.run('INSERT INTO t VALUES (1)');
      await numbers(db);
    });
    await expect(attempt).rejects.toThrow(/use `tx`, not the database/);
    expect(await numbers(db)).toEqual([]);
  });

  test('processes that create, migrate and update one file at once lose nothing', async () => {
    const file = join(tempDir(), 'test.db');
    const script = new URL('./counter-process.ts', import.meta.url);
    const workers = [1, 2, 3].map(() => startScript(script, [file, driver, '50']));
    await Promise.all(workers.map((worker) => worker.nextLine()));
    for (const worker of workers) worker.child.stdin.end('go\n');
    for (const { result } of workers) expect(await result).toMatchObject({ code: 0 });
    const db = await openSqlite(file, { driver });
    expect(await db.all('SELECT n FROM counter')).toEqual([{ n: 150 }]);
    await db.close();
  });
});

test('reads that are made together reach a synchronous driver together', async () => {
  const asked = [];
  const all = (_, [n]) => {
    asked.push(n);
    return [{ n }];
  };
  const db = createSqlDatabase({ all, run: () => 0, close() {} });
  const reads = [1, 2, 3].map((n) => db.all('SELECT ? AS n', [n]));
  expect(asked).toEqual([1, 2, 3]);
  expect(await Promise.all(reads)).toEqual([[{ n: 1 }], [{ n: 2 }], [{ n: 3 }]]);
});
