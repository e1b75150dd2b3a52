import { type Migration, migrate } from '../migrate.ts';
import { addNote, expectEqual, expectFailure, noteIds, rule, type SqlContractCase } from './case.ts';

const first: Migration = ['INSERT INTO notes (id) VALUES (1)'];
const second: Migration = (tx) => addNote(tx, 2);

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

  rule('refuses data of a newer version', async (db) => {
    await migrate(db, 'app', [first, second]);
    await expectFailure(migrate(db, 'app', [first]), 'NEWER_FORMAT');
    expectEqual(await noteIds(db), [1, 2]);
  }),
];
