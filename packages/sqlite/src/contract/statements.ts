import type { SqlValue } from '../port.ts';
import { addNote, expectEqual, expectFailure, noteIds, rule, type SqlContractCase } from './case.ts';

const SAMPLE_VALUES: readonly SqlValue[] = [
  null,
  0,
  -1.5,
  0.1 + 0.2,
  2 ** 40,
  Number.MAX_SAFE_INTEGER,
  '',
  '007',
  'it\'s "quoted"; -- ? \r\n \\ é 日本語 🚢',
  'long '.repeat(20_000),
  new Uint8Array(new ArrayBuffer(0)),
  new Uint8Array([9, 0, 255, 128]).subarray(1),
];

/** Rules for single statements. */
export const statementCases: readonly SqlContractCase[] = [
  rule('gives back every kind of value as it was bound', async (db) => {
    await db.run('CREATE TABLE samples (id INTEGER PRIMARY KEY, value)');
    for (const [id, value] of SAMPLE_VALUES.entries()) {
      await db.run('INSERT INTO samples VALUES (?, ?)', [id, value]);
      expectEqual(await db.get('SELECT value FROM samples WHERE id = ?', [id]), { value });
      expectEqual(await db.all('SELECT id, value FROM samples WHERE value IS ?', [value]), [{ id, value }]);
    }
  }),

  rule('reads the first row, or nothing', async (db) => {
    expectEqual(await db.all('SELECT * FROM notes'), []);
    expectEqual((await db.get('SELECT * FROM notes')) === undefined, true);
    for (const id of [1, 2, 3]) await addNote(db, id);
    expectEqual(await db.get('SELECT * FROM notes ORDER BY id DESC'), { id: 3, text: null });
    expectEqual(await db.all('SELECT id FROM notes ORDER BY id LIMIT ? OFFSET ?', [1, 1]), [{ id: 2 }]);
  }),

  rule('binds numbered parameters, and 999 of them', async (db) => {
    expectEqual(await db.get('SELECT ?2 AS a, ?1 AS b, ?2 AS c', ['x', 'y']), { a: 'y', b: 'x', c: 'y' });
    await addNote(db, 998);
    const ids = Array.from({ length: 999 }, (_, id) => id);
    expectEqual(await db.all(`SELECT id FROM notes WHERE id IN (${ids.map(() => '?')})`, ids), [{ id: 998 }]);
  }),

  rule('binds numbered parameters among plain ones, and past a gap', async (db) => {
    const mixed = "SELECT ? AS a, ?3 AS b, '?2' AS c, ? AS d, ?1 AS e";
    expectEqual(await db.all(mixed, ['x', null, 'y', 'z']), [{ a: 'x', b: 'y', c: '?2', d: 'z', e: 'x' }]);
    await db.runMany('INSERT INTO notes VALUES (?2, ?1)', [['one', 1]]);
    expectEqual(await db.all('SELECT * FROM notes'), [{ id: 1, text: 'one' }]);
  }),

  rule('runs a statement with the values of this call, whatever ran it before', async (db) => {
    for (const id of [1, 2, 3]) await addNote(db, id);
    const find = 'SELECT id FROM notes WHERE id >= ? ORDER BY id';
    await db.all(find, [1]);
    expectEqual(await db.get(find, [2]), { id: 2 });
    expectEqual(await db.all(find, [3]), [{ id: 3 }]);
    const overflowsOnZero = 'SELECT abs(-9223372036854775807 - (? = 0)) > 0 AS fine';
    await expectFailure(db.get(overflowsOnZero, [0]), 'FAILED');
    expectEqual(await db.get(overflowsOnZero, [1]), { fine: 1 });
  }),

  rule('survives text that is not valid UTF-8', async (db) => {
    await db.run("INSERT INTO notes VALUES (1, CAST(x'41ff42' AS TEXT))");
    const rows = [await db.get('SELECT text FROM notes'), ...(await db.all('SELECT * FROM notes'))];
    // Drivers differ in what they make of the bad byte.
    expectEqual(
      rows.map((row) => typeof row?.text),
      ['string', 'string'],
    );
    expectEqual(await noteIds(db), [1]);
  }),

  rule('counts the rows that a statement changed', async (db) => {
    const rows = Array.from({ length: 2500 }, (_, id) => [id, `note ${id}`]);
    expectEqual(await db.runMany('INSERT INTO notes VALUES (?, ?)', rows), { changes: 2500 });
    expectEqual(await db.runMany('INSERT INTO notes VALUES (?, ?)', []), { changes: 0 });
    expectEqual((await noteIds(db)).length, 2500);
    expectEqual(await db.run("UPDATE notes SET text = 'x' WHERE id < ?", [7]), { changes: 7 });
    expectEqual(await db.run('CREATE INDEX by_text ON notes (text)'), { changes: 0 });
    expectEqual(await db.run('INSERT OR IGNORE INTO notes (id) VALUES (1)'), { changes: 0 });
    expectEqual(await db.run('DELETE FROM notes WHERE id >= ?', [2498]), { changes: 2 });
  }),

  rule('keeps nothing of a runMany that fails', async (db) => {
    await expectFailure(db.runMany('INSERT INTO notes (id) VALUES (?)', [[1], [2], [1]]), 'CONSTRAINT');
    expectEqual(await noteIds(db), []);
  }),

  rule('names a failure and stays usable', async (db) => {
    await addNote(db, 1);
    await expectFailure(addNote(db, 1), 'CONSTRAINT');
    await expectFailure(db.all('SELECT * FROM missing'), 'FAILED');
    await expectFailure(db.run('NOT SQL'), 'FAILED');
    await addNote(db, 2);
    expectEqual(await noteIds(db), [1, 2]);
  }),

  rule('refuses what it could not run faithfully', async (db) => {
    for (const value of [undefined, true, Number.NaN, {}, 'cut\0short']) {
      await expectFailure(db.run('INSERT INTO notes VALUES (1, ?)', [value as SqlValue]), 'INVALID_ARGUMENT');
    }
    await expectFailure(db.run('INSERT INTO notes VALUES (?, ?)', [1]), 'INVALID_ARGUMENT');
    await expectFailure(db.run('INSERT INTO notes (id) VALUES (1); DELETE FROM notes'), 'INVALID_ARGUMENT');
    expectEqual(await noteIds(db), []);
  }),

  rule('finishes earlier writes on close, keeps them, and refuses later calls', async (db, reopen) => {
    await Promise.all([addNote(db, 1), db.transaction((tx) => addNote(tx, 2)), db.close()]);
    await expectFailure(noteIds(db), 'CLOSED');
    await expectFailure(addNote(db, 3), 'CLOSED');
    await expectFailure(db.transaction(noteIds), 'CLOSED');
    expectEqual(await noteIds(await reopen()), [1, 2]);
  }),
];
