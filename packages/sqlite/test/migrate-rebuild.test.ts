import { describe, expect, onTestFinished, test } from 'vitest';
import { migrate } from '../src/index.ts';
import { openSqlite } from '../src/node.ts';
import { drivers } from './drivers.ts';

const family = [
  'CREATE TABLE lists (id INTEGER PRIMARY KEY)',
  'CREATE TABLE tasks (id INTEGER PRIMARY KEY, list INTEGER REFERENCES lists (id) ON DELETE CASCADE)',
  'INSERT INTO lists VALUES (1), (2)',
  'INSERT INTO tasks VALUES (1, 1), (2, 2)',
];
const copy = ['CREATE TABLE next (id INTEGER PRIMARY KEY)', 'INSERT INTO next SELECT * FROM lists'];
const rebuild = [...copy, 'DROP TABLE lists', 'ALTER TABLE next RENAME TO lists'];
const restoring = [
  'CREATE TEMP TABLE kept AS SELECT * FROM tasks',
  ...rebuild,
  'INSERT INTO tasks SELECT * FROM kept',
  'DROP TABLE kept',
];
const reset = ['DROP TABLE lists', 'CREATE TABLE lists (id INTEGER PRIMARY KEY, name TEXT)'];
const pins = (action) => [
  `CREATE TABLE pins (list INTEGER REFERENCES lists (id) ON DELETE ${action})`,
  'INSERT INTO pins VALUES (1)',
];

describe.each(drivers)('on %s, a step that counts on a cascade', (driver) => {
  async function open(first) {
    const db = await openSqlite(':memory:', { driver });
    onTestFinished(() => db.close());
    await migrate(db, 'app', [first]);
    return { db, tasks: async () => (await db.all('SELECT id FROM tasks')).map(({ id }) => id) };
  }

  test.each([
    ['puts the children back itself', restoring, [1, 2, 3]],
    ['starts the table afresh', reset, [3]],
  ])('runs once if it %s', async (_, step, left) => {
    const { db, tasks } = await open(family);
    const steps = [family, step, ['INSERT INTO tasks VALUES (3, NULL)']];
    await Promise.all([migrate(db, 'app', steps), migrate(db, 'app', steps)]);
    expect(await tasks()).toEqual(left);
  });

  test.each([
    ['forgets other children', pins('CASCADE'), restoring],
    ['forgets children that would be set to null', pins('SET NULL'), restoring],
    ['leaves the renaming to a later step', [], [...copy, 'DROP TABLE lists']],
    ['leaves the copying back to a later step', [], [...copy, ...reset]],
    [
      'renames the old table first',
      [],
      [
        'ALTER TABLE lists RENAME TO old',
        reset[1],
        'INSERT INTO lists (id) SELECT id FROM old',
        'DROP TABLE old',
      ],
    ],
  ])('is refused if it %s', async (_, more, step) => {
    const { db, tasks } = await open([...family, ...more]);
    await expect(migrate(db, 'app', [family, step])).rejects.toMatchObject({ code: 'CONSTRAINT' });
    expect(await tasks()).toEqual([1, 2]);
  });
});
