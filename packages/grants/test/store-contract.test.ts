import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeEachStore } from './stores.ts';

const record = (id, fields = {}) => ({
  id,
  revision: 1,
  to: 'bob',
  uri: 'content://app/a',
  prefix: false,
  temporary: 0,
  persisted: 1,
  persistable: true,
  createdAt: 5,
  ...fields,
});
const insert = (store, ...records) => store.commit(records.map((after) => ({ after })));
const idsOf = async (store, query) => (await store.find(query)).map(({ id }) => id).sort();

describeEachStore((openStore) => {
  test('gives a record back exactly', async () => {
    const store = await openStore();
    const notes = { text: 'é "😀" \0 \ud800', list: [], none: null, big: 2 ** 53 - 1 };
    const stored = record('1', { to: `O'Neil "😀" %_`, expiresAt: 1_797_730_443_271, usesLeft: 0, notes });
    expect(await insert(store, stored)).toBe(true);
    expect(await store.find({ by: 'id', id: '1' })).toEqual([stored]);
    expect(await store.find({ by: 'holder', to: stored.to })).toEqual([stored]);
    expect(await store.find({ by: 'all' })).toEqual([stored]);
    expect(await store.find({ by: 'id', id: '2' })).toEqual([]);
  });

  test('matches whole names and whole segments', async () => {
    const store = await openStore();
    const uris = ['a', 'a/b', 'a/b/c', 'ab', 'a-b', 'a0', 'A'].map((path) => `content://app/${path}`);
    await insert(store, ...uris.map((uri, id) => record(`${id}`, { uri })), record('x', { to: 'bobby' }));
    expect(await idsOf(store, { by: 'subtree', uri: uris[0] })).toEqual(['0', '1', '2', 'x']);
    expect(await idsOf(store, { by: 'holder', to: 'bob', uris: [uris[0], uris[2]] })).toEqual(['0', '2']);
    expect(await idsOf(store, { by: 'holder', to: 'bob' })).toHaveLength(uris.length);
    expect(await idsOf(store, { by: 'holder', to: 'Bob' })).toEqual([]);
  });

  test("finds a recipient's records at any depth, as they come and go", async () => {
    const store = await openStore();
    const holders = ['bob', 'eve'];
    const uris = [0, 1, 2, 33, 34].map((depth) => `content://app${'/a'.repeat(depth)}`);
    const toggle = fc.tuple(fc.constantFrom(...holders), fc.constantFrom(...uris), fc.nat(1));
    const property = fc.asyncProperty(
      fc.array(fc.tuple(toggle, fc.subarray(uris, { minLength: 1 })), { minLength: 5, maxLength: 15 }),
      async (steps) => {
        await store.commit((await store.find({ by: 'all' })).map((before) => ({ before })));
        const stored = new Map();
        for (const [[to, uri, copy], asked] of steps) {
          const toggled = record(`${to} ${uri} ${copy}`, { to, uri });
          const wasStored = stored.delete(toggled.id);
          if (!wasStored) stored.set(toggled.id, toggled);
          await store.commit([wasStored ? { before: toggled } : { after: toggled }]);

          const held = [...stored.values()].filter((other) => other.to === to);
          const onAsked = held.filter((other) => asked.includes(other.uri));
          expect(await idsOf(store, { by: 'holder', to })).toEqual(held.map(({ id }) => id).sort());
          expect(await idsOf(store, { by: 'holder', to, uris: asked })).toEqual(
            onAsked.map(({ id }) => id).sort(),
          );
        }
      },
    );
    await fc.assert(property, { numRuns: 20 });
  });

  test('finds by source, session and sweep time, and follows changes', async () => {
    const store = await openStore();
    const before = record('1', { readFrom: 'p', writeFrom: 'p', session: 's', sweepAt: 100 });
    await insert(store, before, record('2', { writeFrom: 'p', sweepAt: 99 }), record('3', { sweepAt: 1000 }));
    expect(await idsOf(store, { by: 'source', id: 'p' })).toEqual(['1', '2']);
    expect(await idsOf(store, { by: 'session', session: 's' })).toEqual(['1']);
    expect(await idsOf(store, { by: 'due', at: 100, limit: 9 })).toEqual(['1', '2']);
    expect(await idsOf(store, { by: 'due', at: 100, limit: 1 })).toHaveLength(1);

    await store.commit([{ before, after: record('1', { revision: 2 }) }]);
    expect(await idsOf(store, { by: 'source', id: 'p' })).toEqual(['2']);
    expect(await idsOf(store, { by: 'session', session: 's' })).toEqual([]);
    expect(await idsOf(store, { by: 'due', at: 100, limit: 9 })).toEqual(['2']);
  });

  test('finds what is due among sweep times that are far apart', async () => {
    const store = await openStore();
    const times = [9e12, 600_001, 5, 600_000, 120_000];
    await insert(store, ...times.map((sweepAt, id) => record(`${id}`, { sweepAt })));
    expect(await idsOf(store, { by: 'due', at: 600_000, limit: 9 })).toEqual(['2', '3', '4']);
    expect(await idsOf(store, { by: 'due', at: 600_000, limit: 2 })).toHaveLength(2);
  });

  test.each([
    ['a stale revision', { before: record('1', { revision: 7 }) }],
    ['a record that is gone', { before: record('9'), after: record('9', { revision: 2 }) }],
    ['an id that is taken', { after: record('1', { to: 'eve' }) }],
  ])('applies nothing of a commit with %s', async (_, change) => {
    const store = await openStore();
    await insert(store, record('1'));
    expect(await store.commit([{ after: record('2') }, change])).toBe(false);
    expect(await store.find({ by: 'all' })).toEqual([record('1')]);
  });

  test('lets one of many racing commits win', async () => {
    const store = await openStore();
    await insert(store, record('1'));
    const change = { before: record('1'), after: record('1', { revision: 2 }) };
    const results = await Promise.all(Array.from({ length: 20 }, () => store.commit([change])));
    expect(results.filter(Boolean)).toHaveLength(1);
  });

  test('keeps leases', async () => {
    const store = await openStore();
    await store.setLease('a', 5);
    await store.setLease('a', 1_797_730_443_271);
    await store.setLease('b', 0);
    expect([await store.getLease('a'), await store.getLease('b')]).toEqual([1_797_730_443_271, 0]);
    expect(await store.findLapsedSessions(10)).toEqual(['b']);
    await store.setLease('b', undefined);
    expect(await store.getLease('b')).toBeUndefined();
  });
});
