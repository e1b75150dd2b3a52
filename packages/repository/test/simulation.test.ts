import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRepository } from '../src/index.ts';
import { createNetwork, LEASE_MS, mortal } from './faults.ts';
import { openOldSqlite } from './old-sqlite.ts';
import { createServer } from './server.ts';
import { openDb } from './setup.ts';

async function simulate({ steps, versioned, merges, ...serverOptions }, open) {
  const server = createServer({
    ...serverOptions,
    checksBase: merges,
    echoes: merges || serverOptions.echoes,
  });
  const network = createNetwork();
  const acknowledged = [];
  let time = 0;

  async function start(db) {
    const life = { statementsLeft: Number.POSITIVE_INFINITY };
    const posts = await createRepository({
      db: mortal(db, life),
      name: 'posts',
      key: (post) => post.id,
      version: versioned ? (post) => post.version : undefined,
      onConflict: ({ local, server }) => ({
        ...local,
        marks: [...new Set([...server.marks, ...local.marks])],
      }),
      remote: {
        pull: (request) => network.call(() => server.pull(request)),
        push: (write) => network.call(() => server.push(write)),
      },
      retry: { attempts: 1 },
      leaseMs: LEASE_MS,
      now: () => time,
    });
    return { db, life, posts };
  }
  async function restart(client) {
    client.life.statementsLeft = -1;
    await client.posts.close();
    time += LEASE_MS;
    Object.assign(client, await start(client.db));
  }
  async function write(client, op, key, mark) {
    const before = await client.posts.get(key);
    // When merging, each edit adds a mark, and no mark may ever be lost.
    if (op === 'delete' && !merges) await client.posts.delete(key);
    else
      await client.posts.put({
        ...before,
        id: key,
        marks: merges ? [...(before?.marks ?? []), mark] : [mark],
      });
    acknowledged.push({ client, key, mark: op === 'delete' && !merges ? undefined : mark });
  }

  const clients = [await start(await open()), await start(await open()), await start(await open())];
  // Checked along the way too, because a later write to the same key would cover up a divergence.
  async function expectConvergence() {
    network.heal();
    await setImmediate();
    for (const client of clients) await restart(client);
    for (const client of [...clients, ...clients]) await client.posts.sync();
    for (const { posts } of clients) {
      expect(await posts.outbox()).toEqual([]);
      expect(await posts.list()).toEqual(server.list());
    }
    network.reliable = false;
  }

  for (const [mark, { action, who, key, pick }] of steps.entries()) {
    const client = clients[who];
    if (action === 'put' || action === 'delete') {
      await write(client, action, key, mark).catch(() => {});
      if (pick % 4 > 0) client.posts.sync().catch(() => {});
    } else if (action === 'sync' || action === 'refresh') client.posts[action]().catch(() => {});
    else if (action === 'crash') client.life.statementsLeft = pick;
    else network.act(action, pick);
    await setImmediate();
    for (const each of clients) if (each.life.statementsLeft < 0) await restart(each);
    if (mark % 30 === 29) await expectConvergence();
  }
  await expectConvergence();
  for (const { posts, db } of clients) await posts.close().then(db.close);
  return { server, clients, acknowledged };
}

const actions = { put: 3, delete: 1, sync: 1, refresh: 3, deliver: 14, repeat: 2, lose: 2, crash: 1 };
const step = fc.record({
  action: fc.constantFrom(...Object.entries(actions).flatMap(([name, weight]) => Array(weight).fill(name))),
  who: fc.nat(2),
  key: fc.nat(1),
  pick: fc.nat(15),
});
const scenario = (merges) =>
  fc.record({
    steps: fc.array(fc.noBias(step), { maxLength: 150, size: 'max' }),
    feed: fc.constantFrom('snapshot', 'latest', 'log'),
    pageSize: fc.constantFrom(2, 100),
    echoes: fc.boolean(),
    versioned: fc.boolean(),
    merges: fc.constant(merges),
  });

const engines = [
  ['the current SQLite', openDb, 60],
  ['SQLite 3.8', openOldSqlite, 3],
];

test.each(engines)(
  'three clients on %s converge, with each write applied once and in order',
  async (_, open, numRuns) => {
    const property = fc.asyncProperty(scenario(false), async (scenario) => {
      const { server, clients, acknowledged } = await simulate(scenario, open);
      const applied = server.applied.map(({ key, item }) => `${key}:${item?.marks[0]}`);
      const label = ({ key, mark }) => `${key}:${mark}`;
      expect(applied.toSorted()).toEqual(acknowledged.map(label).toSorted());
      for (const client of clients) {
        const puts = acknowledged
          .filter((write) => write.client === client && write.mark !== undefined)
          .map(label);
        expect(applied.filter((write) => puts.includes(write))).toEqual(puts);
      }
    });
    await fc.assert(property, { numRuns, endOnFailure: true });
  },
);

test.each(engines)(
  "three clients on %s that merge conflicts lose nobody's edit",
  async (_, open, numRuns) => {
    const property = fc.asyncProperty(scenario(true), async (scenario) => {
      const { server, acknowledged } = await simulate(scenario, open);
      const kept = server.list().flatMap((post) => post.marks);
      expect(kept.toSorted()).toEqual(acknowledged.map((write) => write.mark).toSorted());
    });
    await fc.assert(property, { numRuns, endOnFailure: true });
  },
);
