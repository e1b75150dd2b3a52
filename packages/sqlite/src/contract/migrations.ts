import { type Migration, migrate } from '../migrate.ts';
import { addNote, expectEqual, expectFailure, noteIds, rule, type SqlContractCase } from './case.ts';

const first: Migration = ['INSERT INTO notes (id) VALUES (1)'];
const second: Migration = (tx) => addNote(tx, 2);

const family = [
  'CREATE TABLE tasks (note INTEGER REFERENCES notes (id) ON DELETE CASCADE)',
  'INSERT INTO notes (id) VALUES (1), (2), (3)',
  'INSERT INTO tasks VALUES (1), (2), (3)',
];
const rebuild = (kept: string): string[] => [
  'CREATE TABLE next_notes (id INTEGER PRIMARY KEY, title TEXT)',
  `INSERT INTO next_notes SELECT * FROM notes WHERE ${kept}`,
  'DROP TABLE "Notes"',
  'ALTER TABLE next_notes RENAME TO notes',
];

/** Rules for `migrate`. */
export const migrationCases: readonly SqlContractCase[] = [
  rule('runs each migration once, and counts each component by itself', async (db, reopen) => {
    await Promise.all([migrate(db, 'app', [first]), migrate(db, 'app', [first])]);
    const later = await reopen();
    await migrate(later, 'app', [first, second]);
    await migrate(later, 'other', [['INSERT INTO notes (id) VALUES (3)']]);
    await migrate(later, 'app', [first, second]);
    expectEqual(await noteIds(later), [1, 2, 3]);
  }),

  rule('keeps nothing of a migration that fails', async (db) => {
    const addTable = ['CREATE TABLE tags (name TEXT)'];
    await expectFailure(migrate(db, 'app', [addTable, first, first]), 'CONSTRAINT');
    await migrate(db, 'app', [addTable, second]);
    expectEqual(await noteIds(db), [2]);
  }),

  rule("keeps a rebuilt table's children, and cascades before and after", async (db) => {
    await db.run('PRAGMA foreign_keys = ON');
    const inCode: Migration = (tx) => Promise.all(rebuild('1').map((sql) => tx.run(sql)));
    const asking = ['PRAGMA foreign_keys = OFF', ...rebuild('1'), 'PRAGMA foreign_keys = ON'];
    await migrate(db, 'app', [family, ['DELETE FROM notes WHERE id = 1'], rebuild('1'), inCode, asking]);
    await db.run('DELETE FROM notes WHERE id = 2');
    expectEqual(await db.all('SELECT note FROM tasks'), [{ note: 3 }]);
  }),

  rule('refuses a rebuild that would leave children without a parent', async (db) => {
    await db.run('PRAGMA foreign_keys = ON');
    await migrate(db, 'app', [family]);
    await expectFailure(migrate(db, 'app', [family, rebuild('id > 1')]), 'CONSTRAINT');
    expectEqual([await noteIds(db), (await db.all('SELECT note FROM tasks')).length], [[1, 2, 3], 3]);
    await expectFailure(db.run('INSERT INTO tasks VALUES (9)'), 'CONSTRAINT');
  }),

  rule('refuses data of a newer version', async (db) => {
    await migrate(db, 'app', [first, second]);
    await expectFailure(migrate(db, 'app', [first]), 'NEWER_FORMAT');
    expectEqual(await noteIds(db), [1, 2]);
  }),
];
