import { call, losingOneReply, open, origin, outcome, scenario, statuses, titles } from './app.js';

async function editOffline(name, url) {
  const collection = `${origin}/${name}/`;
  for (let row = 1; row <= 25; row++) await call('POST', collection, { title: `row ${row}` });
  const notes = await open(name, { url }, { onConflict: 'server-wins' });
  for (const title of ['one', 'two', 'three']) await notes.put({ id: 'draft', title });
  await notes.put({ id: 'regretted', title: 'regretted' });
  await notes.delete('regretted');
  await notes.sync();
  const pulled = await notes.count();
  await call('DELETE', `${collection}3/`);
  await notes.update(1, (note) => ({ ...note, title: 'edited' }));
  await notes.delete(2);
  await notes.put({ id: 3, title: 'deleted elsewhere' });
  await notes.put({ id: 4, title: 'far too long a title for the model' });
  await notes.sync();
  const [first, last] = await Promise.all([1, 3].map((page) => call('GET', `${collection}?page=${page}`)));
  const served = [...first.results.slice(0, 2), last.results.at(-1)].map(({ title }) => title);
  return { pulled, served, counts: [first.count, await notes.count()], outbox: await statuses(notes) };
}

async function expire(name) {
  const valid = { authorization: 'Token valid' };
  let headers = valid;
  const notes = await open(
    name,
    { url: `${origin}/${name}/`, headers: () => headers },
    { retry: { attempts: 1 } },
  );
  const id = crypto.randomUUID();
  await notes.put({ id, title: 'old' });
  await notes.sync();
  await notes.put({ id, title: 'edited' });
  await notes.put({ id: 'b', title: 'locked' });
  const outcomes = [];
  for (headers of [{}, { authorization: 'Token expired' }]) outcomes.push(await outcome(notes.sync()));
  const paused = { outcomes, outbox: await statuses(notes), shown: titles(await notes.list()) };
  headers = valid;
  await notes.sync();
  const served = titles((await call('GET', `${origin}/${name}/`, undefined, valid)).results);
  await notes.delete('b');
  await notes.sync();
  return { paused, served, afterDeletingLocked: await statuses(notes) };
}

const scenarios = {
  slashed: () => editOffline('slashed', `${origin}/slashed/`),
  bare: () => editOffline('bare', `${origin}/bare`),
  private: () => expire('private'),
  readable: () => expire('readable'),

  async related() {
    const lists = await open('lists', { url: `${origin}/lists/` });
    const tasks = await open('tasks', { url: `${origin}/tasks/` }, { references: { list: 'lists' } });
    for (const id of ['home', 'work']) await lists.put({ id, title: id });
    await tasks.put({ id: 'draft', title: 'pack', list: 'home' });
    await tasks.sync();
    await tasks.update('draft', (task) => ({ ...task, list: 'work' }));
    await lists.delete('home');
    await lists.sync();
    return [(await call('GET', `${origin}/lists/`)).results, (await call('GET', `${origin}/tasks/`)).results];
  },

  async repeated() {
    const notes = await open('repeated', { url: `${origin}/repeated/`, fetch: losingOneReply() });
    await notes.put({ id: 'draft', title: 'once' });
    await notes.sync();
    return titles(await notes.list());
  },
};

console.log(JSON.stringify(await scenarios[scenario]()));
