import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openOldSqlite } from './old-sqlite.ts';
import { ids, openDb, openPosts } from './setup.ts';

const indexes = ['score', 'done', ['tag', 'score']];
const score = fc.integer({ min: -3, max: 3 });
const tag = fc.constantFrom('a', 'b', '7', null);
const item = fc.record({ id: fc.nat(40), score, tag, done: fc.boolean() }, { requiredKeys: ['id'] });
const optional = { requiredKeys: [] };
const range = fc.record(
  { gt: score, gte: score, lt: score, lte: score, ne: score, in: fc.array(score) },
  optional,
);
const where = fc.record({ score: fc.oneof(score, range), tag, done: fc.boolean() }, optional);

function meets(value, condition) {
  if (condition === null || typeof condition !== 'object') return (value ?? null) === condition;
  const checks = {
    gt: (b) => value > b,
    gte: (b) => value >= b,
    lt: (b) => value < b,
    lte: (b) => value <= b,
    ne: (b) => value !== b,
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

  test('several sort keys, each in its own direction, page without a gap or a repeat', async () => {
    let stored = [];
    const posts = await openPosts({
      db: await open(),
      indexes,
      remote: { pull: async () => ({ items: stored }) },
    });
    const items = fc.uniqueArray(item, { selector: ({ id }) => id, maxLength: 15, size: 'max' });
    const agrees = fc.asyncProperty(
      items,
      fc.boolean(),
      fc.boolean(),
      async (items, doneDown, descending) => {
        stored = items;
        await posts.refresh();
        const by = (field, down) => (a, b) => ((a[field] ?? -9) - (b[field] ?? -9)) * (down ? -1 : 1);
        const order = [by('done', doneDown), by('score', descending), by('id', descending)];
        const expected = items.toSorted((a, b) => order.map((compare) => compare(a, b)).find(Boolean));
        const query = { orderBy: [{ field: 'done', descending: doneDown }, 'score'], descending, limit: 4 };
        for (let at = 0; at <= expected.length; at += 4) {
          expect(await posts.list({ ...query, after: expected[at - 1] })).toEqual(expected.slice(at, at + 4));
        }
      },
    );
    await fc.assert(agrees, { numRuns: 30 });
  });

  test('ignoreCase orders and finds text in any script, and no character is a wildcard', async () => {
    const titles = ['Zebra', 'éclair', 'apple 100%', 'Banana_1', 'STRASSE', 'ΟΔΌΣ', undefined];
    const items = titles.map((title, id) => ({ id, title, tag: title, body: id === 0 ? 'Stripes' : '' }));
    const posts = await openPosts({
      db: await open(),
      indexes: ['tag', ...['title', 'body'].map((field) => ({ field, ignoreCase: true }))],
      remote: { pull: async () => ({ items }) },
    });
    await posts.refresh();
    const found = async (query) => ids(await posts.list(query));
    expect(await found({ orderBy: 'title' })).toEqual([6, 2, 3, 1, 4, 0, 5]);
    expect(await found({ orderBy: 'title', after: items[3], limit: 1 })).toEqual([1]);
    expect(await found({ where: { title: 'Straße' } })).toEqual([4]);
    expect(await found({ where: { tag: { contains: 'b' } } })).toEqual([0]);
    const searches = {
      '%': [2],
      _: [3],
      ECLA: [1],
      οδος: [5],
      'stripes zeb': [0],
      'e+308': [],
      ' ': ids(items),
    };
    for (const [search, expected] of Object.entries(searches))
      expect(await found({ search })).toEqual(expected);
    expect(await posts.count({ search: 'a', where: { tag: { ne: 'Zebra' } } })).toBe(4);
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

test.each([
  ['tags', /"tags" cannot be indexed/],
  ['author.name', /is nested/],
])('an index on %s is an error on a put, a pull and opening', async (field, message) => {
  const [db, post] = [await openDb(), { id: 1, tags: ['a'], author: { name: 'a' } }];
  const posts = await openPosts({ indexes: [field], remote: { pull: async () => ({ items: [post] }) } });
  await expect(posts.put(post)).rejects.toThrow(message);
  await expect(posts.refresh()).rejects.toThrow(message);
  await (await openPosts({ db })).put(post);
  await expect(openPosts({ db, indexes: [field] })).rejects.toThrow(message);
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
  [{ search: 'a' }, /needs an index/],
  [{ orderBy: { field: 'tag', ignoreCase: true } }, /say so in `indexes`/],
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
