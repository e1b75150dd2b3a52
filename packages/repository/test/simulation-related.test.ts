import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRepository, RepositoryError, transaction } from '../src/index.ts';
import { createNetwork, LEASE_MS, mortal } from './faults.ts';
import { openOldSqlite } from './old-sqlite.ts';
import { createServer } from './server.ts';
import { openDb } from './setup.ts';

/** Lists and their tasks on a server that numbers new rows, refuses an unknown list, and cascades deletions. */
function createBackEnd(feed) {
  const tables = { lists: createServer({ feed }), tasks: createServer({ feed }) };
  const answers = new Map();
  let lastId = 0;
  const has = (name, key) => tables[name].list().some(({ id }) => id === key);

  function apply(name, { op, key, item, base }) {
    if (base && !has(name, key)) return { status: 'refused', reason: `No such row: ${key}` };
    if (item?.list && !has('lists', item.list))
      return { status: 'refused', reason: `No such list: ${item.list}` };
    if (op === 'delete' && name === 'lists') {
      for (const task of tables.tasks.list()) if (task.list === key) tables.tasks.set(task.id);
    }
    const id = base ? key : ++lastId;
    return { status: 'accepted', item: tables[name].set(id, item && { ...item, id }) };
  }

  return {
    tables,
    push(name, write) {
      if (!answers.has(write.id)) answers.set(write.id, apply(name, write));
      return structuredClone(answers.get(write.id));
    },
  };
}

/** Each row as `label edit listLabel`, so that keys play no part. */
function describeRows(lists, tasks) {
  const labelOf = (key) => lists.find(({ id }) => id === key)?.label;
  return [...lists, ...tasks]
    .map(({ label, edit, list }) => `${label} ${edit} ${list && labelOf(list)}`)
    .sort();
}

async function simulate({ steps, feed }, open) {
  const server = createBackEnd(feed);
  const network = createNetwork();
  let time = 0;

  async function start(client) {
    client.life = { statementsLeft: Number.POSITIVE_INFINITY };
    const db = mortal(client.db, client.life);
    async function call(handle) {
      const { isSignedIn } = client;
      const reply = await network.call(() => isSignedIn && handle());
      if (!reply) throw new RepositoryError('REMOTE_FAILED', 'Sign in.', { status: 401 });
      return reply;
    }
    function onLoginExpired() {
      client.isSignedIn ||= client.canRenew;
    }
    for (const name of ['lists', 'tasks']) {
      client[name] = await createRepository({
        db,
        name,
        key: (row) => row.id,
        references: name === 'tasks' ? { list: 'lists' } : undefined,
        remote: {
          pull: (request) => call(() => server.tables[name].pull(request)),
          push: (write) => call(() => server.push(name, write)),
        },
        onLoginExpired,
        retry: { attempts: 1 },
        leaseMs: LEASE_MS,
        now: () => time,
      });
    }
    return client;
  }
  async function restart(client) {
    client.life.statementsLeft = -1;
    await Promise.all([client.lists.close(), client.tasks.close()]);
    time += LEASE_MS;
    await start(client);
  }

  // Each client edits its own rows, and always by the key that it first gave them.
  async function write(client, action, mark, pick) {
    const next = structuredClone(client.own);
    const [list, task] = [next.lists, next.tasks].map((rows) => rows[pick % rows.length]);
    await transaction([client.lists, client.tasks], async (lists, tasks) => {
      const add = (rows, name, more) => {
        const label = `${name}-${mark}`;
        next[name].push({ id: label, label, edit: mark, ...more });
        return rows.put(next[name].at(-1));
      };
      const edit = (rows, row, changes) => {
        Object.assign(row, changes);
        return rows.update(row.id, (stored) => ({ ...stored, ...changes }));
      };
      const remove = (rows, name, row) => rows.delete(next[name].splice(next[name].indexOf(row), 1)[0].id);
      if (action === 'addList') await add(lists, 'lists');
      if (action === 'addTask') await add(tasks, 'tasks', { list: list?.id });
      if (action === 'editList' && list) await edit(lists, list, { edit: mark });
      if (action === 'moveTask' && task) await edit(tasks, task, { edit: mark, list: list?.id });
      if (action === 'deleteTask' && task) await remove(tasks, 'tasks', task);
      if (action !== 'deleteList' || !list) return;
      for (const child of next.tasks) if (child.list === list.id) await edit(tasks, child, { list: null });
      await remove(lists, 'lists', list);
    });
    client.own = next;
  }

  const clients = [];
  for (const _ of [1, 2]) {
    clients.push(await start({ db: await open(), isSignedIn: true, own: { lists: [], tasks: [] } }));
  }
  for (const [mark, { action, who, name, pick }] of steps.entries()) {
    const client = clients[who];
    if (action === 'sync' || action === 'refresh') client[name][action]().catch(() => {});
    else if (action === 'crash') client.life.statementsLeft = pick * 3;
    else if (action === 'expire') Object.assign(client, { isSignedIn: false, canRenew: pick > 4 });
    else if (['deliver', 'repeat', 'lose'].includes(action)) network.act(action, pick);
    else await write(client, action, mark, pick).catch((error) => expect(error.message).toContain('crashed'));
    await setImmediate();
    for (const each of clients) if (each.life.statementsLeft < 0) await restart(each);
    // Whatever is going on, a client sees its own rows as it left them.
    const { statementsLeft } = client.life;
    client.life.statementsLeft = Number.POSITIVE_INFINITY;
    const shown = describeRows(await client.lists.list(), await client.tasks.list());
    expect(shown).toEqual(expect.arrayContaining(describeRows(client.own.lists, client.own.tasks)));
    client.life.statementsLeft = statementsLeft;
  }

  network.heal();
  await setImmediate();
  for (const client of clients) await restart(Object.assign(client, { canRenew: true }));
  for (const { lists, tasks } of [...clients, ...clients]) await tasks.sync().then(() => lists.sync());
  const served = [server.tables.lists.list(), server.tables.tasks.list()];
  expect(describeRows(...served)).toEqual(
    clients.flatMap(({ own }) => describeRows(own.lists, own.tasks)).sort(),
  );
  for (const { lists, tasks, db } of clients) {
    expect([await lists.outbox(), await tasks.outbox()]).toEqual([[], []]);
    expect([await lists.list(), await tasks.list()]).toEqual(served);
    await Promise.all([lists.close(), tasks.close()]).then(db.close);
  }
}

const writes = { addList: 2, addTask: 3, editList: 1, moveTask: 2, deleteTask: 1, deleteList: 1 };
const actions = { ...writes, sync: 6, refresh: 3, deliver: 20, repeat: 2, lose: 3, crash: 1, expire: 1 };
const step = fc.record({
  action: fc.constantFrom(...Object.entries(actions).flatMap(([name, weight]) => Array(weight).fill(name))),
  who: fc.nat(1),
  name: fc.constantFrom('lists', 'tasks'),
  pick: fc.nat(15),
});
const scenario = fc.record({
  steps: fc.array(fc.noBias(step), { minLength: 40, maxLength: 120, size: 'max' }),
  feed: fc.constantFrom('snapshot', 'latest'),
});

test.each([
  ['the current SQLite', openDb, 20],
  ['SQLite 3.8', openOldSqlite, 1],
])(
  'related rows with server-made ids arrive once and whole, through expired logins, on %s',
  async (_, open, numRuns) => {
    await fc.assert(
      fc.asyncProperty(scenario, (scenario) => simulate(scenario, open)),
      { numRuns, endOnFailure: true },
    );
  },
);
