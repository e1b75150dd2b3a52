import { createGrants, createMemoryStore } from '@fileferry/grants';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { expect, test } from 'vitest';
import { describeEachStore, openGrants } from './stores.ts';

const DAY = 24 * 60 * 60 * 1000;
const docs = 'content://app/docs';
const uri = `${docs}/a.txt`;
const bobReads = { who: 'bob', uri, access: 'read' };
const toBob = { to: 'bob', uri, access: 'read' };

describeEachStore((openStore) => {
  async function setUp(options = {}) {
    const store = await openStore();
    const clock = { time: 1_000_000 };
    const open = () => openGrants({ store, now: () => clock.time, leaseMs: 3_600_000, ...options });
    return { store, clock, open, grants: open() };
  }

  test('read and write are separate, and add up across grants', async () => {
    const { grants } = await setUp();
    await grants.grant({ to: 'bob', uri: docs, access: 'write', prefix: true });
    expect(await grants.check(bobReads)).toBe(false);
    await grants.grant(toBob);
    expect(await grants.check({ ...bobReads, access: 'read-write' })).toBe(true);
    expect(await grants.check({ ...bobReads, uri: `${uri}/below` })).toBe(false);
    expect(await grants.check({ ...bobReads, who: 'eve' })).toBe(false);
  });

  test('revoking a URI reaches below it, only in the modes named, and cuts no hole in a prefix', async () => {
    const { grants } = await setUp();
    await grants.grant({ ...toBob, access: 'read-write' });
    await grants.grant({ to: 'ann', uri: 'content://app', access: 'write', prefix: true });
    expect(await grants.revoke({ uri: docs, access: 'write' })).toBe(1);
    expect(await grants.list({ to: 'bob' })).toMatchObject([{ access: 'read' }]);
    expect(await grants.check({ who: 'ann', uri, access: 'write' })).toBe(true);
  });

  test('removes all of one recipient, past the size of a batch', async () => {
    const { grants } = await setUp();
    await Promise.all(Array.from({ length: 510 }, (_, n) => grants.grant({ ...toBob, uri: `${docs}/${n}` })));
    await grants.grant({ ...toBob, to: 'ann' });
    expect(await grants.revoke({ to: 'bob' })).toBe(510);
    expect(await grants.list()).toMatchObject([{ to: 'ann' }]);
  });

  test('a scope ends its grants, even one that is still being made', async () => {
    const { grants } = await setUp();
    const scope = grants.openScope();
    await Promise.all([scope.grant(toBob), scope.close()]);
    expect(await grants.check(bobReads)).toBe(false);
    await expect(scope.grant(toBob)).rejects.toMatchObject({ code: 'CLOSED' });
  });

  test('only what was taken outlives a restart, until it is released', async () => {
    const { grants, open, store } = await setUp();
    await grants.grant({ ...toBob, access: 'read-write', persistable: true });
    await grants.grant({ ...toBob, to: 'ann' });
    await expect(grants.take({ who: 'ann', uri })).rejects.toMatchObject({ code: 'NOT_HELD' });
    await grants.take(bobReads);
    await grants.close();

    const restarted = open();
    expect(await restarted.list()).toMatchObject([{ to: 'bob', access: 'read', persisted: 'read' }]);
    await expect(restarted.take({ ...bobReads, access: 'write' })).rejects.toMatchObject({
      code: 'NOT_HELD',
    });
    await restarted.release({ who: 'bob', uri });
    expect(await store.find({ by: 'all' })).toEqual([]);
  });

  test('past the cap the caller is told, and nothing is dropped', async () => {
    const { grants } = await setUp({ maxPersisted: 2 });
    for (const name of ['x', 'y']) await grants.grant({ ...toBob, uri: `${docs}/${name}`, persist: true });
    await grants.grant({ ...toBob, persistable: true });
    await expect(grants.take(bobReads)).rejects.toMatchObject({ code: 'PERSISTED_LIMIT' });
    await expect(grants.grant({ ...toBob, persist: true })).rejects.toMatchObject({
      code: 'PERSISTED_LIMIT',
    });
    await grants.release({ who: 'bob', uri: `${docs}/x` });
    await grants.take(bobReads);
    expect((await grants.list()).filter(({ persisted }) => persisted)).toHaveLength(2);
  });

  test.each([
    [{ access: 'read-write' }],
    [{ prefix: true }],
    [{ persistable: true }],
    [{ persist: true }],
    [{ uri: docs }],
  ])('a holder of an exact read grant cannot pass on %j', async (more) => {
    const { grants } = await setUp();
    await grants.grant(toBob);
    await expect(grants.grant({ ...toBob, from: 'bob', to: 'eve', ...more })).rejects.toMatchObject({
      code: 'NOT_HELD',
    });
  });

  test('what is passed on shares the expiry and the uses of its source', async () => {
    const { grants, clock } = await setUp();
    await grants.grant({ ...toBob, expiresInMs: 10, maxUses: 1 });
    const passed = await grants.grant({ ...toBob, from: 'bob', to: 'eve', expiresInMs: 99, maxUses: 5 });
    expect(passed.expiresAt).toBe(clock.time + 10);
    expect(await grants.use({ ...bobReads, who: 'eve' })).toBe(true);
    expect(await grants.use({ ...bobReads, who: 'eve' })).toBe(false);
    expect(await grants.check(bobReads)).toBe(false);
  });

  test('a revoke that races with passing on leaves nothing behind', async () => {
    const { grants, open, store } = await setUp();
    const other = open();
    for (let round = 0; round < 10; round++) {
      const { id } = await grants.grant(toBob);
      const passing = other.grant({ ...toBob, from: 'bob', to: 'eve' });
      for (let turn = 0; turn < round * 4; turn++) await undefined;
      await Promise.allSettled([passing, grants.revoke({ id })]);
      expect(await store.find({ by: 'all' })).toEqual([]);
    }
  });

  test('counts uses exactly when several objects race, and a check spends none', async () => {
    const { grants, open } = await setUp();
    await grants.grant({ ...toBob, maxUses: 7 });
    await grants.check(bobReads);
    const racers = [grants, open(), open()].flatMap((racer) =>
      Array.from({ length: 10 }, () => racer.use(bobReads)),
    );
    expect((await Promise.all(racers)).filter(Boolean)).toHaveLength(7);
  });

  test('an unlimited grant spares a limited one', async () => {
    const { grants } = await setUp();
    const { id } = await grants.grant({ ...toBob, maxUses: 1 });
    await grants.grant(toBob);
    await grants.use(bobReads);
    expect(await grants.list({ id })).toMatchObject([{ usesLeft: 1 }]);
  });

  test('sweeps what has expired, what was used up and what a dead process left', async () => {
    const { grants, open, store, clock } = await setUp();
    await grants.grant({ ...toBob, to: 'expires', expiresInMs: 1000, persist: true });
    await grants.grant({ ...toBob, maxUses: 1, persist: true });
    await grants.grant({ ...toBob, to: 'stays' });
    await open().grant({ ...toBob, to: 'orphan' });
    await grants.use(bobReads);
    const holders = async () => (await store.find({ by: 'all' })).map(({ to }) => to).sort();

    clock.time += DAY;
    expect(await grants.check({ ...bobReads, who: 'orphan' })).toBe(false);
    expect(await grants.sweep()).toBe(1);
    expect(await holders()).toEqual(['bob', 'orphan', 'stays']);
    clock.time += 7 * DAY;
    await grants.grant({ ...toBob, to: 'trigger' });
    await expect.poll(holders).toEqual(['stays', 'trigger']);
  });

  test('loses no update of notes in a race', async () => {
    const { grants, open } = await setUp();
    const { id } = await grants.grant({ ...toBob, notes: { count: 0 } });
    const add = (writer) => writer.updateNotes(id, ({ count }) => ({ count: count + 1 }));
    await Promise.all([grants, open(), open()].flatMap((writer) => [add(writer), add(writer)]));
    expect(await grants.list()).toMatchObject([{ notes: { count: 6 } }]);
    await grants.revoke({ id });
    expect(await add(grants)).toBe(false);
  });
});

test('reports what happens, cascades included', async () => {
  const grants = openGrants();
  const seen = [];
  const stop = grants.onEvent((event) => seen.push(`${event.type} ${event.grant?.to ?? event.request.who}`));
  const { id } = await grants.grant(toBob);
  await grants.use(bobReads);
  await grants.grant({ ...toBob, from: 'bob', to: 'eve' });
  await grants.revoke({ id });
  await grants.check(bobReads);
  stop();
  await grants.check(bobReads);
  expect(seen).toEqual([
    'granted bob',
    'used bob',
    'granted eve',
    'revoked bob',
    'revoked eve',
    'denied bob',
  ]);
});

test('a store that fails denies, says why, and never pretends to revoke', async () => {
  const store = createMemoryStore();
  const grants = createGrants({ store });
  const { id } = await grants.grant({ ...toBob, maxUses: 5, persist: true });
  const errors = [];
  grants.onEvent(({ error }) => errors.push(error?.code));
  store.commit = () => Promise.reject(new Error('disk on fire'));
  expect(await grants.use(bobReads)).toBe(false);
  await expect(grants.revoke({ id })).rejects.toThrow(/disk on fire/);
  store.find = store.commit;
  expect(await grants.check(bobReads)).toBe(false);
  expect(errors).toEqual(['STORAGE_FAILED', 'STORAGE_FAILED']);
});

test('a chain of holders has a limit', async () => {
  const grants = openGrants();
  await grants.grant({ ...toBob, to: '1' });
  for (let holder = 1; holder < 32; holder++)
    await grants.grant({ ...toBob, from: `${holder}`, to: `${holder + 1}` });
  await expect(grants.grant({ ...toBob, from: '32' })).rejects.toThrow(/holder 32 in a chain/);
});

test.each([
  [{ to: '' }, 'to must be'],
  [{ to: 'a\0b' }, 'to must be'],
  [{ access: 'rw' }, 'access must be'],
  [{ uri: '/etc/passwd' }, 'not a content URI'],
  [{ expiresInMs: Number.NaN }, 'expiresInMs must be'],
  [{ expiresInMs: '10' }, 'expiresInMs must be'],
  [{ expiresIn: 10 }, 'grant() does not know "expiresIn"'],
  [{ prefix: 'false' }, 'prefix must be true or false'],
  [{ maxUses: 0 }, 'maxUses must be'],
  [{ notes: { text: 'x'.repeat(70_000) } }, 'notes must be'],
  [{ notes: { size: 1n } }, 'notes must be plain JSON'],
  [{ expiresInMs: Number.MAX_SAFE_INTEGER }, 'below 1e15'],
])('refuses bad request %#', async (bad, message) => {
  await expect(openGrants().grant({ ...toBob, ...bad })).rejects.toThrow(message);
});

test('a revoke that names nothing is refused, not taken to mean everything', async () => {
  const grants = openGrants();
  await grants.grant(toBob);
  await expect(grants.revoke({ id: undefined })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  expect(await grants.check(bobReads)).toBe(true);
});

test('a misspelt filter is refused, not taken to mean everybody', async () => {
  const grants = openGrants();
  const granted = await grants.grant(toBob);
  await expect(grants.revoke({ uri, who: 'eve' })).rejects.toThrow('does not know "who"');
  await expect(grants.list({ who: 'eve' })).rejects.toThrow('does not know "who"');
  expect(await grants.revoke(granted)).toBe(1);
});

test('calls of the wrong shape are refused', async () => {
  const grants = openGrants();
  const invalid = { code: 'INVALID_ARGUMENT' };
  for (const call of [grants.grant, grants.revoke, grants.take, grants.release]) {
    await expect(call()).rejects.toMatchObject(invalid);
  }
  await expect(grants.list('bob')).rejects.toMatchObject(invalid);
  await expect(grants.openScope().grant({ ...toBob, persist: true })).rejects.toMatchObject(invalid);
  await expect(openSqliteStore('grants.db')).rejects.toThrow('Pass await openSqlite(file)');
  // Without the braces, grants would be kept in memory and nobody would be told.
  expect(() => createGrants(createMemoryStore())).toThrow('It takes { store,');
});

test('closed grants deny and refuse', async () => {
  const grants = openGrants();
  await grants.grant({ ...toBob, persist: true });
  await grants.close();
  expect(await grants.check(bobReads)).toBe(false);
  await expect(grants.grant(toBob)).rejects.toMatchObject({ code: 'CLOSED' });
});
