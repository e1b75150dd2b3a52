import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { describeEachStore, openGrants } from './stores.ts';

/** Takes a lock, and keeps it until `release` is called. */
const hold = (grants, name) =>
  new Promise((held) => {
    const done = grants.withLock(
      name,
      (lost) => new Promise((end) => held({ lost, release: () => Promise.all([end(), done]) })),
    );
  });

describeEachStore((openStore) => {
  test('a lock has one holder at a time, whether its task works or fails', async () => {
    const store = await openStore();
    const keepers = [openGrants({ store }), openGrants({ store })];
    let count = 0;
    const results = await Promise.allSettled(
      Array.from({ length: 12 }, (_, n) =>
        keepers[n % 2].withLock('count', async () => {
          const before = count;
          await sleep(1);
          count = before + 1;
          if (n === 3) throw new Error('failed');
        }),
      ),
    );
    expect([count, results.filter(({ status }) => status === 'rejected').length]).toEqual([12, 1]);
    expect(await store.find({ by: 'all' })).toEqual([]);
  });

  test('a held lock is no grant, holds up no other name, and a wait for it can be ended', async () => {
    const grants = openGrants({ store: await openStore(), now: () => 0 });
    const { release } = await hold(grants, 'a');
    expect([await grants.list(), await grants.withLock('b', async () => 'b')]).toEqual([[], 'b']);
    const waiting = grants.withLock('a', async () => {}, { signal: AbortSignal.timeout(20) });
    await expect(waiting).rejects.toMatchObject({ name: 'TimeoutError' });
    await release();
  });

  test('a lock is renewed, and one that ran out is taken over and reported as lost', async () => {
    const [store, clock] = [await openStore(), { time: 0 }];
    const first = await hold(openGrants({ store, leaseMs: 30, now: () => clock.time }), 'a');
    clock.time = 20;
    await expect.poll(() => store.find({ by: 'all' })).toMatchObject([{ expiresAt: 50 }]);
    const second = await hold(openGrants({ store, now: () => 50 }), 'a');
    await expect.poll(() => first.lost.aborted).toBe(true);
    await first.release();
    expect([second.lost.aborted, await store.find({ by: 'all' })]).toMatchObject([false, [{ id: 'lock:a' }]]);
    await second.release();
  });
});
