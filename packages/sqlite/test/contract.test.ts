import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { sqlDatabaseContract } from '../src/contract.ts';
import { createSqlDatabase } from '../src/index.ts';
import { loadLibsqlDriver } from '../src/node/libsql-driver.ts';
import { openSqlite } from '../src/node.ts';
import { drivers } from './drivers.ts';

/** The least that a driver can supply, with every call crossing the event loop as on a phone. */
async function openBridged(file) {
  const connection = (await loadLibsqlDriver())(file);
  return createSqlDatabase({
    all: (sql, params) => setImmediate().then(() => connection.all(sql, params)),
    run: (sql, params) => setImmediate().then(() => connection.run(sql, params)),
    close: () => setImmediate().then(() => connection.close()),
  });
}

const subjects = [
  ...drivers.map((driver) => ({ name: driver, open: (file) => openSqlite(file, { driver }) })),
  { name: 'an asynchronous connection', open: openBridged },
];

describe.each(subjects)('$name', ({ open }) => {
  for (const { name, run } of sqlDatabaseContract) {
    test(name, async () => {
      const file = join(tempDir(), 'test.db');
      await expect(run(() => open(file))).resolves.toBeUndefined();
    });
  }
});

test('the contract catches a database whose transactions are a pretence', async () => {
  const broken = [];
  for (const { name, run } of sqlDatabaseContract) {
    const file = join(tempDir(), 'test.db');
    await run(async () => {
      const db = await openSqlite(file, { synchronous: 'normal' });
      return { ...db, transaction: (work) => work(db) };
    }).catch(() => broken.push(name));
  }
  expect(broken).toContain("rolls back on the caller's error and passes it on");
  expect(broken).toContain('keeps nothing of a migration that fails');
});
