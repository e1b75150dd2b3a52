import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { API_LEVELS } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';

for (const apiLevel of API_LEVELS) {
  describeOnAndroid(`Android's SQLite at API ${apiLevel}`, () => {
    const device = shareDevice(apiLevel);

    async function open(name = `${randomUUID()}.db`, options = {}) {
      const db = await device().android.openSqlite(name, options);
      onTestFinished(() => db.close());
      return db;
    }

    test('get stops at the first row, and changes nothing about a statement that writes', async () => {
      const db = await open(':memory:');
      // The third row overflows, so reading that far fails.
      const rows = 'SELECT abs(column1) AS a FROM (VALUES (1), (2), (-9223372036854775807 - 1))';
      await expect(db.all(rows)).rejects.toThrow('overflow');
      for (const sql of [
        rows,
        `/* delete */ ${rows};\n`,
        `WITH r AS (${rows}) SELECT * FROM r -- all`,
        `${rows} LIMIT 2`,
      ]) {
        expect(await db.get(sql), sql).toEqual({ a: 1 });
      }
      await db.run('CREATE TABLE t (a)');
      await db.get('WITH r AS (VALUES (1), (2)) INSERT INTO t SELECT * FROM r');
      expect(await db.all('SELECT * FROM t')).toHaveLength(2);
    });

    test('a repeated query sees a changed table', async () => {
      const db = await open(':memory:');
      await db.run('CREATE TABLE t (a)');
      await db.run('INSERT INTO t VALUES (1)');
      expect(await db.all('SELECT * FROM t')).toEqual([{ a: 1 }]);
      await db.run('ALTER TABLE t ADD b DEFAULT 2');
      expect(await db.all('SELECT * FROM t')).toEqual([{ a: 1, b: 2 }]);
    });

    test('gives back any number, text or bytes', async () => {
      const db = await open(':memory:');
      const value = fc.oneof(
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
        fc.maxSafeInteger(),
        fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
        fc.uint8Array(),
      );
      await fc.assert(
        fc.asyncProperty(value, async (sent) => {
          expect(await db.get('SELECT ? AS value', [sent])).toEqual({ value: sent });
        }),
      );
      expect(await db.get('SELECT -1e999 AS value')).toEqual({ value: Number.NEGATIVE_INFINITY });
      await expect(db.get('SELECT 9007199254740993')).rejects.toThrow('too large for a JavaScript number');
    });

    test("reads more than Android's 2 MB cursor window holds", async () => {
      const db = await open();
      await db.run('CREATE TABLE parts (id INTEGER PRIMARY KEY, bytes BLOB)');
      const parts = [1, 2, 3].map((id) => [id, seededBytes(900_000, id)]);
      await db.runMany('INSERT INTO parts VALUES (?, ?)', parts);
      const rows = await db.all('SELECT bytes FROM parts ORDER BY id');
      expect(rows.map(({ bytes }) => sha256(bytes))).toEqual(parts.map(([, bytes]) => sha256(bytes)));

      const oneLargeRow = db.get('SELECT zeroblob(2500000) AS bytes').then(({ bytes }) => bytes.length);
      if (apiLevel >= 28) expect(await oneLargeRow).toBe(2_500_000);
      else await expect(oneLargeRow).rejects.toMatchObject({ name: 'SqlError', code: 'FAILED' });
    });

    test('stays usable after a COMMIT that fails', async () => {
      const db = await open();
      await db.run(
        'CREATE TABLE nodes (id INTEGER PRIMARY KEY, parent REFERENCES nodes DEFERRABLE INITIALLY DEFERRED)',
      );
      const orphan = db.transaction((tx) => tx.run('INSERT INTO nodes VALUES (1, 9)'));
      await expect(orphan).rejects.toMatchObject({ code: 'CONSTRAINT' });
      await db.transaction((tx) => tx.run('INSERT INTO nodes VALUES (2, NULL)'));
      expect(await db.all('SELECT id FROM nodes')).toEqual([{ id: 2 }]);
    });

    test("waits for another connection's transaction, but not for ever", async () => {
      const name = `${randomUUID()}.db`;
      const [holder, patient, hasty] = [
        await open(name),
        await open(name),
        await open(name, { busyTimeoutMs: 5 }),
      ];
      await holder.run('CREATE TABLE turns (who TEXT)');
      const { waiting } = await holder.transaction(async (tx) => {
        const waiting = patient.run("INSERT INTO turns VALUES ('patient')");
        await expect(hasty.run("INSERT INTO turns VALUES ('hasty')")).rejects.toMatchObject({ code: 'BUSY' });
        await tx.run("INSERT INTO turns VALUES ('holder')");
        return { waiting };
      });
      await waiting;
      expect(await hasty.all('SELECT who FROM turns')).toEqual([{ who: 'holder' }, { who: 'patient' }]);
    });

    test('rolls back and unlocks when JavaScript reloads inside a transaction', async () => {
      const name = `${randomUUID()}.db`;
      const before = await open(name);
      await before.run('CREATE TABLE notes (id)');
      const broken = before.transaction(async (tx) => {
        await tx.run('INSERT INTO notes VALUES (1)');
        await device().restart();
      });
      await expect(broken).rejects.toMatchObject({ name: 'SqlError', code: 'CLOSED' });
      const after = await open(name);
      await after.run('INSERT INTO notes VALUES (2)');
      expect(await after.all('SELECT id FROM notes')).toEqual([{ id: 2 }]);
    });

    test('reports a corrupt file, which Android would delete', async () => {
      const file = join(tempDir(), 'app.db');
      writeFileSync(file, seededBytes(8192));
      await expect(open(file)).rejects.toMatchObject({ name: 'SqlError', code: 'DAMAGED' });
      expect(readFileSync(file)).toEqual(seededBytes(8192));
    });

    test.each(['', 'folder/app.db', '/dev/null/app.db'])('cannot open "%s"', async (name) => {
      await expect(open(name)).rejects.toMatchObject({ name: 'SqlError', code: 'CANNOT_OPEN' });
    });
  });
}
