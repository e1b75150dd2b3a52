import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { migrate } from '../src/index.ts';
import { openSqlite } from '../src/node.ts';
import { drivers } from './drivers.ts';

describe.each(drivers)('%s', (driver) => {
  async function open(file, options = {}) {
    const db = await openSqlite(file, { driver, ...options });
    onTestFinished(() => db.close());
    return db;
  }

  test('creates the folder, and turns on WAL, full durability and foreign keys', async () => {
    const db = await open(join(tempDir(), 'new folder', 'é?#%.db'));
    const settings = ['journal_mode', 'synchronous', 'foreign_keys'].map((name) => db.get(`PRAGMA ${name}`));
    expect(await Promise.all(settings)).toEqual([
      { journal_mode: 'wal' },
      { synchronous: 2 },
      { foreign_keys: 1 },
    ]);
  });

  test('leaves everything in the one file on close', async () => {
    const [file, copy] = [join(tempDir(), 'a.db'), join(tempDir(), 'copy.db')];
    const db = await open(file);
    await db.run('CREATE TABLE t AS SELECT 1 AS n');
    await db.close();
    copyFileSync(file, copy);
    expect(await (await open(copy)).all('SELECT n FROM t')).toEqual([{ n: 1 }]);
  });

  test('names a file that is no database and leaves it alone', async () => {
    const file = join(tempDir(), 'notes.txt');
    writeFileSync(file, 'not a database '.repeat(99));
    await expect(open(file)).rejects.toMatchObject({
      code: 'DAMAGED',
      message: expect.stringContaining(file),
    });
    expect(readFileSync(file, 'utf8')).toBe('not a database '.repeat(99));
    for (const path of [tempDir(), join(file, 'below.db')]) {
      await expect(open(path)).rejects.toMatchObject({ code: 'CANNOT_OPEN' });
    }
  });

  test('keeps nothing of a transaction that fills the disk, even if it carries on', async () => {
    const db = await open(join(tempDir(), 'a.db'));
    await db.run('CREATE TABLE t (value)');
    await db.get('PRAGMA max_page_count = 10');
    const attempt = db.transaction(async (tx) => {
      for (const size of [1, 1e6, 1])
        await tx.run('INSERT INTO t VALUES (?)', ['x'.repeat(size)]).catch(() => {});
    });
    await expect(attempt).rejects.toMatchObject({ code: 'DISK_FULL' });
    expect(await db.all('SELECT * FROM t')).toEqual([]);
  });

  test.each([{ driver: 'other' }, { synchronous: 'off' }, { busyTimeoutMs: Number.NaN }])(
    'refuses the option %o',
    async (options) => {
      await expect(open(':memory:', options)).rejects.toMatchObject({
        code: 'INVALID_ARGUMENT',
        message: expect.stringContaining(`${Object.keys(options)} must be`),
      });
    },
  );

  test('lets a transaction idle when its timeout is Infinity', async () => {
    const db = await open(':memory:', { idleTransactionTimeoutMs: Number.POSITIVE_INFINITY });
    expect(await db.transaction(() => setTimeout(10, 'done'))).toBe('done');
  });

  test('explains a migration that is a bare statement', async () => {
    const migration = migrate(await open(':memory:'), 'notes', ['CREATE TABLE notes (text)']);
    await expect(migration).rejects.toThrow(/list of statements/);
  });

  test('runs more distinct statements than it caches', async () => {
    const db = await open(':memory:');
    for (let n = 0; n < 600; n++) expect(await db.get(`SELECT ${n % 300} AS n`)).toEqual({ n: n % 300 });
  });

  test('continues the migrations of a version 1 file', async () => {
    const file = join(tempDir(), 'app.db');
    copyFileSync(join(repoRoot, 'tooling/formats/sqlite-migrations-v1/app.db'), file);
    const db = await open(file);
    await migrate(db, 'notes', [['CREATE TABLE notes (text TEXT)'], ["INSERT INTO notes VALUES ('second')"]]);
    expect(await db.all('SELECT text FROM notes')).toEqual([{ text: 'first' }, { text: 'second' }]);
  });
});

test('says what to do when the driver asked for is missing', async () => {
  const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => lookUp.mockRestore());
  await expect(openSqlite(':memory:', { driver: 'node:sqlite' })).rejects.toMatchObject({
    code: 'NO_DRIVER',
    message: expect.stringContaining('22.13'),
  });
});

test('a signal without a reason, as in React Native, still rejects with an error', async () => {
  const db = await openSqlite(':memory:');
  const attempt = db.transaction(async () => {}, { signal: { aborted: true } });
  await expect(attempt).rejects.toMatchObject({ name: 'SqlError', code: 'CANCELLED' });
  await db.close();
});
