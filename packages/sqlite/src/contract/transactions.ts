import { addNote, expectEqual, expectFailure, noteIds, rule, type SqlContractCase } from './case.ts';

/** Rules for transactions. */
export const transactionCases: readonly SqlContractCase[] = [
  rule('commits a transaction, which sees its own writes, and returns its result', async (db, reopen) => {
    const seen = await db.transaction(async (tx) => {
      await addNote(tx, 1);
      await tx.runMany('INSERT INTO notes (id) VALUES (?)', [[2], [3]]);
      return noteIds(tx);
    });
    expectEqual(seen, [1, 2, 3]);
    expectEqual(await noteIds(await reopen()), [1, 2, 3]);
  }),

  rule("rolls back on the caller's error and passes it on", async (db) => {
    const mine = new Error('database is locked');
    const attempt = db.transaction(async (tx) => {
      await addNote(tx, 1);
      throw mine;
    });
    expectEqual(await attempt.catch((error) => error === mine), true);
    expectEqual(await noteIds(db), []);
  }),

  rule('rolls back after a failed statement, even one that was caught', async (db) => {
    const attempt = db.transaction(async (tx) => {
      await addNote(tx, 1);
      await addNote(tx, 1).catch(() => {});
      await addNote(tx, 2).catch(() => {});
    });
    await expectFailure(attempt, 'CONSTRAINT');
    expectEqual(await noteIds(db), []);
  }),

  rule('keeps other calls out of an open transaction', async (db) => {
    let outside: Promise<[number[], unknown]> | undefined;
    const attempt = db.transaction(async (tx) => {
      await addNote(tx, 1);
      outside = Promise.all([noteIds(db), addNote(db, 2)]);
      await addNote(tx, 3);
      await addNote(tx, 3);
    });
    await expectFailure(attempt, 'CONSTRAINT');
    expectEqual((await outside)?.[0].includes(1), false);
    expectEqual(await noteIds(db), [2]);
  }),

  rule('runs concurrent transactions one after another, in order', async (db) => {
    const turns = Array.from({ length: 20 }, (_, turn) => turn);
    const counts = turns.map(() =>
      db.transaction(async (tx) => {
        const count = (await noteIds(tx)).length;
        await addNote(tx, count);
        return count;
      }),
    );
    expectEqual(await Promise.all(counts), turns);
  }),

  rule('refuses a transaction that has ended', async (db) => {
    const leaked = await db.transaction(async (tx) => tx);
    await expectFailure(addNote(leaked, 1), 'CLOSED');
    expectEqual(await noteIds(db), []);
  }),

  rule('does not start a transaction whose wait was cancelled', async (db) => {
    const controller = new AbortController();
    const first = db.transaction((tx) => addNote(tx, 1));
    const second = db.transaction((tx) => addNote(tx, 2), { signal: controller.signal });
    controller.abort();
    const outcomes = await Promise.allSettled([first, second, addNote(db, 3)]);
    expectEqual(outcomes[1].status, 'rejected');
    expectEqual(await noteIds(db), [1, 3]);
  }),
];
