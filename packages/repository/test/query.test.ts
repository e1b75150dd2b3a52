import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openOldSqlite } from './old-sqlite.ts';
import { ids, openDb, openPosts } from './setup.ts';

const indexes = ['score', 'done', ['tag', 'score']];
const score = fc.integer({ min: -3, max: 3 });
const tag = fc.constantFrom('a', 'b', '7', null);
const item = fc.record({ id: fc.nat(40), score, tag, done: fc.boolean() }, { requiredKeys: ['id'] });
const optional = { requiredKeys: [] };
const range = fc.record({ gt: score, gte: score, lt: score, lte: score, in: fc.array(score) }, optional);
const where = fc.record({ score: fc.oneof(score, range), tag, done: fc.boolean() }, optional);

function meets(value, condition) {
  if (condition === null || typeof condition !== 'object') return (value ?? null) === condition;
  const checks = {
    gt: (b) => value > b,
    gte: (b) => value >= b,
    lt: (b) => value < b,
    lte: (b) => value <= b,
    in: (b) => b.includes(value),
  };
  return Object.entries(condition).every(([operator, bound]) => checks[operator](bound));
}

describe.each([
  ['the current SQLite', openDb],
  ['SQLite 3.8', openOldSqlite],
])('on %s', (_, open) => {
  test('filtering, ordering and both kinds of paging agree with plain JavaScript', async () => {
    let stored = [];
    const posts = await openPosts({
      db: await open(),
      indexes,
      remote: { pull: async () => ({ items: stored }) },
    });
    const items = fc.uniqueArray(item, { selector: ({ id }) => id, maxLength: 25, size: 'max' });
    const agrees = fc.asyncProperty(items, where, fc.boolean(), async (items, where, descending) => {
      stored = items;
      await posts.refresh();
      const expected = items
        .filter((item) => Object.entries(where).every(([field, condition]) => meets(item[field], condition)))
        .sort((a, b) => ((a.score ?? -9) - (b.score ?? -9) || a.id - b.id) * (descending ? -1 : 1));
      const query = { where, orderBy: 'score', descending, limit: 3 };
      expect(await posts.count({ where })).toBe(expected.length);
      for (let offset = 0; offset <= expected.length; offset += 3) {
        const page = ids(expected.slice(offset, offset + 3));
        expect(ids(await posts.list({ ...query, offset }))).toEqual(page);
        expect(ids(await posts.list({ ...query, after: expected[offset - 1] }))).toEqual(page);
      }
    });
    await fc.assert(agrees, { numRuns: 80 });
  });

  test('an index declared later covers stored items, and those of a process that does not know it', async () => {
    const db = await open();
    const fields = [...'abcdefghijkl'];
    const items = Array.from({ length: 2345 }, (_, id) => ({ id, l: id % 1000, version: 1 }));
    const older = await openPosts({
      db,
      remote: { pull: async () => ({ items }) },
      version: (post) => post.version,
    });
    await older.refresh();
    const newer = await openPosts({ db, indexes: [fields, 'l'] });
    expect(ids(await newer.list({ where: { l: 344 } }))).toEqual([344, 1344, 2344]);
    await older.put({ id: 5000, l: 344 });
    await older.refresh();
    expect(ids(await newer.list({ where: { l: 344 } }))).toEqual([344, 1344, 2344, 5000]);
  });
});

test('a large snapshot leaves the same indexes as a small one, also when it fails', async () => {
  const db = await openDb();
  const items = Array.from({ length: 10_000 }, (_, id) => ({ id, score: -id }));
  const posts = await openPosts({ db, indexes, remote: { pull: async () => ({ items }) } });
  const readIndexes = () => db.all("SELECT name, sql FROM sqlite_master WHERE type = 'index' ORDER BY name");
  const before = await readIndexes();
  await db.get('PRAGMA max_page_count = 50');
  await expect(posts.refresh()).rejects.toMatchObject({ code: 'DISK_FULL' });
  expect(await readIndexes()).toEqual(before);
  await db.get('PRAGMA max_page_count = 100000');
  await posts.put({ id: 'local', score: -1e6 });
  await posts.refresh();
  expect(await readIndexes()).toEqual(before);
  expect(ids(await posts.list({ orderBy: 'score', limit: 2 }))).toEqual(['local', 9999]);
});

test('the old SQLite is older than the 3.9 of Android 7', async () => {
  expect((await (await openOldSqlite()).get('SELECT sqlite_version() AS v')).v).toMatch(/^3\.8\./);
});

test('reads, writes and syncs search indexes and never sort, so their cost does not grow with the table', async () => {
  const db = await openDb();
  const statements = new Map();
  const record = (sql) =>
    Object.fromEntries(
      ['all', 'get', 'run'].map((method) => [
        method,
        (text, params) => statements.set(text, params) && sql[method](text, params),
      ]),
    );
  const recording = {
    ...db,
    ...record(db),
    transaction: (work) => db.transaction((tx) => work({ ...tx, ...record(tx) })),
  };
  const posts = await openPosts({
    db: recording,
    indexes,
    remote: { pull: async () => ({ items: [{ id: 1 }], cursor: 'c' }) },
  });
  statements.clear();
  await posts.put({ id: 1 });
  await posts.sync();
  await posts.list({ limit: 5 });
  await posts.list({
    where: { tag: 'a' },
    orderBy: 'score',
    descending: true,
    after: { id: 1, score: 2 },
    limit: 5,
  });
  const steps = [];
  for (const [sql, params] of statements) steps.push(...(await db.all(`EXPLAIN QUERY PLAN ${sql}`, params)));
  expect(
    steps.map((step) => step.detail).filter((detail) => /SCAN (?!CONSTANT)|TEMP B-TREE/.test(detail)),
  ).toEqual(['SCAN fileferry_items_1 USING INDEX fileferry_items_1_in_order']);
});

test('a Date is stored and compared as its ISO text', async () => {
  const posts = await openPosts({
    indexes: ['at'],
    remote: { pull: async () => ({ items: [{ id: 1, at: new Date(5) }] }) },
  });
  await posts.refresh();
  await posts.put({ id: 2, at: new Date(9) });
  expect(await posts.list({ where: { at: { lt: new Date(7) } } })).toEqual([
    { id: 1, at: '1970-01-01T00:00:00.005Z' },
  ]);
});

test.each([
  [{ where: { title: 'a' } }, /"title" is not indexed/],
  [{ orderBy: 'score; DROP TABLE x' }, /not indexed/],
  [{ where: { score: { like: 1 } } }, /not like/],
  [{ where: { score: Number.NaN } }, /not NaN/],
  [{ where: { score: { in: Array(1000).fill(1) } } }, /at most 999/],
  [{ limit: -1 }, /whole numbers/],
  [{ after: { id: 1 } }, /needs `orderBy`/],
  [{ sort: 'score' }, /no "sort"/],
  [{ where: { score: [] } }, /use { in: list }/],
  [{ where: () => false }, /`where` must be an object/],
  [() => false, /must be an object/],
  [null, /must be an object/],
])('bad query %# is refused', async (query, message) => {
  const posts = await openPosts({ indexes });
  await expect(posts.list(query)).rejects.toMatchObject({ code: 'INVALID_QUERY' });
  expect(() => posts.watch(query)).toThrow(message);
});

test('count refuses a condition outside `where` rather than count everything', async () => {
  const posts = await openPosts({ indexes });
  await expect(posts.count({ done: true })).rejects.toMatchObject({ code: 'INVALID_QUERY' });
});
